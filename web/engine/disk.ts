/** The engine and its files in Node, where it runs on the calling thread. */
import { open } from "node:fs/promises";
import { createRequire } from "node:module";
import path from "node:path";
import { base64 } from "#wasm-bytes";
import { decodeHere } from "../formats/addons.js";
import { LimpidError } from "./error.js";
import { createLocalEngine } from "./local.js";
import { recoveringEngine } from "./recover.js";
import type { Engine } from "./types.js";

/** A file of the installed package, for the command. The API does without. */
export function packageFile(name: string): string {
  return path.join(createRequire(import.meta.url).resolve("limpid-viz/package.json"), "..", name);
}

const reasons: Record<string, string | undefined> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  ENOSPC: "the disk is full",
};

/** Why a file could not be used, without the system call's name or the path. */
export function reasonOf(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return reasons[code] ?? message;
}

/** The readers' own limit, checked here as well so that a huge file is not first read in full. */
export const mostBytes = 600_000_000;

export async function loadFromDisk(file: string): Promise<Uint8Array> {
  if (/^https?:\/\//.test(file)) throw new Error("only local files are read, so download it first");
  let handle;
  try {
    handle = await open(file);
    const { size } = await handle.stat();
    if (size > mostBytes) {
      const megabytes = (bytes: number) => Math.ceil(bytes / 1e6).toLocaleString("en");
      throw new Error(`it has ${megabytes(size)} MB, and the limit is ${megabytes(mostBytes)} MB`);
    }
    return await handle.readFile();
  } catch (error) {
    throw new Error(reasonOf(error), { cause: error });
  } finally {
    await handle?.close();
  }
}

/** For a file that the user named, where there is no declaration for the message to point at. */
export function loadOrExplain(file: string): Promise<Uint8Array> {
  return loadFromDisk(file).catch((error: unknown) => {
    throw cannotRead(file, error);
  });
}

export function cannotRead(file: string, error: unknown): LimpidError {
  return new LimpidError(`Cannot read ${file}: ${(error as Error).message}.`);
}

async function start(): Promise<Engine> {
  const wasm = await WebAssembly.compile(Buffer.from(base64, "base64"));
  return recoveringEngine(() => createLocalEngine(wasm, decodeHere));
}

let engine: Promise<Engine> | undefined;

export function nodeEngine(): Promise<Engine> {
  return (engine ??= start());
}
