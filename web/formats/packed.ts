/**
 * The form in which decoded tables go to the core, which reads it in core/data/packed:
 *
 *     signature, the header's size (32 bits, little-endian), the header, each part's bytes in turn
 *
 * The header is the JSON `{ parts: [...] }`, with each part's description and `size`. A part is a
 * table in columns (columns.ts), or the cells of a sheet (workbook/grid.ts).
 */

const signature = Uint8Array.from("\x89LIMPID\x01", (character) => character.charCodeAt(0));

/** The most that a file may unpack to. It is the core's limit on a file. */
export const mostUnpackedBytes = 600_000_000;

export interface Part {
  description: Record<string, unknown>;
  blocks: ArrayBufferView[];
}

/** A fault in a file. Its message is the cause, and then, on a line of its own, what to do. */
export class FormatError extends Error {}

export function tooLarge(advice: string): FormatError {
  return new FormatError(
    `it unpacks to more than the limit of ${mostUnpackedBytes / 1e6} MB\n${advice}`,
  );
}

const sizeOf = (blocks: ArrayBufferView[]): number =>
  blocks.reduce((size, block) => size + block.byteLength, 0);

export function pack(parts: Part[]): Uint8Array {
  const header = new TextEncoder().encode(
    JSON.stringify({
      parts: parts.map(({ description, blocks }) => ({ ...description, size: sizeOf(blocks) })),
    }),
  );
  const blocks = [
    signature,
    Uint32Array.of(header.length),
    header,
    ...parts.flatMap((part) => part.blocks),
  ];
  const bytes = new Uint8Array(sizeOf(blocks));
  let at = 0;
  for (const block of blocks) {
    bytes.set(new Uint8Array(block.buffer, block.byteOffset, block.byteLength), at);
    at += block.byteLength;
  }
  return bytes;
}
