/** One state of what `limpid serve` shows: a page, and the only files that it may ask for. */
import { createHash } from "node:crypto";
import { LimpidError } from "../engine/error.js";
import type { Content, Diagnostic } from "../engine/types.js";
import { describePage } from "../publish/build.js";
import type { PageOptions } from "../publish/build.js";
import type { Draft } from "../publish/carry.js";
import { figurePage, htmlPage } from "../publish/figure-page.js";
import { element, inlineScript } from "../publish/html.js";
import { Program } from "../publish/program.js";
import type { ProgramOptions } from "../publish/program.js";
import { faultStyles } from "../publish/styles.js";
import { follow } from "./follow.js";
import type { Version } from "./follow.js";

/** Under a folder that no author's file is likely to be in. */
export const routes = { scripts: "/_limpid/", changes: "/_limpid/changes" };

export interface Preview {
  html: string;
  files: Map<string, Content>;
  version: Version;
  warnings: Diagnostic[];
  error?: Error;
}

type Options = ProgramOptions & PageOptions;

function digest(...parts: Content[]): string {
  const hash = createHash("sha1");
  for (const part of parts) hash.update(part instanceof ArrayBuffer ? new Uint8Array(part) : part);
  return hash.digest("hex");
}

/** A name that a browser would not ask for as it is, such as "../a.csv", goes in the page. */
const isPlain = (name: string) => !/^\/|(^|\/)\.\.?\/|[?#%:\\]/.test(name);

function finish(
  html: string,
  files: Preview["files"],
  warnings: Diagnostic[],
  fault?: string,
): Preview {
  const version = {
    page: digest(html),
    files: digest(...[...files].flat()),
    warnings: warnings.map(({ message }) => message),
    fault,
  };
  const args = `${JSON.stringify(routes.changes)}, ${JSON.stringify(version)}`;
  const style = element("style", {}, faultStyles);
  const script = element(
    "script",
    { type: "module" },
    inlineScript(`(${follow.toString()})(${args})`),
  );
  const followed = html.replace("</body>", () => `${style}\n${script}\n</body>`);
  return { html: followed, files, version, warnings };
}

async function figurePreview(page: Draft, warnings: Diagnostic[]): Promise<Preview> {
  const files = [...page.files];
  const html = await figurePage({
    ...page,
    picture: undefined,
    files: new Map(files.filter(([name]) => !isPlain(name))),
    attributes: { ...page.attributes, "keep-last": true },
    script: { src: `${routes.scripts}limpid.js` },
  });
  return finish(html, new Map(files.filter(([name]) => isPlain(name))), warnings);
}

export async function preview(file: string, options: Options): Promise<Preview> {
  const program = new Program(file, options);
  // A title taken from the chart would reload the whole page whenever a mistake hid it.
  const title = options.title ?? program.name;
  try {
    const page = await program.paint((painter) => describePage(program, painter, options));
    return await figurePreview(program.article ? page : { ...page, title }, program.told());
  } catch (thrown) {
    const error = thrown as Error;
    // A figure meets the same fault and shows it. An article's own faults are found only here.
    const inFigure = error instanceof LimpidError && !program.article && program.complete;
    const warnings = program.told();
    const shown = inFigure
      ? await figurePreview(await describePage(program, undefined, { ...options, title }), warnings)
      : finish(htmlPage({ title }, "", "<main></main>"), new Map(), warnings, error.message);
    return { ...shown, error };
  }
}
