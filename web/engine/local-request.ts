/** Turns a request into what the WebAssembly takes, and refuses what is malformed. */
import type { Body, WasmFile, WasmRequest, WasmSetting } from "#wasm";
import { asBytes } from "../formats/decode.js";
import { LimpidError } from "./error.js";
import { bytesOf } from "./local-boundary.js";
import { isoDate } from "./packed.js";
import { toColumns, toLiteralJson } from "./records.js";
import { symbolTable } from "./symbol-table.js";
import type { Content, DataFile, Limits, ReaderOptions, Request, Section } from "./types.js";

const encoder = new TextEncoder();

// `instanceof` would miss a buffer from another realm, such as an iframe or a test runner's.
function isContent(value: unknown): value is Content {
  const isBuffer = Object.prototype.toString.call(value) === "[object ArrayBuffer]";
  return typeof value === "string" || ArrayBuffer.isView(value) || isBuffer;
}

export function isDataFile(value: unknown): value is DataFile {
  if (typeof value !== "object" || value === null || !("file" in value)) return false;
  const { file, content } = value as Partial<DataFile>;
  const known = (key: string): boolean => ["file", "content", "options"].includes(key);
  return typeof file === "string" && isContent(content) && Object.keys(value).every(known);
}

function textBody(text: string): Body {
  return {
    // Enough unless more than a few characters in a hundred are outside ASCII.
    room: Math.ceil(text.length * 1.03) + 64,
    write(view) {
      const { read, written } = encoder.encodeInto(text, view);
      return { written, rest: encoder.encode(text.slice(read)) };
    },
  };
}

function bytesBody(bytes: Uint8Array): Body {
  return {
    room: bytes.length,
    write(view) {
      view.set(bytes);
      return { written: bytes.length, rest: new Uint8Array() };
    },
  };
}

export function toFile(
  name: string,
  content: unknown,
  maxBytes: number,
  options?: ReaderOptions,
): WasmFile {
  if (!isContent(content)) throw new LimpidError(`${name}: expected text or bytes`);
  const size = typeof content === "string" ? content.length : content.byteLength;
  if (size > maxBytes) {
    const megabytes = (bytes: number): string => `${String(Math.ceil(bytes / 1e6))} MB`;
    const summary = `the file is too large: it has ${megabytes(size)}, and the limit is ${megabytes(maxBytes)}`;
    throw new LimpidError({ message: `${name}: ${summary}`, summary, file: name });
  }
  return {
    name,
    body: typeof content === "string" ? textBody(content) : bytesBody(asBytes(content)),
    options: options && Object.keys(options).length > 0 ? JSON.stringify(options) : "",
    decoded: typeof content === "string",
  };
}

function toBinding(name: string, value: unknown, maxBytes: number): WasmRequest["data"][number] {
  if (isDataFile(value)) {
    return { name, file: toFile(value.file, value.content, maxBytes, value.options) };
  }
  const table = toColumns(value);
  if (table) return { name, table };
  const file = toFile("", toLiteralJson(name, value), maxBytes);
  return { name, file: { ...file, options: '{"shape":"literal"}' } };
}

function toByteOffsets(source: string, sections: Section[]): Uint8Array {
  let [at, bytes] = [0, 0];
  const offsets = sections
    .flatMap(({ start, end }) => [start, end])
    .map((offset) => {
      if (offset < at) [at, bytes] = [0, 0];
      bytes += encoder.encode(source.slice(at, offset)).length;
      at = offset;
      return bytes;
    });
  return bytesOf(Uint32Array.from(offsets));
}

function limit(limits: Limits | undefined, name: keyof Limits, usual: number): number {
  const value: unknown = limits?.[name] ?? usual;
  if (typeof value === "number" && value > 0) return value;
  throw new LimpidError(`limits.${name} must be a number above 0`);
}

/** The core matches a value by its spelling, since only the run can tell what a control offers. */
export function toSettings(values: unknown): WasmSetting[] {
  if (typeof values !== "object" || values === null || Array.isArray(values)) {
    throw new LimpidError(
      "controls are set with an object of names and values, such as { rate: 3 }",
    );
  }
  return Object.entries(values).flatMap(([name, value]: [string, unknown]) => {
    const spell = (item: unknown): string => {
      if (item instanceof Date && !Number.isNaN(item.getTime())) return isoDate(item.getTime());
      if (["number", "string", "boolean"].includes(typeof item)) return String(item);
      throw new LimpidError(
        `the control \`${name}\` cannot take this value: give a number, text, a boolean or a date`,
      );
    };
    if (value === undefined) return [];
    if (value === null) return { name, texts: [], list: false };
    const list = Array.isArray(value);
    return { name, texts: list ? value.map(spell) : [spell(value)], list };
  });
}

export function toRequest(request: Request, maxBytes: number): WasmRequest {
  const { source, file = "program.fld", sections, modules = [], data = {}, limits } = request;
  return {
    program: toFile(file, source, maxBytes),
    sections: sections && toByteOffsets(source, sections),
    modules: modules.map((module, index) =>
      typeof module === "string"
        ? toFile(`module-${String(index + 1)}.fld`, module, maxBytes)
        : toFile(module.file, module.content, maxBytes),
    ),
    data: Object.entries(data).map(([name, value]) => toBinding(name, value, maxBytes)),
    seconds: limit(limits, "seconds", 30),
    megabytes: limit(limits, "memoryMb", 2048),
    settings: toSettings(request.controls ?? {}),
    lang: request.lang ?? "en",
    symbols: symbolTable(request.lang ?? "en"),
  };
}
