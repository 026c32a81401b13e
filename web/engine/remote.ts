/** The caller's end of the protocol. Arguments are copied, so the caller keeps its own data. */
import { decodeHere } from "../formats/addons.js";
import { LimpidError } from "./error.js";
import { forwardingSession } from "./forward.js";
import type { Packed } from "./lzma.js";
import { fromFailure, toFailure } from "./protocol.js";
import type { Call, EngineMethods, FromEngine, Port, SessionState, ToEngine } from "./protocol.js";
import type { Content, Engine, Hooks, Request, Session } from "./types.js";

interface Waiting {
  resolve(value: unknown): void;
  reject(error: unknown): void;
  hooks?: Hooks;
}

/** A copy that can be cloned, of data held in a framework's reactive proxies. */
function plain(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Date || value instanceof ArrayBuffer || ArrayBuffer.isView(value)) {
    return value;
  }
  if (Array.isArray(value)) return value.map(plain);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item)]));
}

/** Starts the engine that `hostEngine` serves on the other end of the port. */
export async function connectEngine(
  port: Port,
  wasm: Packed,
  decode = decodeHere,
): Promise<Engine> {
  let nextId = 0;
  const waiting = new Map<number, Waiting>();

  function send(message: ToEngine): void {
    try {
      port.postMessage(message, []);
    } catch {
      try {
        port.postMessage(plain(message), []);
      } catch (error) {
        throw new LimpidError(`Data must be JSON values or files: ${(error as Error).message}`);
      }
    }
  }

  function call(id: number, call: Call, hooks?: Hooks): Promise<unknown> {
    return new Promise((resolve, reject) => {
      send({ type: "call", id, call });
      waiting.set(id, { resolve, reject, hooks });
    });
  }

  /** Waits for the engine's word even when cancelled, since a change may have been made by then. */
  async function cancellable(what: Call, signal?: AbortSignal): Promise<unknown> {
    signal?.throwIfAborted();
    const id = nextId++;
    const abort = () => send({ type: "abort", id });
    signal?.addEventListener("abort", abort);
    try {
      return await call(id, what);
    } catch (error) {
      signal?.throwIfAborted();
      throw error;
    } finally {
      signal?.removeEventListener("abort", abort);
    }
  }

  const forward = <Name extends keyof EngineMethods>(method: Name) =>
    ((...args: unknown[]) => call(nextId++, { method, args } as Call)) as EngineMethods[Name];

  async function supply(
    ticket: number,
    content: () => Promise<Content | undefined> | undefined,
  ): Promise<void> {
    try {
      const coming = content();
      if (!coming) throw new Error("the evaluation has ended");
      send({ type: "loaded", ticket, content: await coming });
    } catch (error) {
      const failure = toFailure(error);
      const reason = "fault" in failure ? failure.fault.message : failure.message;
      send({ type: "notLoaded", ticket, reason });
    }
  }

  function open(request: Request, hooks: Hooks = {}): Promise<Session> {
    return new Promise((resolve, reject) => {
      const { signal } = hooks;
      signal?.throwIfAborted();
      const id = nextId++;
      // The caller hears at once, although the engine stops only at the end of its slice.
      const abort = () => {
        send({ type: "abort", id });
        reject(signal?.reason as Error);
      };
      signal?.addEventListener("abort", abort);
      call(id, { method: "open", args: [request, hooks.load !== undefined] }, hooks)
        .then(async (state) => {
          const session = forwardingSession(state as SessionState, (method, args, signal) =>
            cancellable({ session: id, method, args }, signal),
          );
          if (signal?.aborted) await session.dispose();
          else resolve(session);
        })
        .catch(reject)
        .finally(() => signal?.removeEventListener("abort", abort));
    });
  }

  port.onmessage = ({ data: message }: MessageEvent<FromEngine>) => {
    if (message.type === "listening") return;
    if (message.type === "decode") {
      return void supply(message.ticket, () => decode(...message.args));
    }
    const caller = waiting.get(message.id);
    const hooks = caller?.hooks?.signal?.aborted ? undefined : caller?.hooks;
    if (message.type === "progress") hooks?.onProgress?.(message.progress);
    else if (message.type === "load")
      void supply(message.ticket, () => hooks?.load?.(message.path));
    else {
      waiting.delete(message.id);
      if (message.type === "done") caller?.resolve(message.value);
      else caller?.reject(fromFailure(message.failure));
    }
  };

  await forward("start")(wasm);
  return {
    open,
    readTable: forward("readTable"),

    memory: forward("memory"),
  };
}
