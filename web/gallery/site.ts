/** The gallery's pages and pictures, made from examples/ and docs/ of the working folder. */
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path/posix";
import { LimpidError } from "../engine/error.js";
import type { Value } from "../engine/value.js";
import { buildPage } from "../publish/build.js";
import type { Painter } from "../publish/picture.js";
import { Program } from "../publish/program.js";
import { type Credit, creditsOf, inGalleryOrder, readExample } from "./catalogue.js";
import { docFigures } from "./doc-figures.js";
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

function filesIn(folder: string, ending: string): string[] {
  return readdirSync(folder)
    .filter((name) => name.endsWith(ending))
    .map((name) => path.join(folder, name));
}

function read(file: string): string {
  return readFileSync(file, "utf8");
}

/** A warning in the gallery is a mistake in it. */
async function painterOf(program: Program): Promise<Painter> {
  const painter = await program.paint((made) => {
    for (const { value, path } of program.charts(made.result)) made.check(value, path);
    return made;
  });
  const [warning] = program.told();
  if (warning) throw new LimpidError(warning);
  return painter;
}

/** @param copied The paths of the site's other files, which the manual may link to. */
export async function siteFiles(credits: Credit[], copied: string[]): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  const addThumbnails = (name: string, value: Value): void => {
    for (const theme of ["light", "dark"] as const) {
      files.set(`thumbnails/${name}-${theme}.svg`, thumbnailSvg(value, theme));
    }
  };

  const names = filesIn("examples", ".fld").map((file) => path.basename(file, ".fld"));
  const examples = inGalleryOrder(names).map((name) =>
    readExample(name, read(`examples/${name}.fld`)),
  );
  const pictures = new Map<string, string>();
  for (const [index, example] of examples.entries()) {
    const { name, code } = example;
    const painter = await painterOf(new Program(`examples/${name}.fld`));
    if (painter.result.end <= mostPrerendered) pictures.set(name, painter.markup());
    addThumbnails(name, painter.result);
    files.set(
      `examples/${name}.html`,
      examplePage(example, pictures.get(name), creditsOf(code, credits), [
        examples[index - 1],
        examples[index + 1],
      ]),
    );
  }

  const story = new Program(storyFile);
  const { result: slots } = await painterOf(story);
  const { title = "", description = "" } = story.article?.frontMatter ?? {};
  const charts = slots.kind === "record" ? slots.values : [];
  addThumbnails("story", charts.find(({ kind }) => kind === "constructor") ?? slots);
  const frame = chrome({ root: "../", section: "Story" });
  frame.after = `<aside class="sequel"><a class="button" href="story-source.html">See how this story is written</a></aside>${frame.after ?? ""}`;
  const { content } = await buildPage(storyFile, { chrome: frame, scriptUrl: "../limpid.js" });
  files.set("examples/story.html", content);
  files.set("examples/story-source.html", storySourcePage(title, read(storyFile)));

  const figure = liveFigure(`examples/${featured}.fld`, pictures.get(featured));
  files.set("index.html", homePage({ title, description }, figure, examples));
  files.set("credits.html", creditsPage(credits));
  files.set("playground/index.html", playgroundPage(examples));
  const docs = [...filesIn(".", "README.md"), ...filesIn("docs", ".md")];
  const texts = new Map(docs.map((file) => [file, read(file)]));
  const manual = docPages(texts, [...files.keys(), ...copied], await docFigures(texts));
  return new Map([...files, ...manual]);
}
