import type { Selection, Session } from "../engine/types.js";
import type { Queries } from "../interaction/layer.js";

/** A change to a session: of its cells, or of its controls. */
export interface Rerun {
  /** If it rejects, the session is as it was. */
  apply(signal: AbortSignal): Promise<unknown>;
  /** Draws the session's result. It rejects, having changed nothing, if that cannot be drawn. */
  show(): Promise<void>;
  undo(): Promise<unknown>;
}

/** Makes changes one at a time, so that the session and what is on show keep in step. */
export class Reruns {
  /** Output ids mean the session's result, so these wait while the last one is still on show. */
  readonly queries: Queries;
  private readonly unfinished = new Set<AbortController>();
  private queue: Promise<unknown> = Promise.resolve();
  private showing?: Promise<unknown>;

  constructor(
    session: Session,
    private readonly onBusy: (busy: boolean) => void,
  ) {
    const inStep = <T>(ask: () => Promise<T>) => (this.showing ? this.showing.then(ask) : ask());
    this.queries = {
      linked: (picked: Selection) => inStep(() => session.linked(picked)),
      query: (name, ids) => inStep(() => session.query(name, ids)),
    };
  }

  /** Whether another change is waiting behind the one under way. */
  get backlog(): boolean {
    return this.unfinished.size > 1;
  }

  run(rerun: Rerun, control = new AbortController()): Promise<void> {
    if (this.unfinished.add(control).size === 1) this.onBusy(true);
    const done = this.queue
      .then(async () => {
        control.signal.throwIfAborted();
        await rerun.apply(control.signal);
        const shown = rerun.show().catch(async (error: unknown) => {
          await rerun.undo();
          throw error;
        });
        this.showing = shown.catch(() => undefined);
        await shown;
      })
      .finally(() => {
        this.showing = undefined;
        this.unfinished.delete(control);
        if (!this.unfinished.size) this.onBusy(false);
      });
    this.queue = done.catch(() => undefined);
    return done;
  }

  /** Each unfinished change rejects with an AbortError. */
  cancel(): void {
    for (const control of this.unfinished) control.abort();
  }
}
