/** The one engine that all of a page's figures use, on the best thread that the page allows. */
import { packedWasm, runEngine } from "#engine";
import { decodeInWorker } from "../formats/addons.js";
import { LimpidError } from "./error.js";
import { workerName } from "./protocol.js";
import type { Port } from "./protocol.js";
import { connectEngine } from "./remote.js";
import type { Engine } from "./types.js";

/** Gives nothing if the page bars the worker, which browsers report at once or as an event. */
function startWorker(url: string, type: WorkerType): Promise<Port | undefined> {
  return new Promise<Port | undefined>((resolve) => {
    const worker = new Worker(url, { type, name: workerName });
    worker.onmessage = () => {
      worker.onerror = null;
      resolve(worker);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      worker.terminate();
      resolve(undefined);
    };
  }).catch(() => undefined);
}

/** Needs no second download, and works from disk, from another origin and inside any bundle. */
async function blobWorker(): Promise<Port | undefined> {
  const code = new Blob([`(${runEngine.toString()})(self)`], { type: "text/javascript" });
  const url = URL.createObjectURL(code);
  const worker = await startWorker(url, "classic");
  URL.revokeObjectURL(url);
  return worker;
}

/** `script-src 'self'` bars blobs but allows this script itself, unless it is in another's bundle. */
async function scriptWorker(): Promise<Port | undefined> {
  const url = import.meta.url;
  const standsAlone = /\/limpid\.js(\?|$)/.test(url) && url.startsWith(`${location.origin}/`);
  return standsAlone ? startWorker(url, "module") : undefined;
}

/** The engine yields between slices of work, so the page stays alive here too. */
function thisThread(): Port {
  const { port1, port2 } = new MessageChannel();
  runEngine(port2);
  return port1;
}

async function connect(): Promise<Engine> {
  // For sites that would rather not have a refused attempt in their policy's reports.
  const setting = /[?&]worker=(\w+)/.exec(import.meta.url)?.[1];
  const attempts = { none: [], self: [scriptWorker] }[setting ?? ""] ?? [blobWorker, scriptWorker];
  for (const attempt of attempts) {
    const port = await attempt();
    if (port)
      return connectEngine(port, packedWasm, attempt === blobWorker ? decodeInWorker : undefined);
  }
  return connectEngine(thisThread(), packedWasm);
}

async function start(): Promise<Engine> {
  try {
    return await connect();
  } catch (error) {
    const { message } = error as Error;
    const advice = /Content.Security.Policy|CSP|unsafe-eval/i.test(message)
      ? "This page's Content-Security-Policy bars WebAssembly: add 'wasm-unsafe-eval' to script-src."
      : `This browser could not run it (${message}).`;
    throw new LimpidError(`Limpid's engine did not start. ${advice}`);
  }
}

let engine: Promise<Engine> | undefined;

export function sharedEngine(): Promise<Engine> {
  return (engine ??= start());
}
