/** What a built page carries for a data file. */
import type { AddonName } from "../addons/registry.js";
import type { Content, ReaderOptions } from "../engine/types.js";
import { decodeContainer } from "./containers.js";
import { asBytes, containerOf, naming } from "./decode.js";

/** Below this size, decoding a Parquet file beforehand costs a page less than the add-on does. */
const smallParquetBytes = 200_000;

export interface Carried {
  content: Content;
  /** What a reader's browser needs in order to read the content. */
  addons: AddonName[];
}

/** `uses` has the options of each dataset that is read from the file. A workbook keeps only their sheets. */
export async function carriedForm(
  file: string,
  content: Content,
  uses: readonly (ReaderOptions | undefined)[],
): Promise<Carried> {
  const container = containerOf(content);
  if (!container || typeof content === "string") return { content, addons: [] };
  if (container === "parquet" && content.byteLength > smallParquetBytes) {
    return { content, addons: [container] };
  }
  const sheets = uses.map((options) => options?.sheet);
  return {
    content: await naming(file, decodeContainer(container, asBytes(content), sheets, "published")),
    addons: [],
  };
}
