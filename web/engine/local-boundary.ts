/** Reads what the WebAssembly gives back. */
import type { Fault, WasmTree } from "#wasm";
import { LimpidError } from "./error.js";
import type { Diagnostic, Explanation, Ids, PackedTree } from "./types.js";

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export function checked<T>(result: T | Fault): T {
  if (typeof result !== "object" || result === null || !("fault" in result)) return result;
  throw new LimpidError((JSON.parse(result.fault) as [Diagnostic])[0]);
}

export function json(result: Uint8Array | Fault): unknown {
  return JSON.parse(decoder.decode(checked(result)));
}

/** JSON has no NaN, so the core marks one. */
export function explanation(result: Uint8Array | Fault): Explanation {
  const revive = (_: string, value: unknown): unknown =>
    typeof value === "object" && value !== null && "nan" in value ? NaN : value;
  return JSON.parse(decoder.decode(checked(result)), revive) as Explanation;
}

export function ids(result: Uint8Array<ArrayBuffer> | Fault): Ids {
  return new Uint32Array(checked(result).buffer);
}

export function tree(result: WasmTree | Fault): PackedTree {
  const { nodes, labels, numbers, kinds } = checked(result);
  return {
    nodes: nodes.buffer,
    numbers: new Float64Array(numbers.buffer),
    kinds,
    labels: json(labels) as string[],
  };
}

export function bytesOf(view: ArrayBufferView): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}
