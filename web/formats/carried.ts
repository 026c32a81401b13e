/** What a built page carries for a data file. */
import type { AddonName } from "../addons/registry.js";
import type { Content, ReaderOptions } from "../engine/types.js";
import { decodeHere } from "./addons.js";
import { asBytes, formatOf, naming } from "./decode.js";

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
  const options = (uses.length > 0 ? uses : [{}]).map((use) => use ?? {});
  const format = options.map((use) => formatOf(content, use)).find(Boolean);
  if (!format || format === "packed") return { content, addons: [] };
  const bytes = asBytes(content);
  if (format === "features" || (format === "parquet" && bytes.length > smallParquetBytes)) {
    return { content, addons: [format] };
  }
  const packed = await naming(file, () => decodeHere(format, bytes, options, true));
  return { content: packed ?? content, addons: [] };
}
