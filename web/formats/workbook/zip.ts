/**
 * The parts of a workbook's ZIP archive, a piece at a time. fflate inflates them. Its own readers
 * of archives check no checksum, so a damaged digit would pass: hence the directory is read here.
 */
import { Inflate } from "fflate";
import { FormatError } from "../packed.js";

export interface Entry {
  /** Unpacked, as the directory claims. Reading stops if the entry turns out to be larger. */
  size: number;
  checksum: number;
  deflated: boolean;
  stored: Uint8Array;
}

/** Deflate packs about a thousand bytes into one at most, so this bounds what is held at once. */
const pieceBytes = 16_384;

const crcTable = Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function updateCrc(crc: number, bytes: Uint8Array): number {
  for (let i = 0; i < bytes.length; i++) {
    crc = (crcTable[(crc ^ (bytes[i] ?? 0)) & 255] ?? 0) ^ (crc >>> 8);
  }
  return crc;
}

/** The entries by their names in lower case. A read past the end throws a RangeError. */
export function readDirectory(bytes: Uint8Array): Map<string, Entry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number) => view.getUint16(at, true);
  const u32 = (at: number) => view.getUint32(at, true);
  const u64 = (at: number) => u32(at) + u32(at + 4) * 2 ** 32;

  let end = bytes.length - 22;
  while (end > bytes.length - 66_000 && u32(end) !== 0x06054b50) end--;
  const zip64 = end >= 20 && u32(end - 20) === 0x07064b50;
  const entries = new Map<string, Entry>();
  let at = zip64 ? u64(u64(end - 12) + 48) : u32(end + 16);
  while (u32(at) === 0x02014b50) {
    const extra = at + 46 + u16(at + 28);
    const comment = extra + u16(at + 30);
    // A number too large for its field is in the extra field with the tag 1.
    let wide = extra;
    while (wide < comment && u16(wide) !== 1) wide += 4 + u16(wide + 2);
    wide -= 4;
    const field = (offset: number) =>
      u32(at + offset) === 0xffffffff ? u64((wide += 8)) : u32(at + offset);
    const [size, storedSize, local] = [field(24), field(20), field(42)];
    if (u16(at + 8) & 1) {
      throw new FormatError(
        "this archive is encrypted\nUnpack it, or save a copy without the password.",
      );
    }
    const start = local + 30 + u16(local + 26) + u16(local + 28);
    const name = new TextDecoder().decode(bytes.subarray(at + 46, extra));
    entries.set(name.replaceAll("\\", "/").replace(/^\//, "").toLowerCase(), {
      size,
      checksum: u32(at + 16),
      deflated: u16(at + 10) !== 0,
      stored: bytes.subarray(start, start + storedSize),
    });
    at = comment + u16(at + 32);
  }
  if (entries.size === 0) throw new Error("the archive has no directory");
  return entries;
}

export function* piecesOf({ size, checksum, deflated, stored }: Entry): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const inflater = new Inflate((piece) => void ready.push(piece));
  let crc = -1;
  let unpacked = 0;
  for (let at = 0; at < stored.length; at += pieceBytes) {
    const piece = stored.subarray(at, at + pieceBytes);
    if (deflated) inflater.push(piece, at + pieceBytes >= stored.length);
    else ready.push(piece);
    for (const piece of ready.splice(0)) {
      if ((unpacked += piece.length) > size) throw new Error("a part is larger than it claims");
      crc = updateCrc(crc, piece);
      yield piece;
    }
  }
  if (~crc >>> 0 !== checksum || unpacked !== size)
    throw new Error("a part does not match its checksum");
}
