/** Opens a Vega-Lite spec as a program. The translator is fetched only then. */
import { LimpidError } from "../engine/error.js";
import type { Engine } from "../engine/types.js";
import { isSpec, stemOf } from "../vega-lite/detect.js";
import type { Host } from "../vega-lite/host.js";
import {
  loaderOf,
  programFile,
  type ProjectFile,
  withFiles,
  withoutUnusedFiles,
} from "./project.js";
import type { Workspace } from "./workspace.js";

const textOf = ({ bytes }: ProjectFile): string => new TextDecoder().decode(bytes);

export const holdsSpec = (file: ProjectFile): boolean =>
  /\.(vl|json)$/i.test(file.name) && isSpec(file.name, textOf(file));

/** A spec that lacked a data file, with the files that it had. The next drop may bring the rest. */
let waiting: { spec: ProjectFile; files: ProjectFile[]; lacks: string } | undefined;

/** Gives whether the files were a spec, or what one was waiting for. */
export async function openSpec(
  dropped: readonly ProjectFile[],
  workspace: Workspace,
  engine: Engine,
): Promise<boolean> {
  const earlier = dropped.some(({ name }) => waiting?.lacks.split("/").at(-1) === name)
    ? waiting
    : undefined;
  const spec = dropped.find(holdsSpec) ?? earlier?.spec;
  waiting = undefined;
  if (!spec) return false;

  const data = dropped.filter((file) => file !== spec);
  const files = withFiles(earlier?.files ?? workspace.draft.files, data);
  const load = loaderOf({ source: "", files });
  const host: Host = {
    stem: stemOf(programFile),
    read: (path) =>
      load(path).catch((error: unknown) => {
        waiting ??= { spec, files, lacks: path };
        throw error;
      }),
    readTable: (file, options) => engine.readTable(file, options),
    relocate: (path) => path.slice(path.lastIndexOf("/") + 1),
    isTaken: (name) => data.some((file) => file.name === name),
  };
  const { translate } = await import("#vega-lite").catch(() => {
    throw new LimpidError("Cannot load the Vega-Lite translator.");
  });
  const {
    program,
    files: made,
    notes,
  } = await translate(textOf(spec), host).catch((error: unknown) => {
    throw new LimpidError(`${spec.name}: ${(error as Error).message}`);
  });
  waiting = undefined;
  const inline = [...made].map(([name, text]) => ({ name, bytes: new TextEncoder().encode(text) }));
  const project = withoutUnusedFiles({ source: program, files: withFiles(files, inline) });
  workspace.open(
    { ...project, edited: true },
    [`Here is ${spec.name} as a program.`, ...notes].join(" "),
  );
  return true;
}
