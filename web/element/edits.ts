import type { Cancellable, Ids, PackedTree, Session } from "../engine/types.js";
import { unpack, type Value } from "../engine/value.js";
import { toIds } from "../interaction/ids.js";
import type { Reruns } from "./reruns.js";

interface Edited {
  text: string;
  /** The cell as the file has it. */
  was: string;
}

type Cells = Map<number, Edited>;

/** The reader's "what if" changes to cells. */
export class Edits {
  /** While there are edits: what the result would be without them, if that is known. */
  unedited?: Value;
  private cells: Cells = new Map();

  /** `show` draws the session's result, and rejects if it cannot. */
  constructor(
    private readonly session: Session,
    private readonly reruns: Reruns,
    private readonly show: () => Promise<void>,
  ) {}

  get inputs(): Ids {
    return toIds([...this.cells.keys()]);
  }

  at(input: number): Edited | undefined {
    return this.cells.get(input);
  }

  /** Rejects, with everything as it was, if the text does not fit or breaks the program. */
  set(input: number, text: string, current: string, control?: AbortController): Promise<void> {
    return this.change((cells) => {
      const was = cells.get(input)?.was ?? current;
      if (text === was) cells.delete(input);
      else cells.set(input, { text, was });
    }, control);
  }

  reset(): Promise<void> {
    return this.change((cells) => cells.clear());
  }

  /** For when a control has changed. Finding the unedited result again takes two more runs. */
  async rebase(): Promise<void> {
    this.unedited = undefined;
    if (!this.cells.size || this.reruns.backlog) return;
    const unedited = await this.session.edit([]).catch(() => undefined);
    if (!unedited) return;
    await this.evaluate(this.cells);
    this.unedited = unpack(unedited);
  }

  /** Each change starts from the outcome of the last. */
  private change(alter: (cells: Cells) => void, control?: AbortController): Promise<void> {
    let [before, after] = [this.cells, this.cells];
    const apply = (signal: AbortSignal) => {
      [before, after] = [this.cells, new Map(this.cells)];
      if (!before.size) this.unedited = unpack(this.session.result);
      alter(after);
      return this.evaluate(after, { signal });
    };
    const show = () => {
      this.cells = after;
      return this.show();
    };
    const undo = () => this.evaluate((this.cells = before));
    return this.reruns.run({ apply, show, undo }, control);
  }

  private evaluate(cells: Cells, options?: Cancellable): Promise<PackedTree> {
    const edits = [...cells].map(([input, { text }]) => ({ input, text }));
    return this.session.edit(edits, options);
  }
}
