/** Ways for a project to leave the playground: as a link, or as a page. */
import { scriptsFor } from "../addons/scripts.js";
import { html } from "../element/dom.js";
import type { Engine } from "../engine/types.js";
import { defaultLocale } from "../locale/locale.js";
import { carry } from "../publish/carry.js";
import { figurePage } from "../publish/figure-page.js";
import { paint, titleOf } from "../publish/picture.js";
import { CannotTrim } from "../publish/trim/trim.js";
import { fetchOk } from "./intake.js";
import type { Notice } from "./notice.js";
import { loaderOf, programFile, type Project, withoutUnusedFiles } from "./project.js";
import { toFragment } from "./share.js";

/** Mail and chat programs are apt to cut links that are longer. */
const comfortableLink = 8000;

export function save(name: string, content: BlobPart, type = "application/octet-stream"): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export async function shareLink(project: Project, notice: Notice): Promise<void> {
  const link = new URL(`#${await toFragment(withoutUnusedFiles(project))}`, location.href).href;
  // The clipboard is absent on a plain http page, and may refuse anywhere.
  const copy = async (): Promise<void> => navigator.clipboard.writeText(link);
  const words = [
    await copy().then(
      () => "Link copied.",
      () => "Copy this link.",
    ),
    "It holds the program and all of its data.",
    link.length > comfortableLink ? "It is long, so some apps may cut it short." : "",
  ];
  const field = html("input", { readonly: true, value: link, "aria-label": "Link to this chart" });
  notice.show(html("span", {}, words.join(" "), field));
  field.focus();
  field.select();
}

/** The project as one HTML page, which carries only the files that the program reads. */
async function pageOf(engine: Engine, project: Project, trimmed: boolean): Promise<string> {
  const files = new Map<string, string | Uint8Array>([[programFile, project.source]]);
  const load = async (path: string): Promise<Uint8Array> => {
    const bytes = await loaderOf(project)(path);
    files.set(path, bytes);
    return bytes;
  };
  const request = { source: project.source, file: programFile };
  const session = await engine.open(request, { load });
  const { page, addons } = await paint(session, defaultLocale, [], (painter) => {
    const title = titleOf(painter.result) ?? "Chart";
    const draft = { title, file: programFile, files, picture: painter.picture() };
    return carry(draft, painter, session, trimmed ? { engine, request } : undefined);
  }).finally(() => session.dispose());
  const read = async (script: string) => (await fetchOk(`../${script}`)).text();
  return figurePage({
    ...page,
    script: { texts: await Promise.all(scriptsFor(addons).map(read)) },
  });
}

/** Saves a trimmed page, and offers a whole one. */
export async function downloadPage(
  engine: Engine,
  project: Project,
  notice: Notice,
): Promise<void> {
  const download = async (trimmed: boolean) =>
    save("chart.html", await pageOf(engine, project, trimmed), "text/html");
  const told =
    "chart.html works offline. It holds the whole of each dataset, unused rows included.";
  const offer = {
    "Download with all the data": () =>
      void download(false).then(() => notice.show(told), notice.fail),
  };
  notice.show("Finding the cells that the figure needs…");
  try {
    await download(true);
    notice.show("chart.html works offline. It holds only the cells that the figure needs.", offer);
  } catch (error) {
    if (!(error instanceof CannotTrim)) throw error;
    notice.show(error.message, offer);
  }
}
