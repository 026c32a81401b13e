/** Turns a program or an article on disk into a page or a picture, with no browser. */
import { readFile } from "node:fs/promises";
import path from "node:path";
import { packageFile } from "../engine/disk.js";
import { LimpidError } from "../engine/error.js";
import type { Dataset, Diagnostic, Session } from "../engine/types.js";
import { unpack } from "../engine/value.js";
import type { Value } from "../engine/value.js";
import { standaloneSvg } from "../views/index.js";
import { articleMarkup } from "./article-markup.js";
import { faultAt } from "./article-source.js";
import { figurePage } from "./figure-page.js";
import type { Chrome, FigurePage, Theme } from "./figure-page.js";
import { prerender, titleOf } from "./picture.js";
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

const imageTypes: Partial<Record<string, string>> = {
  ".avif": "avif",
  ".gif": "gif",
  ".jpeg": "jpeg",
  ".jpg": "jpeg",
  ".png": "png",
  ".svg": "svg+xml",
  ".webp": "webp",
};

async function inlineImage(
  program: Program,
  source: string,
  warnings: Diagnostic[],
): Promise<string> {
  if (source.startsWith("data:")) return source;
  if (/^(https?:)?\/\//i.test(source)) {
    const summary = `The image ${source} is not in the page: each reader's browser will fetch it.`;
    warnings.push({ message: summary, summary });
    return source;
  }
  try {
    const name = decodeURIComponent(source);
    const type = imageTypes[path.extname(name).toLowerCase()];
    if (!type) throw new Error(`its name ends in none of ${Object.keys(imageTypes).join(" ")}`);
    return `data:image/${type};base64,${Buffer.from(await program.readAside(name)).toString("base64")}`;
  } catch (error) {
    const prose = program.article?.prose ?? "";
    const summary = `Cannot include the image ${source}: ${(error as Error).message}.`;
    throw faultAt(program.name, prose, Math.max(prose.indexOf(source), 0), summary);
  }
}

/** All of a program's page but its script. Without a result, nothing in it is drawn. */
export async function describePage(
  program: Program,
  result: Value | undefined,
  options: PageOptions & Pick<ProgramOptions, "seconds">,
  warnings: Diagnostic[],
): Promise<Omit<FigurePage, "script">> {
  const { article, files, data, modules } = program;
  const { theme, chrome } = options;
  const attributes = {
    "show-data": options.showData,
    "no-edit": options.noEdit,
    "max-seconds": options.seconds?.toString(),
  };
  const page = { file: program.name, files, data, modules, theme, chrome, attributes };
  const stem = path.parse(program.name).name;
  if (!article) {
    const title = options.title ?? (result && titleOf(result)) ?? stem;
    return { ...page, title, picture: result && prerender(result) };
  }
  const image = (source: string) => inlineImage(program, source, warnings);
  const { markup, title } = await articleMarkup(article, { result, image });
  const { description, lang } = article.frontMatter;
  const { sections } = article;
  return {
    ...page,
    title: options.title ?? title ?? stem,
    description,
    lang,
    article: { markup, sections },
  };
}

function build(
  file: string,
  options: ProgramOptions,
  write: (program: Program, result: Value, warnings: Diagnostic[]) => string | Promise<string>,
): Promise<Built> {
  const program = new Program(file, options);
  return program.use(async (session: Session) => {
    const warnings: Diagnostic[] = session.warnings.map((warning) => program.relabel(warning));
    try {
      const content = await write(program, unpack(session.result), warnings);
      return { content, datasets: session.datasets, warnings };
    } catch (error) {
      // A view's complaint names a field of the result, but no file.
      if (!(error instanceof LimpidError) || error.file) throw error;
      const { name } = program;
      throw new LimpidError({
        message: `${name}: ${error.message}`,
        summary: error.summary,
        file: name,
      });
    }
  });
}

export function buildPage(file: string, options: BuildOptions = {}): Promise<Built> {
  return build(file, options, async (program, result, warnings) => {
    const page = await describePage(program, result, options, warnings);
    const script = options.scriptUrl
      ? { src: options.scriptUrl }
      : { text: await readFile(packageFile("dist/limpid.js"), "utf8") };
    return figurePage({ ...page, script });
  });
}

/** For an article, its first chart. */
export function buildSvg(file: string, options: BuildOptions = {}): Promise<Built> {
  return build(file, options, (program, result) => {
    const sections = program.article?.sections;
    const value =
      sections && result.kind === "record"
        ? result.values.find(
            (item, i) =>
              item.kind !== "text" && sections[Number(result.keys[i])]?.fence !== undefined,
          )
        : result;
    if (!value) throw new LimpidError("The article has no chart to draw.");
    return standaloneSvg(value, { width: options.width ?? widths.prose, theme: options.theme });
  });
}
