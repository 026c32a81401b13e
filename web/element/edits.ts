import type { Ids, Session } from "../engine/types.js";
import { unpack, type Value } from "../engine/value.js";
import { toIds } from "../interaction/ids.js";

interface Edited {
  text: string;
  /** The cell as the file has it. */
  was: string;
}

/** The reader's "what if" changes to cells. */
export class Edits {
  private cells = new Map<number, Edited>();
  private queue: Promise<unknown> = Promise.resolve();

  /** `prepare` throws if it cannot draw a result, and otherwise returns the step that shows it. */
  constructor(
    private readonly session: Session,
    private readonly prepare: (result: Value) => () => Promise<void>,
  ) {}

  get inputs(): Ids {
    return toIds([...this.cells.keys()]);
  }

  at(input: number): Edited | undefined {
    return this.cells.get(input);
  }

  /** Rejects, with everything as it was, if the text does not fit or breaks the program. */
  set(input: number, text: string, current: string): Promise<void> {
    return this.change((cells) => {
      const was = cells.get(input)?.was ?? current;
      if (text === was) cells.delete(input);
      else cells.set(input, { text, was });
    });
  }

  reset(): Promise<void> {
    return this.change((cells) => cells.clear());
  }

  /** One change at a time, each starting from the outcome of the last. */
  private change(alter: (cells: Map<number, Edited>) => void): Promise<void> {
    const done = this.queue.then(async () => {
      const cells = new Map(this.cells);
      alter(cells);
      const result = await this.evaluate(cells);
      let show;
      try {
        show = this.prepare(result);
      } catch (error) {
        await this.prepare(await this.evaluate(this.cells))();
        throw error;
      }
      this.cells = cells;
      await show();
    });
    this.queue = done.catch(() => undefined);
    return done;
  }

  private async evaluate(cells: Map<number, Edited>): Promise<Value> {
    return unpack(
      await this.session.edit([...cells].map(([input, { text }]) => ({ input, text }))),
    );
  }
}
