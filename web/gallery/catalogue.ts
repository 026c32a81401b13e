/** What the gallery says of each example, read from the comment that opens its program. */

export interface Link {
  title: string;
  url: string;
}

export interface Credit {
  file: string;
  /** The copy of the source that it is made from. */
  via: string;
  about: string;
  changes: string;
  source: Link;
  licence: Link;
}

export interface Example {
  name: string;
  title: string;
  summary: string;
  shows: string[];
  tries: string[];
  /** The program below its opening comment. */
  code: string;
}

/** From the simplest to the most specialised. An example that is not here goes last. */
const order = [
  "climate",
  "industries",
  "incomes",
  "trend",
  "dumbbell",
  "slope",
  "recession",
  "distributions",
  "doughnut",
  "counties",
  "moving-average",
  "electricity",
  "penguins",
  "health-and-income",
  "seattle-rain",
  "carbon-dioxide",
  "jobs",
  "longer-lives",
  "hot-days",
  "flights",
  "wheat",
  "smoothing",
];

export function inGalleryOrder(names: string[]): string[] {
  const rank = (name: string): number =>
    order.includes(name) ? order.indexOf(name) : order.length;
  return names.toSorted((a, b) => rank(a) - rank(b) || a.localeCompare(b));
}

/**
 * The comment has three paragraphs: a title, a summary, and notes that start with `Shows:` or
 * `Try:`. A note runs on over lines until the next one starts.
 */
export function readExample(name: string, source: string): Example {
  const comment = /^(?:--.*\n)*/.exec(source)?.[0] ?? "";
  const [title, summary, notes] = comment
    .replace(/^-- */gm, "")
    .split("\n\n")
    .map((paragraph) => paragraph.trim().replaceAll("\n", " "));
  const [shows, ...tries] = notes?.replace(/^Shows: /, "").split(" Try: ") ?? [];
  if (!title || !summary || !shows || tries.length === 0) {
    throw new Error(`examples/${name}.fld must open with a title, a summary, "Shows:" and "Try:".`);
  }
  const code = source.slice(comment.length).trim();
  return { name, title, summary, shows: shows.split(", "), tries, code };
}

export function creditsOf(source: string, credits: Credit[]): Credit[] {
  return credits.filter(({ file }) => source.includes(`/datasets/${file}"`));
}
