/** The messages that carry an Engine and its Sessions between a page and a worker. */
import type { DecodeWithAddon } from "../formats/decode.js";
import { LimpidError } from "./error.js";
import type { Packed } from "./lzma.js";
import type { Content, Diagnostic, Engine, Progress, Request, Session } from "./types.js";

/** What a Worker, a worker's global scope and a MessagePort have in common. */
export interface Port {
  postMessage(message: unknown, transfer: Transferable[]): void;
  onmessage: ((event: MessageEvent) => void) | null;
}

/** The name that tells the embed, when it is loaded as a worker, to run the engine. */
export const workerName = "limpid-engine";

export type SessionState = Pick<Session, "result" | "datasets" | "warnings" | "controls">;
/** What an edit or a control can change. */
export type Outcome = Omit<SessionState, "datasets">;
export type SessionMethods = Omit<Session, keyof SessionState>;

/** A session goes by the id of the call that opened it. */
export interface EngineMethods extends Omit<Engine, "open"> {
  start(wasm: Packed): Promise<void>;
  open(request: Request, canLoad: boolean): Promise<SessionState>;
}

type CallsOf<Methods> = {
  [Name in keyof Methods]: Methods[Name] extends (...args: infer Args) => unknown
    ? { method: Name; args: Args }
    : never;
}[keyof Methods];

export type Call =
  | (CallsOf<EngineMethods> & { session?: undefined })
  | { session: number; method: keyof SessionMethods; args: unknown[] };

/** Errors lose their class and their own fields when cloned, so they travel in this form. */
export type Failure = { fault: Diagnostic } | { name: string; message: string };

export type ToEngine =
  | { type: "call"; id: number; call: Call }
  | { type: "abort"; id: number }
  | { type: "loaded"; ticket: number; content: Content | undefined }
  | { type: "notLoaded"; ticket: number; reason: string };

export type FromEngine =
  | { type: "listening" }
  | { type: "done"; id: number; value: unknown }
  | { type: "failed"; id: number; failure: Failure }
  | { type: "progress"; id: number; progress: Progress }
  | { type: "load"; id: number; ticket: number; path: string }
  /** Add-ons load on the page's side. It answers as it does for "load". */
  | { type: "decode"; ticket: number; args: Parameters<DecodeWithAddon> };

export function toFailure(error: unknown): Failure {
  if (error instanceof LimpidError) {
    const { message, summary, file, line, column } = error;
    return { fault: { message, summary, file, line, column } };
  }
  const { name, message } = error instanceof Error ? error : new Error(String(error));
  return { name, message };
}

export function fromFailure(failure: Failure): Error {
  if ("fault" in failure) return new LimpidError(failure.fault);
  return Object.assign(new Error(failure.message), { name: failure.name });
}
