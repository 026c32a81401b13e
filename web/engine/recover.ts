/**
 * A trap can leave the WebAssembly's memory in any state, so nothing in it is trusted afterwards.
 * The call that trapped fails. Later calls get a fresh instance, and every other session is
 * evaluated again there when it is next used, so that one figure cannot take down a page's others.
 */
import { LimpidError } from "./error.js";
import { forwardingSession, invokeOn } from "./forward.js";
import type { Outcome } from "./protocol.js";
import type { Content, ControlValues, Edit, Engine, Hooks, Request, Session } from "./types.js";

/** Each of these unwinds WebAssembly frames without running their clean-up. */
function isTrap(error: unknown): error is Error {
  if (error instanceof WebAssembly.RuntimeError) return true;
  return error instanceof Error && /call stack size|too much recursion/.test(error.message);
}

/** Loads each file once, so that a session evaluated again sees the data that it saw at first. */
function remembering(load: Hooks["load"]): Hooks["load"] {
  if (!load) return undefined;
  const files = new Map<string, Promise<Content>>();
  return (path) => {
    const content = files.get(path) ?? load(path);
    files.set(path, content);
    return content;
  };
}

export async function recoveringEngine(create: () => Promise<Engine>): Promise<Engine> {
  let current: Promise<Engine> | undefined = create();
  await current;

  async function attempt<T>(work: (engine: Engine) => Promise<T>): Promise<T> {
    // Work goes round again if another call trapped the instance while it was running.
    for (;;) {
      const instance = (current ??= create());
      try {
        const value = await work(await instance);
        if (instance === current) return value;
      } catch (error) {
        if (instance !== current) continue;
        if (!isTrap(error)) throw error;
        current = undefined;
        throw new LimpidError(
          `The engine stopped (${error.message}) and has been restarted. ` +
            "This is a fault in Limpid, unless the machine ran out of memory.",
        );
      }
    }
  }

  async function open(request: Request, hooks: Hooks = {}): Promise<Session> {
    const load = remembering(hooks.load);
    let edits: readonly Edit[] = [];
    let controls: ControlValues | undefined;
    let disposed = false;
    let home: Engine;
    let session: Promise<Session>;

    const reopen = async (engine: Engine): Promise<Session> => {
      const fresh = await engine.open(request, { load });
      if (edits.length > 0) await fresh.edit(edits);
      if (controls) await fresh.set(controls);
      return fresh;
    };

    const first = await attempt((engine) => {
      home = engine;
      return (session = engine.open(request, { ...hooks, load }));
    });
    return forwardingSession(first, (method, args, signal) =>
      attempt(async (engine) => {
        disposed ||= method === "dispose";
        if (home !== engine) {
          if (method === "dispose") return;
          if (disposed) throw new LimpidError("This figure has been disposed.");
          home = engine;
          session = reopen(engine);
        }
        const value = await invokeOn(await session, method, args, signal);
        if (method === "edit") edits = args[0] as readonly Edit[];
        if (method === "edit" || method === "set") {
          const now = (value as Outcome).controls;
          controls = Object.fromEntries(now.map(({ name, value }) => [name, value]));
        }
        return value;
      }),
    );
  }

  return {
    open,
    readTable: (file, options) => attempt((engine) => engine.readTable(file, options)),

    memory: () => attempt((engine) => engine.memory()),
  };
}
