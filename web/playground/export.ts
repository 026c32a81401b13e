/** Ways for a project to leave the playground: as a link, or as a page. */
import { scriptsFor } from "../addons/scripts.js";
import { html } from "../element/dom.js";
import type { Engine } from "../engine/types.js";
import { defaultLocale } from "../locale/locale.js";
import { carry } from "../publish/carry.js";
import { figurePage } from "../publish/figure-page.js";
import { paint, titleOf } from "../publish/picture.js";
import { addonsFor } from "../views/index.js";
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

/** Saves the project as one HTML page, which carries only the files that the program reads. */
export async function downloadPage(
  engine: Engine,
  project: Project,
  notice: Notice,
): Promise<void> {
  const files = new Map<string, string | Uint8Array>([[programFile, project.source]]);
  const load = async (path: string): Promise<Uint8Array> => {
    const bytes = await loaderOf(project)(path);
    files.set(path, bytes);
    return bytes;
  };
  const session = await engine.open({ source: project.source, file: programFile }, { load });
  const page = await paint(session, defaultLocale, [], async (painter) => {
    const carried = await carry({ files, data: [] }, session.datasets);
    const read = async (script: string) => (await fetchOk(`../${script}`)).text();
    const scripts = scriptsFor([...addonsFor(painter.result), ...carried.addons]);
    return figurePage({
      ...carried,
      title: titleOf(painter.result) ?? "Chart",
      file: programFile,
      picture: painter.markup(),
      script: { texts: await Promise.all(scripts.map(read)) },
    });
  }).finally(() => session.dispose());
  save("chart.html", page, "text/html");
  notice.show(
    "chart.html works offline. It holds the whole of each dataset, unused rows included.",
  );
}
