/** What happens to files that the author drops or chooses. */
import { LimpidError } from "../engine/error.js";
import type { Engine } from "../engine/types.js";
import { declare, startFrom } from "./intake.js";
import type { Notice } from "./notice.js";
import { mentions, type ProjectFile, withFiles, withoutUnusedFiles } from "./project.js";
import { openSpec } from "./specs.js";
import type { Workspace } from "./workspace.js";

/** A file is held several times over: in the draft, in its store and in the engine. */
const mostMegabytes = 200;

async function read(file: File): Promise<ProjectFile> {
  if (file.size > mostMegabytes * 1e6) {
    throw new LimpidError(
      `${file.name} is over ${mostMegabytes} MB. Use the limpid command for it.`,
    );
  }
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

/**
 * A program or a Vega-Lite spec is opened, with any data that came along. A file that the open program already names
 * takes the old one's place. Any other gets a starter chart.
 */
export async function receive(
  chosen: File[],
  workspace: Workspace,
  engine: Engine,
  notice: Notice,
): Promise<void> {
  const files = await Promise.all(chosen.map(read));
  if (await openSpec(files, workspace, engine)) return;
  const before = workspace.draft;
  const fresh = files.filter(({ name }) => !mentions(before.source, name));
  const [first, ...others] = fresh;
  const program = fresh.find(({ name }) => name.endsWith(".fld"));
  if (program) {
    const source = new TextDecoder().decode(program.bytes);
    const kept = withoutUnusedFiles({ source, files: before.files }).files;
    const data = files.filter((file) => file !== program);
    workspace.open({ source, files: withFiles(kept, data), edited: true });
  } else if (first) {
    const starter = await startFrom(engine, [first, ...others]);
    const source = declare(fresh, before.source).text + before.source;
    const joined = { source, files: withFiles(before.files, files), edited: true };
    workspace.open({ ...starter, edited: false }, `Here is a first chart of ${first.name}.`, {
      "Add it to the last program instead": () => workspace.open(joined),
    });
  } else if (files.length > 0) {
    workspace.setFiles(withFiles(before.files, files));
    notice.show(`The program now reads your ${files.map(({ name }) => name).join(", ")}.`, {
      Undo: () => workspace.setFiles(before.files),
    });
  }
}
