/** The manual's examples of charts, run and drawn. One that fails or warns stops the build. */
import { loadFromDisk, nodeEngine } from "../engine/disk.js";
import { LimpidError } from "../engine/error.js";
import type { Diagnostic } from "../engine/types.js";
import { defaultLocale } from "../locale/locale.js";
import { element } from "../publish/html.js";
import { paint } from "../publish/picture.js";
import { widths } from "../publish/styles.js";
import type { Figures } from "./doc-pages.js";

/** The pages whose every `fld` block is a whole chart. */
const illustrated = /^docs\/(charts|plot[\w-]*|marks|maps|controls)\.md$/;
/** As if it were among the datasets, so that it declares them by their bare names. */
const file = "datasets/example.fld";
/** A larger picture would take longer to arrive than the live figure. */
const mostPictureBytes = 60_000;

async function figureOf(source: string): Promise<string> {
  const session = await (await nodeEngine()).open({ source, file }, { load: loadFromDisk });
  const warnings: Diagnostic[] = [...session.warnings];
  const picture = await paint(session, defaultLocale, warnings, (painter) =>
    painter.markup(painter.result, { width: widths.prose }),
  ).finally(() => session.dispose());
  if (warnings[0]) throw new LimpidError(warnings[0]);
  const attributes = { type: "text/limpid", "data-name": `../${file}`, "data-encoding": "base64" };
  const program = element("script", attributes, Buffer.from(source).toString("base64"));
  const still = picture.length < mostPictureBytes && element("div", { slot: "picture" }, picture);
  return element("limpid-figure", {}, (still || "") + program);
}

export async function docFigures(docs: ReadonlyMap<string, string>): Promise<Figures> {
  const figures = new Map<string, string>();
  for (const [page, text] of docs) {
    if (!illustrated.test(page)) continue;
    for (const { 1: source = "", index } of text.matchAll(/^```fld\n([^]*?)^```/gm)) {
      const figure = await figureOf(source).catch((error: unknown) => {
        const line = text.slice(0, index).split("\n").length;
        throw new LimpidError(`In the block at ${page}:${line}: ${(error as Error).message}`);
      });
      figures.set(source, figure);
    }
  }
  return figures;
}
