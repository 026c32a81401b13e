/** Translates a Vega-Lite spec on disk. The translator is a bundle of its own, loaded here. */
import path from "node:path";
import { nodeEngine } from "../engine/disk.js";
import { LimpidError } from "../engine/error.js";
import type { Diagnostic } from "../engine/types.js";
import type { Host, Translation } from "../vega-lite/host.js";
import type { Binding } from "./figure-page.js";

export interface SpecOptions extends Pick<Host, "stem" | "isTaken"> {
  data: readonly Binding[];
  read: (file: string) => Promise<Uint8Array>;
  /** What the program is to call a file. */
  nameOf: (file: string) => string;
}

export async function translateSpec(
  file: string,
  text: string,
  { data, read, nameOf, ...naming }: SpecOptions,
): Promise<Translation & { warnings: Diagnostic[] }> {
  const [{ translate, Refusal }, engine] = await Promise.all([import("#vega-lite"), nodeEngine()]);
  const folder = path.dirname(file);
  const locate = (name: string) => (path.isAbsolute(name) ? name : path.join(folder, name));
  const host: Host = {
    ...naming,
    read: (name) => read(locate(name)),
    readTable: (table, options) => engine.readTable(table, options),
    bound: new Map(data.map((binding) => [binding.name, path.relative(folder, binding.file)])),
    relocate: (name) => nameOf(locate(name)),
  };
  try {
    const translation = await translate(text, host);
    const warnings = translation.notes.map((summary) => ({
      message: `${file}: ${summary}`,
      summary,
    }));
    return { ...translation, warnings };
  } catch (error) {
    throw error instanceof Refusal ? new LimpidError(`${file}: ${error.message}`) : error;
  }
}
