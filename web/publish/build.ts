/** Turns a program or an article on disk into a page or a picture, with no browser. */
import { readFile } from "node:fs/promises";
import path from "node:path";
import { scriptsFor } from "../addons/scripts.js";
import { nodeEngine, packageFile } from "../engine/disk.js";
import { LimpidError } from "../engine/error.js";
import type { Dataset, Diagnostic } from "../engine/types.js";
import { articleMarkup } from "./article-markup.js";
import { carry } from "./carry.js";
import type { Draft, Packed } from "./carry.js";
import { figurePage } from "./figure-page.js";
import type { Chrome, FigurePage, Theme } from "./figure-page.js";
import { inlineImage } from "./images.js";
import { paint, titleOf } from "./picture.js";
import type { Painter } from "./picture.js";
import { Program } from "./program.js";
import type { ProgramOptions } from "./program.js";
import { widths } from "./styles.js";
import type { Trimmed } from "./trim/trim.js";
import { unreadColumns } from "./trim/unread.js";

export interface PageOptions {
  title?: string;
  theme?: Theme;
  showData?: boolean;
  noEdit?: boolean;
  chrome?: Chrome;
}

export interface BuildOptions extends ProgramOptions, PageOptions {
  width?: number;
  trim?: boolean;
  /** Where the page finds the embed. Without it, the page contains the embed. */
  scriptUrl?: string;
}

export interface Built {
  content: string;
  datasets: readonly Dataset[];
  warnings: Diagnostic[];
  /** Of a trimmed page: what is left of each dataset. */
  trimmed?: Trimmed[];
  /** Of any other page: by dataset, the columns that it has no use for. */
  unread?: Map<string, string[]>;
}

/** All of a program's page but its script. Without a painter, nothing in it is drawn. */
export async function describePage(
  program: Program,
  painter: Painter | undefined,
  options: PageOptions & ProgramOptions,
): Promise<Draft> {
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
    return { ...page, title, picture: painter?.picture() };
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

async function scriptOf(addons: Packed["addons"], url?: string): Promise<FigurePage["script"]> {
  const read = (script: string) => readFile(packageFile(`dist/${script}`), "utf8");
  return url ? { src: url } : { texts: await Promise.all(scriptsFor(addons).map(read)) };
}

export async function buildPage(file: string, options: BuildOptions = {}): Promise<Built> {
  const program = new Program(file, options);
  const built = await program.use(async (session, request) => {
    const trimming = options.trim ? { engine: await nodeEngine(), request } : undefined;
    const { page, addons, code, trimmed } = await paint(
      session,
      program.locale,
      program.warnings,
      async (painter) =>
        carry(await describePage(program, painter, options), painter, session, trimming),
    );
    const content = await figurePage({
      ...page,
      script: await scriptOf(addons, options.scriptUrl),
    });
    const exposure = options.trim ? { trimmed } : { unread: await unreadColumns(session, code) };
    return { content, datasets: session.datasets, ...exposure };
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
