/** What a page carries of a program's files, and the add-ons that it needs for them. */
import type { AddonName } from "../addons/registry.js";
import type { Content, Engine, Request, Session } from "../engine/types.js";
import { carriedForm } from "../formats/carried.js";
import { translationFor } from "../locale/load.js";
import { addonsFor } from "../views/index.js";
import { withoutComments } from "./code-comments.js";
import type { FigurePage } from "./figure-page.js";
import type { Painter } from "./picture.js";
import { trim } from "./trim/trim.js";
import type { Trimmed } from "./trim/trim.js";

/** A page before it has its script. */
export type Draft = Omit<FigurePage, "script">;

export interface Packed {
  page: Draft;
  addons: (AddonName | undefined)[];
  /** All of the author's code. */
  code: string;
  trimmed: Trimmed[];
}

export function textOf(content: Content): string {
  if (typeof content === "string") return content;
  const bytes = new Uint8Array(content);
  const utf16 = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
  return new TextDecoder(utf16).decode(bytes);
}

function withTrimmed(page: Draft, trimmed: readonly Trimmed[], { locale }: Painter): Draft {
  const replaced = trimmed.map(({ dataset }) => dataset);
  const files = new Map(page.files);
  for (const { file = "" } of replaced) files.delete(file);
  for (const { file, content } of trimmed) files.set(file, content);
  const data = [
    ...(page.data ?? []).filter(({ name }) => !replaced.some((dataset) => dataset.name === name)),
    ...trimmed.map(({ dataset, file, options }) => ({ name: dataset.name, file, options })),
  ];
  const lacking = trimmed.filter(({ withheld, unused }) => withheld + unused.length > 0);
  // The pane says what a table lacks, but nested data has no way to.
  const names = lacking.flatMap(({ dataset }) => (dataset.kind === "tree" ? dataset.name : []));
  const note =
    names.length > 0 ? locale.say("valuesWithheld", { names: locale.list(names) }) : undefined;
  // An edit could make a withheld cell matter, and the page would then show a false answer.
  const noEdit = trimmed.some(({ withheld }) => withheld > 0) && { "no-edit": true };
  return { ...page, files, data, note, attributes: { ...page.attributes, ...noEdit } };
}

/** Takes comments out of the code, other sheets out of workbooks, and with `trimming`, unneeded cells. */
export async function carry(
  draft: Draft,
  painter: Painter,
  { datasets }: Session,
  trimming?: { engine: Engine; request: Request },
): Promise<Packed> {
  const addons: Packed["addons"] = [
    "link",
    ...addonsFor(painter.result),
    translationFor(draft.lang),
  ];
  const files = new Map<string, Content>();
  let code = "";
  for (const [name, content] of draft.files) {
    const isData = datasets.some(({ file }) => file === name) && !name.endsWith(".fld");
    if (isData || name === draft.attributes?.words) files.set(name, content);
    else {
      // An article's comments are out already, and its prose is not code.
      const text =
        draft.article && name === draft.file ? textOf(content) : withoutComments(textOf(content));
      files.set(name, text);
      code += `${text}\n`;
    }
  }
  // A control or an edit may bring out a map that the first result has not.
  if (/\b([rR]egions|choropleth|projection|lon)\b/.test(code) && painter.controls.length > 0)
    addons.push("maps");

  if (trimming) {
    const load = (name: string) => Promise.resolve(draft.files.get(name) ?? "");
    const trimmed = await trim({ ...trimming, load, code });
    return { page: withTrimmed({ ...draft, files }, trimmed, painter), addons, code, trimmed };
  }
  for (const [name, content] of files) {
    const uses = datasets.filter(({ file }) => file === name).map(({ options }) => options);
    if (uses.length === 0) continue;
    const carried = await carriedForm(name, content, uses);
    files.set(name, carried.content);
    addons.push(...carried.addons);
  }
  return { page: { ...draft, files }, addons, code, trimmed: [] };
}
