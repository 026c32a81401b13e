/**
 * A project as the fragment of a link, which a browser never sends to a server.
 *
 * Version 1 is `v1=` and then, in unpadded base64url, a zlib stream of one line of JSON,
 * `{ source, files: [{ name, size }] }`, followed by the files' bytes. Links that people hold must
 * keep opening: a new format takes a new number, and this reader stays.
 */
import { LimpidError } from "../engine/error.js";
import type { Project } from "./project.js";

/** Firefox opens no address longer than a mebibyte. */
const longestFragment = 1_000_000;
/** Keeps a short link from unpacking into all of the reader's memory. */
const mostBytes = 64 * 2 ** 20;
const newline = 10;

interface Header {
  source: string;
  files: { name: string; size: number }[];
}

function isHeader(value: unknown): value is Header {
  const { source, files } = value as Partial<Header>;
  return (
    typeof source === "string" &&
    Array.isArray(files) &&
    files.every(({ name, size }) => typeof name === "string" && Number.isInteger(size) && size >= 0)
  );
}

async function pipe(
  input: Blob,
  through: GenericTransformStream,
): Promise<Uint8Array<ArrayBuffer>> {
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length;
      if (size > mostBytes) throw new RangeError("too large");
      output.enqueue(chunk);
    },
  });
  const stream = input.stream().pipeThrough<Uint8Array>(through).pipeThrough(limit);
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

export async function toFragment({ source, files }: Project): Promise<string> {
  const header: Header = {
    source,
    files: files.map(({ name, bytes }) => ({ name, size: bytes.length })),
  };
  const plain = new Blob([JSON.stringify(header), "\n", ...files.map(({ bytes }) => bytes)]);
  const packed =
    plain.size > mostBytes ? undefined : await pipe(plain, new CompressionStream("deflate"));
  if (!packed || (packed.length * 4) / 3 > longestFragment) {
    throw new LimpidError("This data is too large for a link. Download the page and send that.");
  }
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(""));
  return `v1=${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

async function readVersion1(payload: string): Promise<Project> {
  const binary = atob(payload.replaceAll("-", "+").replaceAll("_", "/"));
  const packed = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  const plain = await pipe(new Blob([packed]), new DecompressionStream("deflate"));
  let at = plain.indexOf(newline) + 1;
  const header: unknown = JSON.parse(new TextDecoder().decode(plain.subarray(0, at)));
  if (!isHeader(header)) throw new TypeError("not a header");
  const files = header.files.map(({ name, size }) => ({
    name,
    bytes: plain.slice(at, (at += size)),
  }));
  if (at !== plain.length) throw new RangeError("the sizes do not add up");
  return { source: header.source, files };
}

/** @returns Nothing if the fragment is not a share link at all. */
export async function fromFragment(fragment: string): Promise<Project | undefined> {
  const [, version, payload = ""] = /^v(\d+)=(.*)$/.exec(fragment) ?? [];
  if (version === undefined) return undefined;
  if (version !== "1") {
    throw new LimpidError(`This link needs a newer Limpid: its format is version ${version}.`);
  }
  return readVersion1(payload).catch(() => {
    throw new LimpidError("This link is damaged. It may have been cut short when it was copied.");
  });
}
