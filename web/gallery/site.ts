/** The gallery's pages and pictures, made from examples/ and docs/ of the working folder. */
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { unpack, type Value } from "../engine/value.js";
import { buildPage } from "../publish/build.js";
import { prerender } from "../publish/picture.js";
import { Program } from "../publish/program.js";
import { type Credit, creditsOf, inGalleryOrder, readExample } from "./catalogue.js";
import { docPages } from "./doc-pages.js";
import { examplePage, liveFigure, storySourcePage } from "./example-page.js";
import { chrome } from "./frame.js";
import { creditsPage, homePage } from "./home-page.js";
import { playgroundPage } from "./playground-page.js";
import { thumbnailSvg } from "./thumbnail.js";

const storyFile = "examples/story.md";
/** The example that is live on the front page. */
const featured = "penguins";
/** Past this many values, a picture would take longer to arrive than the live figure. */
const mostPrerendered = 20_000;

/** The texts of a folder's files with one ending, by their names without it. */
function texts(folder: string, ending: string): Map<string, string> {
  const files = readdirSync(folder).filter((file) => file.endsWith(ending));
  return new Map(
    files.map((file) => [
      path.basename(file, ending),
      readFileSync(path.join(folder, file), "utf8"),
    ]),
  );
}

function resultOf(program: Program): Promise<Value> {
  return program.use((session) => unpack(session.result));
}

/** @param copied The paths of the site's other files, which the manual may link to. */
export async function siteFiles(credits: Credit[], copied: string[]): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  const addThumbnails = (name: string, value: Value): void => {
    for (const theme of ["light", "dark"] as const) {
      files.set(`thumbnails/${name}-${theme}.svg`, thumbnailSvg(value, theme));
    }
  };

  const sources = texts("examples", ".fld");
  const examples = inGalleryOrder([...sources.keys()]).map((name) =>
    readExample(name, sources.get(name) ?? ""),
  );
  const pictures = new Map<string, string>();
  for (const [index, example] of examples.entries()) {
    const { name, code } = example;
    const value = await resultOf(new Program(`examples/${name}.fld`));
    if (value.end <= mostPrerendered) pictures.set(name, prerender(value));
    addThumbnails(name, value);
    files.set(
      `examples/${name}.html`,
      examplePage(example, pictures.get(name), creditsOf(code, credits), [
        examples[index - 1],
        examples[index + 1],
      ]),
    );
  }

  const story = new Program(storyFile);
  const slots = await resultOf(story);
  const { title = "", description = "" } = story.article?.frontMatter ?? {};
  const charts = slots.kind === "record" ? slots.values : [];
  addThumbnails("story", charts.find(({ kind }) => kind === "constructor") ?? slots);
  const frame = chrome({ root: "../", section: "Story" });
  frame.after = `<aside class="sequel"><a class="button" href="story-source.html">See how this story is written</a></aside>${frame.after ?? ""}`;
  const { content } = await buildPage(storyFile, { chrome: frame, scriptUrl: "../limpid.js" });
  files.set("examples/story.html", content);
  files.set("examples/story-source.html", storySourcePage(title, readFileSync(storyFile, "utf8")));

  const figure = liveFigure(`examples/${featured}.fld`, pictures.get(featured));
  files.set("index.html", homePage({ title, description }, figure, examples));
  files.set("credits.html", creditsPage(credits));
  files.set("playground/index.html", playgroundPage(examples));
  return new Map([
    ...files,
    ...docPages(texts("docs", ".md"), new Set([...files.keys(), ...copied])),
  ]);
}
