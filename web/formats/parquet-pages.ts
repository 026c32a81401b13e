/**
 * hyparquet trusts the header of each page: one that has lost a size sends it round for ever. So the
 * headers are checked first. Their fields are numbered as in the format's parquet.thrift.
 */
import type { FileMetaData } from "hyparquet";
import { deserializeTCompactProtocol } from "hyparquet/src/thrift.js";

type Fields = Record<string, unknown>;

const hasCounts = (header: unknown, fields: number[]): boolean =>
  fields.every((field) => {
    const count = (header as Fields | undefined)?.[`field_${field}`];
    return typeof count === "number" && count >= 0;
  });

export function checkPages(bytes: Uint8Array, metadata: FileMetaData): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (const { meta_data: chunk } of metadata.row_groups.flatMap((group) => group.columns)) {
    if (!chunk || Number(chunk.num_values) === 0) continue;
    const starts = [chunk.dictionary_page_offset, chunk.data_page_offset].map(Number);
    const reader = { view, offset: Math.min(...starts.filter((start) => start > 0)) };
    for (let values = 0; values < chunk.num_values;) {
      const page = deserializeTCompactProtocol(reader);
      const data = (page.field_5 ?? page.field_8) as Fields | undefined;
      const sound =
        hasCounts(page, [1, 2, 3]) &&
        (data
          ? hasCounts(data, page.field_8 ? [1, 2, 3, 4, 5, 6] : [1, 2])
          : hasCounts(page.field_7, [1]));
      values += Number(data?.field_1 ?? 0);
      if (!sound || values > chunk.num_values) throw new Error("a page's header is not sound");
      reader.offset += Number(page.field_3);
    }
  }
}
