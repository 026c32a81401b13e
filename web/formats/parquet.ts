/** The `parquet` add-on: a Parquet file as a packed table, by way of hyparquet. */
import { parquetMetadataAsync, parquetRead, parquetSchema } from "hyparquet";
import type { AsyncBuffer, ColumnData, FileMetaData, SchemaElement, SchemaTree } from "hyparquet";
import { compressors } from "hyparquet-compressors";
import { ColumnBuilder, nestedNotes } from "./column-builder.js";
import { columnsPart, Dictionary } from "./columns.js";
import type { Decoder } from "./decode.js";
import { pacer } from "./pacing.js";
import { FormatError, mostUnpackedBytes, pack, tooLarge } from "./packed.js";
import { checkPages } from "./parquet-pages.js";

const advice = "Write a file with only the rows and columns that the figure needs.";

/** A 32-bit 1.1 is 1.100000023841858 as a double. This is the short decimal that was meant. */
function shortestFloat(value: number): number {
  for (let digits = 7; digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

/** Makes a cell of what hyparquet gives for a field, where that would mislead as it is. */
function converterFor({
  type,
  logical_type,
  converted_type,
}: SchemaElement): ((value: unknown) => unknown) | undefined {
  const unit =
    logical_type?.type === "TIME"
      ? logical_type.unit
      : /^TIME_(.*)/.exec(converted_type ?? "")?.[1];
  if (unit) {
    const perMillisecond = { MILLIS: 1, MICROS: 1e3 }[unit] ?? 1e6;
    return (value) =>
      new Date(Number(value) / perMillisecond).toISOString().slice(11, -1).replace(".000", "");
  }
  if (type === "FLOAT") return (value) => shortestFloat(value as number);
  if (type !== "FIXED_LEN_BYTE_ARRAY") return undefined;
  const hex = (byte: number): string => byte.toString(16).padStart(2, "0");
  return (value) => (value instanceof Uint8Array ? Array.from(value, hex).join("") : value);
}

/** The fields of a struct are columns of their own. A list or a map is one column. */
function fieldsOf(node: SchemaTree): SchemaTree[] {
  const { converted_type, logical_type, repetition_type } = node.element;
  const struct =
    node.children.length > 0 && !converted_type && !logical_type && repetition_type !== "REPEATED";
  return struct ? node.children.flatMap(fieldsOf) : [node];
}

function fill(
  column: ColumnBuilder,
  { element, path }: SchemaTree,
  { columnData, rowStart }: ColumnData,
): void {
  const convert = element.repetition_type === "REPEATED" ? undefined : converterFor(element);
  const geometry = /^GEO/.test(element.logical_type?.type ?? "");
  for (let index = 0; index < columnData.length; index++) {
    let value: unknown = columnData[index];
    for (let depth = 1; depth < path.length; depth++) {
      value = (value as Record<string, unknown> | null | undefined)?.[path[depth] ?? ""];
    }
    if (value === null || value === undefined) continue;
    if (geometry) column.setGeometry(rowStart + index, value);
    else column.set(rowStart + index, convert ? convert(value) : value);
  }
}

async function readColumns(file: AsyncBuffer, metadata: FileMetaData): Promise<Uint8Array> {
  const groups = metadata.row_groups.map((group) => Number(group.num_rows));
  const rows = groups.reduce((sum, count) => sum + count, 0);
  const tops = parquetSchema(metadata).children;
  const cellBytes = 8 * rows * tops.flatMap(fieldsOf).length;
  const pageBytes = metadata.row_groups
    .flatMap((group) => group.columns)
    .map((chunk) => Number(chunk.meta_data?.total_uncompressed_size));
  if ([cellBytes, ...pageBytes].some((size) => size > mostUnpackedBytes)) throw tooLarge(advice);

  const dictionary = new Dictionary();
  const builders: ColumnBuilder[] = [];
  const giveWay = pacer();
  for (const top of tops) {
    const fields = fieldsOf(top).map((field) => ({
      field,
      column: new ColumnBuilder(field.path.join("."), rows, dictionary),
    }));
    builders.push(...fields.map(({ column }) => column));
    // One column of one group at a time, so that little is held as JavaScript values.
    let rowStart = 0;
    for (const count of groups.filter((count) => count > 0)) {
      const chunks: ColumnData[] = [];
      const rowEnd = rowStart + count;
      const onChunk = (chunk: ColumnData) => void chunks.push(chunk);
      await parquetRead({
        file,
        metadata,
        compressors,
        columns: [top.element.name],
        rowStart,
        rowEnd,
        onChunk,
      });
      if (chunks.at(-1)?.rowEnd !== rowEnd) throw new Error("a column lacks some of its rows");
      for (const chunk of chunks) {
        await giveWay();
        for (const { field, column } of fields) fill(column, field, chunk);
      }
      if (cellBytes + dictionary.size > mostUnpackedBytes) throw tooLarge(advice);
      rowStart = rowEnd;
      await giveWay();
    }
  }
  const columns = builders.map((column) => column.finish());
  return pack([columnsPart({ rows, notes: nestedNotes(builders) }, columns, dictionary)]);
}

export const decode: Decoder = async (bytes, uses) => {
  if (uses.some(({ sheet }) => sheet !== undefined)) {
    throw new FormatError("the option sheet is for a workbook, but this is a Parquet file");
  }
  if (String.fromCharCode(...bytes.subarray(0, 4)) === "PARE") {
    throw new FormatError("this Parquet file is encrypted\nWrite a copy that is not.");
  }
  // The constructor copies, where a Node Buffer's own `slice` would not.
  const slice = (start: number, end?: number) => new Uint8Array(bytes.subarray(start, end)).buffer;
  const file = { byteLength: bytes.length, slice };
  try {
    const metadata = await parquetMetadataAsync(file);
    checkPages(bytes, metadata);
    return await readColumns(file, metadata);
  } catch (error) {
    if (error instanceof FormatError) throw error;
    throw new FormatError(
      `this Parquet file is damaged or cannot be read (${(error as Error).message})\n` +
        "Download it again, or export its table as CSV.",
    );
  }
};
