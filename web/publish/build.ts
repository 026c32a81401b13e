/** Turns a program or an article on disk into a page or a picture, with no browser. */
import { readFile } from "node:fs/promises";
import path from "node:path";
import { scriptsFor } from "../addons/scripts.js";
import { packageFile } from "../engine/disk.js";
import { LimpidError } from "../engine/error.js";
import type { Dataset, Diagnostic } from "../engine/types.js";
import { translationFor } from "../locale/load.js";
import { addonsFor } from "../views/index.js";
import { articleMarkup } from "./article-markup.js";
import { carry } from "./carry.js";
import { figurePage } from "./figure-page.js";
import type { Chrome, FigurePage, Theme } from "./figure-page.js";
import { inlineImage } from "./images.js";
import { titleOf } from "./picture.js";
import type { Painter } from "./picture.js";
import { Program } from "./program.js";
import type { ProgramOptions } from "./program.js";
import { widths } from "./styles.js";

export interface PageOptions {
  title?: string;
  theme?: Theme;
  showData?: boolean;
  noEdit?: boolean;
  chrome?: Chrome;
}

export interface BuildOptions extends ProgramOptions, PageOptions {
  width?: number;
  /** Where the page finds the embed. Without it, the page contains the embed. */
  scriptUrl?: string;
}

export interface Built {
  content: string;
  datasets: readonly Dataset[];
  warnings: Diagnostic[];
}

/** All of a program's page but its script. Without a painter, nothing in it is drawn. */
export async function describePage(
  program: Program,
  painter: Painter | undefined,
  options: PageOptions & ProgramOptions,
): Promise<Omit<FigurePage, "script">> {
  const { name: file, article, files, data, modules, lang, locale } = program;
  const { theme, chrome, controls = {} } = options;
  const attributes = {
    "show-data": options.showData,
    "no-edit": options.noEdit,
    "max-seconds": options.seconds?.toString(),
    "max-memory": options.memoryMb?.toString(),
    set: Object.keys(controls).length > 0 && JSON.stringify(controls),
    words: program.words,
  };
  const page = { file, files, data, modules, theme, chrome, lang, locale, attributes };
  const stem = path.parse(file).name;
  if (!article) {
    const title = options.title ?? (painter && titleOf(painter.result)) ?? stem;
    return { ...page, title, picture: painter?.markup() };
  }
  const image = (source: string) => inlineImage(program, source, program.warnings);
  const { markup, title } = await articleMarkup(article, { painter, image });
  return {
    ...page,
    title: options.title ?? title ?? stem,
    description: article.frontMatter.description,
    article: { markup, sections: article.sections },
  };
}

export async function buildPage(file: string, options: BuildOptions = {}): Promise<Built> {
  const program = new Program(file, options);
  const built = await program.paint(async (painter, { datasets }) => {
    const page = await describePage(program, painter, options);
    const carried = await carry(program, datasets, [
      program.article && program.name,
      program.words,
    ]);
    const addons = [...addonsFor(painter.result), ...carried.addons, translationFor(program.lang)];
    const read = (script: string) => readFile(packageFile(`dist/${script}`), "utf8");
    const script = options.scriptUrl
      ? { src: options.scriptUrl }
      : { texts: await Promise.all(scriptsFor(addons).map(read)) };
    return { content: await figurePage({ ...page, ...carried, script }), datasets };
  });
  return { ...built, warnings: program.told() };
}

/** For an article, its first chart. */
export async function buildSvg(file: string, options: BuildOptions = {}): Promise<Built> {
  const program = new Program(file, options);
  const built = await program.paint((painter, { datasets }) => {
    const [first] = program.charts(painter.result);
    if (!first) throw new LimpidError(`${file}: The article has no chart to draw.`);
    const { width = widths.prose, theme } = options;
    return { content: painter.svg(first.value, { width, theme, path: first.path }), datasets };
  });
  return { ...built, warnings: program.told() };
}
