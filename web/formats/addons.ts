/** Runs the decoders, which are add-ons, and so load in Node or on a page's own thread. */
import { loadAddon } from "../addons/registry.js";
import type { Decoder, DecodeWithAddon } from "./decode.js";

export const decodeHere: DecodeWithAddon = async (format, ...args) => {
  const { decode }: { decode: Decoder } = await loadAddon(format);
  return decode(...args);
};

const workerCode = (addon: string): string =>
  `onmessage=e=>(${addon})().decode(...e.data).then(b=>postMessage([b],b?[b.buffer]:[]),e=>postMessage([,e.message]))`;

/**
 * For a page that allows workers from blobs. An add-on's script is one function that refers to
 * nothing outside itself, so its text can be a worker's. If a bundler has rewritten it so that it
 * cannot, it runs here instead, where it gives way to the page between pieces of its work.
 */
export const decodeInWorker: DecodeWithAddon = async (format, ...args) => {
  await loadAddon(format);
  const { limpidAddons } = globalThis as { limpidAddons?: Record<string, () => unknown> };
  const url = URL.createObjectURL(
    new Blob([workerCode(String(limpidAddons?.[format]))], { type: "text/javascript" }),
  );
  const worker = new Worker(url);
  return new Promise<Uint8Array | undefined>((resolve, reject) => {
    worker.onmessage = ({ data: [packed, fault] }: MessageEvent<[Uint8Array?, string?]>) =>
      fault === undefined ? resolve(packed) : reject(new Error(fault));
    worker.onerror = (event) => {
      event.preventDefault();
      resolve(decodeHere(format, ...args));
    };
    worker.postMessage(args);
  }).finally(() => {
    worker.terminate();
    URL.revokeObjectURL(url);
  });
};
