/**
 * A place in a spec. Every property that the translator takes is ticked off in a ledger, so that
 * audit.ts can account for the rest: nothing is ignored because nobody thought of it.
 */
import type { Scalar } from "../code/code.js";
import { isList, isObject, type JsonObject, member, pointerTo, valueAt } from "./json.js";
import { Refusal } from "./refusal.js";

/** Starts the keys under which normalise.ts records where things were written. */
export const ORIGIN = "\0";
/** The one key of an object that stands in for a part which the normaliser is not shown. */
export const AS_WRITTEN = "\0\0";

export class Ledger {
  readonly opened = new Map<JsonObject, { part: Part; taken: Set<string> }>();
  /** The pointers of styling that was left out. */
  readonly dropped = new Set<string>();
  readonly notes = new Set<string>();

  constructor(readonly written: unknown) {}

  /** The part of the spec as written. */
  at(pointer: string): Part {
    const role = pointer.slice(pointer.lastIndexOf("/") + 1);
    return new Part(this, valueAt(this.written, pointer), pointer, role, true);
  }
}

export class Part {
  /**
   * @param role The key that holds it, or that holds the list that it is in.
   * @param isWritten False if the normaliser made it. Its pointer is then that of its cause.
   */
  constructor(
    private readonly ledger: Ledger,
    readonly value: unknown,
    readonly pointer: string,
    readonly role: string,
    readonly isWritten: boolean,
  ) {
    if (isObject(value) && !ledger.opened.has(value)) {
      ledger.opened.set(value, { part: this, taken: new Set() });
    }
  }

  /** Takes a property, which the caller then answers for. */
  get(key: string): Part | undefined {
    const value = this.peek(key);
    if (value === undefined || !isObject(this.value)) return undefined;
    this.ledger.opened.get(this.value)?.taken.add(key);
    return this.child(key, value, key);
  }

  /** As `get`, but a null counts as absent. */
  given(key: string): Part | undefined {
    const part = this.get(key);
    return part?.value === null ? undefined : part;
  }

  need(key: string): Part {
    return this.given(key) ?? this.refuse(`it needs "${key}".`);
  }

  /** Looks at a property without taking it. */
  peek(key: string): unknown {
    return isObject(this.value) ? member(this.value, key) : undefined;
  }

  has(key: string): boolean {
    return this.peek(key) !== undefined;
  }

  keys(): string[] {
    const keys = isObject(this.value) ? Object.keys(this.value) : [];
    return keys.filter((key) => !key.startsWith(ORIGIN) && this.has(key));
  }

  /** The items of a list. Anything else is a list of one. */
  items(): Part[] {
    if (!isList(this.value)) return [this];
    return this.value.map((item, i) => this.child(String(i), item, this.role));
  }

  /** The items of a property that may be absent. */
  all(key: string): Part[] {
    return this.given(key)?.items() ?? [];
  }

  text(): string {
    return typeof this.value === "string" ? this.value : this.refuse("it must be a text.");
  }

  number(): number {
    return typeof this.value === "number" ? this.value : this.refuse("it must be a number.");
  }

  flag(): boolean {
    return typeof this.value === "boolean" ? this.value : this.refuse("it must be true or false.");
  }

  scalar(): Scalar {
    if (typeof this.value !== "object" || this.value === null) return this.value as Scalar;
    return this.refuse("it must be a number, a text, true, false or null.");
  }

  /** What a table of the supported words gives for this one. */
  among<T>(table: Record<string, T>): T {
    const word = this.text();
    return (member(table, word) as T | undefined) ?? this.refuse(`"${word}" is not supported.`);
  }

  /** Takes all that is in it. */
  whole(): unknown {
    for (const key of this.keys()) this.get(key)?.whole();
    return this.value;
  }

  /** Leaves it out, as styling. */
  drop(): void {
    this.whole();
    if (this.isWritten) this.ledger.dropped.add(this.pointer);
  }

  note(text: string): void {
    this.ledger.notes.add(`${this.pointer}: ${text}`.replace(/^: /, ""));
  }

  refuse(reason: string): never {
    throw new Refusal(this.pointer, reason);
  }

  private child(key: string, value: unknown, role: string): Part {
    const { ledger } = this;
    const hidden = member(value, AS_WRITTEN);
    if (typeof hidden === "string") {
      return new Part(ledger, valueAt(ledger.written, hidden), hidden, role, true);
    }
    const origin = member(value, ORIGIN) ?? member(this.value, ORIGIN + key);
    if (typeof origin === "string") return new Part(ledger, value, origin, role, true);
    const pointer = pointerTo(this.pointer, key);
    const isWritten = this.isWritten && valueAt(ledger.written, pointer) !== undefined;
    return new Part(ledger, value, isWritten ? pointer : this.pointer, role, isWritten);
  }
}

/** What was made of a part. If nothing could be, the part is left out as styling. */
export function orDrop<T>(part: Part | undefined, made: T | undefined): T | undefined {
  if (made === undefined) part?.drop();
  return made;
}

/** Takes a property from every one of the parts, and gives the first: Vega-Lite's way to merge. */
export function firstOf(parts: readonly (Part | undefined)[], key: string): Part | undefined {
  const [first, ...others] = parts.flatMap((part) => part?.get(key) ?? []);
  for (const other of others) other.whole();
  return first;
}
