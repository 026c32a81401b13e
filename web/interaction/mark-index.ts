import type { Ids } from "../engine/types.js";
import type { Marks } from "../views/drawing.js";
import { has, toIds, within } from "./ids.js";

/** Finds a panel's marks from output ids, at the cost of the ids asked about. */
export class MarkIndex {
  private readonly first: number;
  /** For each id from `first`, its latest entry, counted from 1. Entries chain through `earlier`. */
  private readonly latest: Uint32Array;
  private readonly earlier: number[] = [0];
  private readonly owner: number[] = [0];

  constructor(private readonly marks: Pick<Marks, "count" | "scalars">) {
    const ids = [0];
    let first = Infinity;
    let end = 0;
    for (let mark = 0; mark < marks.count; mark++) {
      for (const id of marks.scalars(mark)) {
        ids.push(id);
        this.owner.push(mark);
        first = Math.min(first, id);
        end = Math.max(end, id + 1);
      }
    }
    this.first = Math.min(first, end);
    this.latest = new Uint32Array(end - this.first);
    for (let entry = 1; entry < ids.length; entry++) {
      const slot = (ids[entry] ?? 0) - this.first;
      this.earlier.push(this.latest[slot] ?? 0);
      this.latest[slot] = entry;
    }
  }

  /** The marks that hold any of the outputs. */
  touching(outputs: Ids): Ids {
    const found: number[] = [];
    for (const id of within(outputs, this.first, this.first + this.latest.length)) {
      for (let entry = this.latest[id - this.first]; entry; entry = this.earlier[entry]) {
        found.push(this.owner[entry] ?? 0);
      }
    }
    return toIds(found);
  }

  /** The marks that hold nothing but the outputs. */
  covered(outputs: Ids): Ids {
    return this.touching(outputs).filter((mark) =>
      this.marks.scalars(mark).every((id) => has(outputs, id)),
    );
  }
}
