import type { Engine, Hooks } from "../engine/types.js";
import { unpack } from "../engine/value.js";
import { html } from "../element/dom.js";
import { figurePage } from "../publish/figure-page.js";
import { prerender, titleOf } from "../publish/picture.js";
import { fetchOk } from "./intake.js";
import { loaderOf, programFile, type Project } from "./project.js";

export function save(name: string, content: BlobPart, type = "application/octet-stream"): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The project as one HTML page. It carries only the files that the program reads. */
export async function standalonePage(engine: Engine, project: Project): Promise<string> {
  const files = new Map<string, string | Uint8Array>([[programFile, project.source]]);
  const load: Hooks["load"] = async (path) => {
    const bytes = await loaderOf(project)(path);
    files.set(path, bytes);
    return bytes;
  };
  const session = await engine.open({ source: project.source, file: programFile }, { load });
  await session.dispose();
  const value = unpack(session.result);
  return figurePage({
    title: titleOf(value) ?? "Chart",
    file: programFile,
    files,
    picture: prerender(value),
    script: { text: await (await fetchOk("../limpid.js")).text() },
  });
}
