/** The gallery's pages and pictures, made from examples/ and docs/ of the working folder. */
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path/posix";
import { LimpidError } from "../engine/error.js";
import type { Value } from "../engine/value.js";
import type { Painter } from "../publish/picture.js";
import { Program } from "../publish/program.js";
import { type Credit, creditsOf, inGalleryOrder, readExample } from "./catalogue.js";
import { docFigures } from "./doc-figures.js";
import { docPages } from "./doc-pages.js";
import { examplePage, liveFigure } from "./example-page.js";
import { creditsPage, homePage } from "./home-page.js";
import { playgroundPage } from "./playground-page.js";
import { type Story, storyPages } from "./story-pages.js";
import { thumbnailSvg } from "./thumbnail.js";

/** The first is beside the headline, and the rest lead the examples. */
const storyNames = ["story", "families"];
/** The example that is live on the front page. */
const featured = "penguins";
/** A larger picture would take longer to arrive than the live figure. */
const mostPictureBytes = 250_000;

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
  const addThumbnails = (name: string, painter: Painter, value: Value): void => {
    for (const theme of ["light", "dark"] as const) {
      files.set(`thumbnails/${name}-${theme}.svg`, thumbnailSvg(painter, value, theme));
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
    const picture = painter.markup();
    if (picture.length <= mostPictureBytes) pictures.set(name, picture);
    addThumbnails(name, painter, painter.result);
    files.set(
      `examples/${name}.html`,
      examplePage(example, pictures.get(name), creditsOf(code, credits), [
        examples[index - 1],
        examples[index + 1],
      ]),
    );
  }

  const stories: Story[] = [];
  for (const name of storyNames) {
    const program = new Program(`examples/${name}.md`);
    const painter = await painterOf(program);
    const { title = "", description = "" } = program.article?.frontMatter ?? {};
    addThumbnails(name, painter, program.charts(painter.result)[0]?.value ?? painter.result);
    const story = { name, title, description };
    stories.push(story);
    for (const [file, page] of await storyPages(story, read(program.file), credits))
      files.set(file, page);
  }

  const figure = liveFigure(`examples/${featured}.fld`, pictures.get(featured));
  files.set("index.html", homePage(stories, figure, examples));
  files.set("credits.html", creditsPage(credits));
  files.set("playground/index.html", playgroundPage(examples));
  const docs = [...filesIn(".", "README.md"), ...filesIn("docs", ".md")];
  const texts = new Map(docs.map((file) => [file, read(file)]));
  const manual = docPages(texts, [...files.keys(), ...copied], await docFigures(texts));
  return new Map([...files, ...manual]);
}
