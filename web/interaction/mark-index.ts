import type { Ids } from "../engine/types.js";
import type { Marks } from "../views/drawing.js";
import { has, toIds, within } from "./ids.js";

/** A panel's ids are a small part of an article's, so they are kept in pages of this many bits. */
const pageBits = 12;
const inPage = 2 ** pageBits - 1;

/** Finds a panel's marks from output ids, at the cost of the ids asked about. */
export class MarkIndex {
  private first = Infinity;
  private end = 0;
  /** For each id, the first mark that holds it, counted from 1. */
  private readonly pages: (Uint32Array | undefined)[] = [];
  /** The later marks, for the few ids that several share. */
  private readonly sharers = new Map<number, number[]>();

  constructor(private readonly marks: Pick<Marks, "count" | "scalars">) {
    for (let mark = 0; mark < marks.count; mark++) {
      for (const id of marks.scalars(mark)) this.add(id, mark);
    }
  }

  /** The marks that hold any of the outputs. */
  touching(outputs: Ids): Ids {
    const found: number[] = [];
    for (const id of within(outputs, this.first, this.end)) {
      const owner = this.pages[id >>> pageBits]?.[id & inPage];
      if (!owner) continue;
      if (found.at(-1) !== owner - 1) found.push(owner - 1);
      if (this.sharers.size) for (const mark of this.sharers.get(id) ?? []) found.push(mark);
    }
    return toIds(found);
  }

  /** The marks that hold nothing but the outputs. */
  covered(outputs: Ids): Ids {
    return this.touching(outputs).filter((mark) =>
      this.marks.scalars(mark).every((id) => has(outputs, id)),
    );
  }

  private add(id: number, mark: number): void {
    const page = (this.pages[id >>> pageBits] ??= new Uint32Array(inPage + 1));
    if (!page[id & inPage]) page[id & inPage] = mark + 1;
    else if (!this.sharers.get(id)?.push(mark)) this.sharers.set(id, [mark]);
    if (id < this.first) this.first = id;
    if (id >= this.end) this.end = id + 1;
  }
}
