import type { Selection, Session } from "../engine/types.js";
import { combine, isEmpty, nothing, same, without } from "./ids.js";
import { Latest } from "./latest.js";

export type LayerName = "hover" | "pinned";
export type Queries = Pick<Session, "linked" | "query">;

/** What one layer lights. */
export interface Highlight {
  picked: Selection;
  /** What the paper's queries found. It may overlap `picked`. */
  linked: Selection;
  /** What could change the pick, or be changed by it, without being linked to it. */
  steered: Selection;
}

export interface LayerHooks {
  /** `pick` announces the answer to a pick; `detail` is any other change in what is lit. */
  onChange(cause: "pick" | "detail"): void;
  onError(error: unknown): void;
}

/** A pick and its links appear together, unless the links take longer than this. */
const patienceMs = 150;
/** A pointer that is only passing over asks nothing about influence. */
const dwellMs = 120;

/** One selection, from the reader's pick through the queries to its highlight. */
export class Layer {
  /** The newest pick. `shown` follows once the engine has answered. */
  picked = nothing;
  shown: Highlight = { picked: nothing, linked: nothing, steered: nothing };

  private readonly links: Latest;
  private readonly influences: Latest;
  private timer?: ReturnType<typeof setTimeout>;
  private steering = false;
  private follows = true;
  private answered = true;

  constructor(
    private readonly queries: Queries,
    private readonly hooks: LayerHooks,
  ) {
    this.links = new Latest((error) => hooks.onError(error));
    this.influences = new Latest((error) => hooks.onError(error));
  }

  /** With `follow` off, the pick alone is lit and no links are sought. */
  pick(picked: Selection, follow = true): void {
    if (same(picked, this.picked) && follow === this.follows) return;
    this.follows = follow;
    this.replace(picked);
  }

  /**
   * Picks nothing, but shows it a moment later. A pointer that goes straight from one chart to
   * another then does not make the whole figure light up and dim again on the way.
   */
  leave(): void {
    if (isEmpty(this.picked)) return;
    this.stop();
    this.picked = nothing;
    this.timer = setTimeout(() => this.answer(nothing));
    this.answered = false;
  }

  /** Ends a pick that was made with `follow` off, and leaves any other alone. */
  withdraw(): void {
    if (!this.follows) this.pick(nothing);
  }

  /** Asks even if the pick is the same, for when the graph is not. */
  replace(picked: Selection): void {
    this.stop();
    this.picked = picked;
    if (isEmpty(picked) || !this.follows) return this.answer(nothing);
    this.answered = false;
    this.timer = setTimeout(() => {
      this.show({ picked, linked: nothing, steered: nothing }, "detail");
    }, patienceMs);
    this.links.ask(
      () => this.queries.linked(picked),
      (linked) => this.answer(linked),
    );
  }

  /** Influence is opt-in because the first such query evaluates the program again. */
  setSteering(on: boolean): void {
    if (on === this.steering) return;
    this.steering = on;
    if (!this.answered) return;
    this.stop();
    if (on) this.steer();
    else this.show({ ...this.shown, steered: nothing }, "detail");
  }

  /** Resolves when the newest pick has been answered. */
  settled(): Promise<void> {
    return this.links.settled();
  }

  stop(): void {
    clearTimeout(this.timer);
    this.links.drop();
    this.influences.drop();
  }

  private answer(linked: Selection): void {
    clearTimeout(this.timer);
    this.answered = true;
    this.show({ picked: this.picked, linked, steered: nothing }, "pick");
    if (this.steering) this.timer = setTimeout(() => this.steer(), dwellMs);
  }

  private steer(): void {
    const { picked, linked } = this.shown;
    if (isEmpty(picked) || !this.follows) return;
    const { inputs, outputs } = picked;
    this.influences.ask(
      async () => ({
        inputs: outputs.length ? await this.queries.query("influences", outputs) : outputs,
        outputs: inputs.length ? await this.queries.query("influencedBy", inputs) : inputs,
      }),
      (found) => {
        const steered = combine(combine(found, linked, without), picked, without);
        this.show({ picked, linked, steered }, "detail");
      },
    );
  }

  private show(highlight: Highlight, cause: "pick" | "detail"): void {
    this.shown = highlight;
    this.hooks.onChange(cause);
  }
}
