import type { ControlValues, Session } from "../../engine/types.js";
import type { Reruns } from "../reruns.js";

/**
 * A run that a newer value has made stale may still finish if it takes no longer than this. Were
 * each cancelled at once, a drag would draw nothing until it paused.
 */
const graceMs = 400;

interface Call {
  values: ControlValues;
  done: Promise<void>;
  stop: AbortController;
  started?: number;
  /** The later call for the same controls, once this one has been stopped in its favour. */
  successor?: Call;
}

/** Sets controls so that the latest value wins: one run is under way, and at most one waits. */
export class Setter {
  /** The latest unfinished call for each set of names. */
  private readonly calls = new Map<string, Call>();
  private last?: Call;

  /** `show` draws the session's result, and rejects if it cannot. */
  constructor(
    private readonly session: Session,
    private readonly reruns: Reruns,
    private readonly show: () => Promise<void>,
  ) {}

  /** A call that is overtaken settles as the one that overtook it does. */
  set(values: ControlValues): Promise<void> {
    const key = Object.keys(values).sort().join();
    const earlier = this.calls.get(key);
    if (earlier && earlier === this.last && earlier.started === undefined) {
      earlier.values = values;
      return earlier.done;
    }
    const call: Call = { values, stop: new AbortController(), done: Promise.resolve() };
    call.done = this.run(call)
      .catch((error: unknown) => {
        if (!call.successor) throw error;
        return call.successor.done;
      })
      .finally(() => this.calls.get(key) === call && this.calls.delete(key));
    this.calls.set(key, (this.last = call));
    if (earlier) {
      earlier.successor = call;
      const left = (earlier.started ?? -Infinity) + graceMs - performance.now();
      setTimeout(() => earlier.stop.abort(), Math.max(0, left));
    }
    return call.done;
  }

  private run(call: Call): Promise<void> {
    const { session, show } = this;
    let before: ControlValues = {};
    const apply = (signal: AbortSignal) => {
      call.started = performance.now();
      const named = session.controls.filter(({ name }) => Object.hasOwn(call.values, name));
      before = Object.fromEntries(named.map(({ name, value }) => [name, value]));
      return session.set(call.values, { signal });
    };
    return this.reruns.run({ apply, show, undo: () => session.set(before) }, call.stop);
  }
}
