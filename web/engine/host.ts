/** The engine's end of the protocol. */
import type { DecodeWithAddon } from "../formats/decode.js";
import { LimpidError } from "./error.js";
import { apply, invokeOn, outcomeOf } from "./forward.js";
import type { Packed } from "./lzma.js";
import { toFailure } from "./protocol.js";
import type { Call, FromEngine, Port, SessionState, ToEngine } from "./protocol.js";
import type { Content, Engine, Request, Session } from "./types.js";

/** These answers are sets of ids made for the one caller, so their buffers can be given away. */
const freshIds = new Set<string>(["query", "linked", "order", "inputsOf"]);

function buffersOf(value: unknown): Transferable[] {
  const arrays: unknown[] = ArrayBuffer.isView(value) ? [value] : Object.values(value ?? {});
  return [...new Set(arrays.filter((item) => ArrayBuffer.isView(item)).map((ids) => ids.buffer))];
}

export function hostEngine(
  port: Port,
  create: (wasm: Packed, decodeWithAddon: DecodeWithAddon) => Promise<Engine>,
): void {
  let engine: Engine;
  let nextTicket = 0;
  const sessions = new Map<number, Session>();
  const running = new Map<number, AbortController>();
  const loading = new Map<number, [(content?: Content) => void, (error: Error) => void]>();

  const send = (message: FromEngine, transfer: Transferable[] = []) =>
    port.postMessage(message, transfer);

  const askCaller = (message: (ticket: number) => FromEngine) =>
    new Promise<Content | undefined>((resolve, reject) => {
      loading.set(nextTicket, [resolve, reject]);
      send(message(nextTicket++));
    });

  const decodeWithAddon: DecodeWithAddon = (...args) =>
    askCaller((ticket) => ({ type: "decode", ticket, args })) as Promise<Uint8Array | undefined>;

  async function open(
    id: number,
    signal: AbortSignal,
    request: Request,
    canLoad: boolean,
  ): Promise<SessionState> {
    const load = (path: string) =>
      askCaller((ticket) => ({ type: "load", id, ticket, path })) as Promise<Content>;
    const session = await engine.open(request, {
      load: canLoad ? load : undefined,
      onProgress: (progress) => send({ type: "progress", id, progress }),
      signal,
    });
    sessions.set(id, session);
    return { ...outcomeOf(session), datasets: session.datasets };
  }

  async function perform(id: number, call: Call, signal: AbortSignal): Promise<unknown> {
    if (call.session !== undefined) {
      const session = sessions.get(call.session);
      if (call.method === "dispose") sessions.delete(call.session);
      else if (!session) throw new LimpidError("This figure has been disposed.");
      return session && invokeOn(session, call.method, call.args, signal);
    }
    if (call.method === "open") return open(id, signal, ...call.args);
    if (call.method !== "start") return apply(engine, call.method, call.args);
    engine = await create(...call.args, decodeWithAddon);
    return undefined;
  }

  async function answer(id: number, call: Call): Promise<void> {
    const controller = new AbortController();
    running.set(id, controller);
    try {
      const value = await perform(id, call, controller.signal);
      send({ type: "done", id, value }, freshIds.has(call.method) ? buffersOf(value) : []);
    } catch (error) {
      send({ type: "failed", id, failure: toFailure(error) });
    } finally {
      running.delete(id);
    }
  }

  port.onmessage = ({ data: message }: MessageEvent<ToEngine>) => {
    if (message.type === "call") void answer(message.id, message.call);
    else if (message.type === "abort") running.get(message.id)?.abort();
    else {
      const [resolve, reject] = loading.get(message.ticket) ?? [];
      loading.delete(message.ticket);
      if (message.type === "loaded") resolve?.(message.content);
      else reject?.(new Error(message.reason));
    }
  };
  send({ type: "listening" });
}
