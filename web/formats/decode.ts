/** What happens to a file on the engine's thread before the core reads it. */
import { LimpidError } from "../engine/error.js";
import type { Content, ReaderOptions } from "../engine/types.js";

/** The formats that an add-on of the same name decodes. */
export type Format = "workbook" | "parquet" | "features";

/**
 * Packs what each of these uses of a file asks for, or gives nothing if the core should judge the
 * file. A page that is `published` says nothing of a workbook's other sheets.
 */
export type Decoder = (
  bytes: Uint8Array,
  uses: readonly ReaderOptions[],
  published?: boolean,
) => Promise<Uint8Array | undefined>;

export type DecodeWithAddon = (format: Format, ...args: Parameters<Decoder>) => ReturnType<Decoder>;

export function asBytes(content: Content): Uint8Array {
  if (typeof content === "string") return new TextEncoder().encode(content);
  return ArrayBuffer.isView(content)
    ? new Uint8Array(content.buffer, content.byteOffset, content.byteLength)
    : new Uint8Array(content);
}

/** By the file's first bytes, whatever its name. A packed file is "packed". */
export function formatOf(
  content: Content,
  { shape }: ReaderOptions,
): Format | "packed" | undefined {
  const start =
    typeof content === "string" ? "" : String.fromCharCode(...asBytes(content).subarray(0, 5));
  if (start === "\x89LIMP") return "packed";
  if (start.startsWith("PK\x03\x04")) return "workbook";
  // A header could start with these four letters, but none goes on with a control character.
  if (/^PAR[1E][^\t\n\r -~]/.test(start)) return "parquet";
  return shape === "features" ? shape : undefined;
}

/** The core knows UTF-8, UTF-16 and Windows-1252. The platform has the other encodings. */
function decodeRare(content: Content, encoding: unknown): string | undefined {
  let decoder: TextDecoder;
  try {
    if (typeof content === "string" || typeof encoding !== "string") return undefined;
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    return undefined;
  }
  if (/^utf-|1252/.test(decoder.encoding)) return undefined;
  try {
    return decoder.decode(asBytes(content));
  } catch {
    throw new Error(`the file is not valid ${encoding}; check the option \`encoding\``);
  }
}

/** Runs a decoder, and puts the file's name on its fault. */
export async function naming<T>(file: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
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
  decodeWithAddon: DecodeWithAddon,
): Promise<Content | undefined> {
  return naming(file, async () => {
    const format = formatOf(content, options);
    if (format === "packed") return undefined;
    const text =
      !format || format === "features" ? decodeRare(content, options.encoding) : undefined;
    return (format && (await decodeWithAddon(format, asBytes(text ?? content), [options]))) ?? text;
  });
}
