/** What a page carries of a program's files, and the scripts that it needs for them. */
import type { AddonName } from "../addons/registry.js";
import type { Content, Dataset } from "../engine/types.js";
import { withoutComments } from "./code-comments.js";
import type { Binding } from "./figure-page.js";

export interface Carried {
  files: ReadonlyMap<string, Content>;
  data: readonly Binding[];
  addons: AddonName[];
}

export function textOf(content: Content): string {
  if (typeof content === "string") return content;
  const bytes = new Uint8Array(content);
  const utf16 = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
  return new TextDecoder(utf16).decode(bytes);
}

/** `finished` names the files that are neither code nor data, and go as they are. */
export function carry(
  { files, data }: Omit<Carried, "addons">,
  datasets: readonly Dataset[],
  finished: readonly (string | undefined)[] = [],
): Promise<Carried> {
  const carried = new Map<string, Content>();
  for (const [name, content] of files) {
    const isData = datasets.some(({ file }) => file === name) && !name.endsWith(".fld");
    const asItIs = isData || finished.includes(name);
    carried.set(name, asItIs ? content : withoutComments(textOf(content)));
  }
  return Promise.resolve({ files: carried, data, addons: [] });
}
