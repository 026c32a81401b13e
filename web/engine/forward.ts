/** A Session's methods as calls by name, so that a layer can pass them all on in one place. */
import type { Outcome, SessionMethods, SessionState } from "./protocol.js";
import type { Cancellable, Session } from "./types.js";

/** The signal is kept apart from the arguments, since it cannot be sent to a worker. */
export type Invoke = (
  method: keyof SessionMethods,
  args: unknown[],
  signal?: AbortSignal,
) => Promise<unknown>;

/** Calls a method by name. The protocol's types have already paired the name with its arguments. */
export function apply<T>(target: T, method: keyof T, args: unknown[]): Promise<unknown> {
  return (target[method] as (...args: unknown[]) => Promise<unknown>)(...args);
}

export function outcomeOf({ result, warnings, controls }: Outcome): Outcome {
  return { result, warnings, controls };
}

/** The far end of a forwarding session. A change answers with its whole Outcome. */
export async function invokeOn(
  session: Session,
  ...[method, args, signal]: Parameters<Invoke>
): Promise<unknown> {
  const changes = method === "edit" || method === "set";
  const cancellable = changes || method === "explain";
  const value = await apply(session, method, cancellable ? [...args, { signal }] : args);
  return changes ? outcomeOf(session) : value;
}

/** A Session that hands every call to `invoke`. */
export function forwardingSession(state: SessionState, invoke: Invoke): Session {
  const forward = <Name extends keyof SessionMethods>(method: Name) =>
    ((...args: unknown[]) => invoke(method, args)) as Session[Name];
  const change =
    (method: "edit" | "set") =>
    async (what: unknown, { signal }: Cancellable = {}) =>
      Object.assign(session, (await invoke(method, [what], signal)) as Outcome).result;
  const session: Session = {
    ...outcomeOf(state),
    datasets: state.datasets,
    query: forward("query"),
    queryPaths: forward("queryPaths"),
    linked: forward("linked"),
    usedInputs: forward("usedInputs"),
    neededInputs: forward("neededInputs"),
    keyColumns: forward("keyColumns"),
    rows: forward("rows"),
    column: forward("column"),
    order: forward("order"),
    explain: (output, { signal } = {}) =>
      invoke("explain", [output], signal) as ReturnType<Session["explain"]>,
    expand: forward("expand"),
    inputsOf: forward("inputsOf"),
    locate: forward("locate"),
    edit: change("edit"),
    set: change("set"),
    dispose: forward("dispose"),
  };
  return session;
}
