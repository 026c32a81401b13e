/** Programs run on the real engine, for tests that need its packed trees or its library. */
import { readFileSync } from "node:fs";
import { onTestFinished } from "vitest";
import { createLocalEngine } from "../../web/engine/local.js";
import { dist } from "../support/server.js";

let engine;

export async function resultOf(source) {
  engine ??= WebAssembly.compile(readFileSync(`${dist}/limpid.wasm`)).then(createLocalEngine);
  const session = await (await engine).open({ source });
  onTestFinished(() => session.dispose());
  return session.result;
}
