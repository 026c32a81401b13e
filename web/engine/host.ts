/** The engine's end of the protocol. */
import { LimpidError } from "./error.js";
import { apply } from "./forward.js";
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

export function hostEngine(port: Port, create: (wasm: Packed) => Promise<Engine>): void {
  let engine: Engine;
  let nextTicket = 0;
  const sessions = new Map<number, Session>();
  const opening = new Map<number, AbortController>();
  const loading = new Map<number, [(content: Content) => void, (error: Error) => void]>();

  const send = (message: FromEngine, transfer: Transferable[] = []) =>
    port.postMessage(message, transfer);

  async function open(id: number, request: Request, canLoad: boolean): Promise<SessionState> {
    const load = (path: string) =>
      new Promise<Content>((resolve, reject) => {
        loading.set(nextTicket, [resolve, reject]);
        send({ type: "load", id, ticket: nextTicket++, path });
      });
    const controller = new AbortController();
    opening.set(id, controller);
    try {
      const session = await engine.open(request, {
        load: canLoad ? load : undefined,
        onProgress: (progress) => send({ type: "progress", id, progress }),
        signal: controller.signal,
      });
      sessions.set(id, session);
      return { result: session.result, datasets: session.datasets, warnings: session.warnings };
    } finally {
      opening.delete(id);
    }
  }

  async function perform(id: number, call: Call): Promise<unknown> {
    if (call.session !== undefined) {
      const session = sessions.get(call.session);
      if (call.method === "dispose") sessions.delete(call.session);
      else if (!session) throw new LimpidError("This figure has been disposed.");
      return session && apply(session, call.method, call.args);
    }
    if (call.method === "open") return open(id, ...call.args);
    if (call.method !== "start") return apply(engine, call.method, call.args);
    engine = await create(...call.args);
    return undefined;
  }

  async function answer(id: number, call: Call): Promise<void> {
    try {
      const value = await perform(id, call);
      send({ type: "done", id, value }, freshIds.has(call.method) ? buffersOf(value) : []);
    } catch (error) {
      send({ type: "failed", id, failure: toFailure(error) });
    }
  }

  port.onmessage = ({ data: message }: MessageEvent<ToEngine>) => {
    if (message.type === "call") void answer(message.id, message.call);
    else if (message.type === "abort") opening.get(message.id)?.abort();
    else {
      const [resolve, reject] = loading.get(message.ticket) ?? [];
      loading.delete(message.ticket);
      if (message.type === "loaded") resolve?.(message.content);
      else reject?.(new Error(message.reason));
    }
  };
  send({ type: "listening" });
}
