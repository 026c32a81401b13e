/** Programs run on the real engine, for tests that need its packed trees or its library. */
import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { onTestFinished } from "vitest";
import { createLocalEngine } from "../../web/engine/local.js";
import { dist } from "../support/server.js";

let engine;

/** A program may declare the files of datasets/ by name. */
export async function sessionOf(source, data) {
  engine ??= WebAssembly.compile(readFileSync(`${dist}/limpid.wasm`)).then(createLocalEngine);
  const load = (name) => readFile(new URL(`../../datasets/${name}`, import.meta.url));
  const session = await (await engine).open({ source, data }, { load });
  onTestFinished(() => session.dispose());
  return session;
}

export const resultOf = async (source) => (await sessionOf(source)).result;
