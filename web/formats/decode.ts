/** What happens to a file on the engine's thread before the core reads it. */
import { LimpidError } from "../engine/error.js";
import type { Content, ReaderOptions } from "../engine/types.js";
import { decodeFeatures } from "./features.js";
import { FormatError, isPacked } from "./packed.js";

/** The formats that need an add-on. */
export type Container = "workbook" | "parquet";

/** Packs a container's table: for a workbook, each of these sheets, with undefined for the likeliest. */
export type DecodeContainer = (
  format: Container,
  bytes: Uint8Array,
  sheets: ReaderOptions["sheet"][],
  /** A page that is published says nothing of a workbook's other sheets. */
  purpose?: "published",
) => Promise<Uint8Array>;

export function asBytes(content: Exclude<Content, string>): Uint8Array {
  return ArrayBuffer.isView(content)
    ? new Uint8Array(content.buffer, content.byteOffset, content.byteLength)
    : new Uint8Array(content);
}

/** By the file's first bytes, whatever its name. */
export function containerOf(content: Content): Container | undefined {
  if (typeof content === "string") return undefined;
  const start = String.fromCharCode(...asBytes(content).subarray(0, 5));
  if (start.startsWith("PK\x03\x04")) return "workbook";
  // A header could start with these four letters, but none goes on with a control character.
  return /^PAR[1E][^\t\n\r -~]/.test(start) ? "parquet" : undefined;
}

/** The core knows UTF-8, UTF-16 and Windows-1252. The platform has the other encodings. */
function decodeRare(bytes: Uint8Array, encoding: unknown): string | undefined {
  let decoder: TextDecoder;
  try {
    if (typeof encoding !== "string") return undefined;
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    return undefined;
  }
  if (/^utf-|1252/.test(decoder.encoding)) return undefined;
  try {
    return decoder.decode(bytes);
  } catch {
    throw new FormatError(`the file is not valid ${encoding}; check the option \`encoding\``);
  }
}

/** JSON starts with a character of ASCII, so UTF-16 shows as a byte-order mark or a zero. */
function jsonText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const encoding =
    first === 0xfe || first === 0
      ? "utf-16be"
      : first === 0xff || second === 0
        ? "utf-16le"
        : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

async function decode(
  content: Content,
  { sheet, shape, object, encoding }: ReaderOptions,
  decodeContainer: DecodeContainer,
): Promise<Content | undefined> {
  if (typeof content === "string") {
    return shape === "features"
      ? decodeFeatures(content.replace(/^\uFEFF/, ""), object)
      : undefined;
  }
  const bytes = asBytes(content);
  const container = containerOf(bytes);
  if (container) return decodeContainer(container, bytes, [sheet ?? undefined]);
  if (isPacked(bytes)) return undefined;
  const text = decodeRare(bytes, encoding);
  return (
    (shape === "features" ? decodeFeatures(text ?? jsonText(bytes), object) : undefined) ?? text
  );
}

/** Runs a decoder, and puts the file's name on its fault. */
export async function naming<T>(file: string, work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    const summary = (error as Error).message;
    throw new LimpidError({ message: `${file}: ${summary}`, summary, file });
  }
}

/** What the core should read in place of a file's content, or nothing if it can read that. */
export function decodeFile(
  file: string,
  content: Content,
  options: ReaderOptions,
  decodeContainer: DecodeContainer,
): Promise<Content | undefined> {
  return naming(file, decode(content, options, decodeContainer));
}
