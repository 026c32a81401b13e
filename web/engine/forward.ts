import type { SessionMethods, SessionState } from "./protocol.js";
import type { Session } from "./types.js";

export type Invoke = (method: keyof SessionMethods, args: unknown[]) => Promise<unknown>;

/** Calls a method by name. The protocol's types have already paired the name with its arguments. */
export function apply<T>(target: T, method: keyof T, args: unknown[]): Promise<unknown> {
  return (target[method] as (...args: unknown[]) => Promise<unknown>)(...args);
}

/** A Session that hands every call to `invoke`. */
export function forwardingSession(state: SessionState, invoke: Invoke): Session {
  const forward = <Name extends keyof SessionMethods>(method: Name) =>
    ((...args: unknown[]) => invoke(method, args)) as Session[Name];
  const session: { -readonly [Key in keyof Session]: Session[Key] } = {
    result: state.result,
    datasets: state.datasets,
    warnings: state.warnings,
    query: forward("query"),
    queryPaths: forward("queryPaths"),
    linked: forward("linked"),
    usedInputs: forward("usedInputs"),
    rows: forward("rows"),
    order: forward("order"),
    explain: forward("explain"),
    expand: forward("expand"),
    inputsOf: forward("inputsOf"),
    edit: async (edits) => (session.result = await forward("edit")(edits)),
    dispose: forward("dispose"),
  };
  return session;
}
