/** dist/limpid.js: the elements and the JS API in one script, which can also be its own worker. */
import { runEngine } from "#engine";
import "./element/index.js";
import { createApi } from "./engine/figure.js";
import { workerName } from "./engine/protocol.js";
import { sharedEngine } from "./engine/shared.js";

async function load(path: string): Promise<ArrayBuffer> {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.arrayBuffer();
}

export type * from "./element/index.js";
export * from "./engine/exports.js";
export const { evaluate, readTable } = createApi(sharedEngine, { load });
/** @internal For the playground. */
export { sharedEngine };

if ("WorkerGlobalScope" in globalThis && self.name === workerName) {
  runEngine(self as unknown as MessagePort);
}
