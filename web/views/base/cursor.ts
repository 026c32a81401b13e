import { recordOf } from "../../engine/columns.js";
import { LimpidError } from "../../engine/error.js";
import { childPath, firstItems, itemAt } from "../../engine/value.js";
import type { ListValue, RecordValue, Scalar, Value } from "../../engine/value.js";
import { formatScalar, isScalar, listed } from "./format.js";
import { closest } from "./suggest.js";

export { recordOf };

/** A result that cannot be drawn. `path` is the output path of the part at fault. */
export class ChartError extends LimpidError {
  readonly path: string;

  constructor(message: string, path: string) {
    super(message);
    this.path = path;
  }
}

export const quoted = (name: string): string => `\`${name}\``;

function sketch(value: Value): string {
  if (value.kind === "constructor") return `a ${value.name}`;
  if (!isScalar(value) || value.kind === "function") return `a ${value.kind}`;
  const text = formatScalar(value);
  if (value.kind === "text")
    return `the text ${JSON.stringify(text.replace(/(.{40}).+/su, "$1…"))}`;
  return value.kind === "number" || value.kind === "date" ? `the ${value.kind} ${text}` : text;
}

/**
 * A value and how it was reached. Reading it as the wrong thing throws an error that names the
 * field and its path. Paths are spelled out only on demand: a chart may have a million points.
 */
export class Cursor {
  readonly value: Value;
  private readonly parent: Cursor | string;
  private readonly step: string | number;

  constructor(value: Value, parent: Cursor | string = "", step: string | number = "") {
    this.value = value;
    this.parent = parent;
    this.step = step;
  }

  get path(): string {
    if (typeof this.parent === "string") return this.parent;
    const argument = typeof this.step === "number" && this.parent.value.kind === "constructor";
    return childPath(this.parent.path + (argument ? "/args" : ""), this.step);
  }

  /** Throws "In BarChart, the field `z` (at /stackedBars/0/bars/1/z) " and then the problem. */
  fail(problem: string): never {
    const { path } = this;
    const at = path === "" ? "" : ` (at ${path})`;
    const owner = typeof this.parent === "string" ? undefined : this.parent.owner();
    const subject = this.value.kind === "constructor" && !owner ? this.value.name : this.subject();
    throw new ChartError(`${owner ? `In ${owner}, ` : ""}${subject}${at} ${problem}`, path);
  }

  expected(what: string, advice = ""): never {
    return this.fail(`should be ${what}, but it is ${sketch(this.value)}.${advice}`);
  }

  keys(): readonly string[] {
    return this.record().keys;
  }

  /** A field, whatever it holds. The first of `names` that is there. */
  get(...names: string[]): Cursor | undefined {
    const { keys, values } = this.record();
    for (const name of names) {
      const value = values[keys.indexOf(name)];
      if (value) return new Cursor(value, this, name);
    }
    return undefined;
  }

  /** A field that may be left out, or be Missing to the same effect. */
  option(...names: string[]): Cursor | undefined {
    const field = this.get(...names);
    return field?.value.kind === "missing" ? undefined : field;
  }

  need(name: string, ...aliases: string[]): Cursor {
    const field = this.get(name, ...aliases);
    if (field) return field;
    const keys = this.keys();
    const slip = keys.find((key) => closest(key, [name, ...aliases]));
    const has = keys.length ? ` It has ${listed(keys.slice(0, 12).map(quoted))}.` : "";
    const advice = slip ? ` Did you mean ${quoted(name)} instead of ${quoted(slip)}?` : has;
    return this.fail(`needs a field ${quoted(name)}.${advice}`);
  }

  /** Refuses a misspelt field, and gives those that are unlike any known one. */
  unknownFields(known: readonly string[]): string[] {
    return this.keys().filter((key) => {
      if (known.includes(key.replace("colour", "color"))) return false;
      const meant = closest(key, known);
      if (meant) this.fail(`has no use for a field ${quoted(key)}. Did you mean ${quoted(meant)}?`);
      return true;
    });
  }

  fields(): [string, Cursor][] {
    const { keys, values } = this.record();
    return values.map((value, i) => [keys[i] ?? "", new Cursor(value, this, keys[i])]);
  }

  /** The items of a list or a tuple, or the rows of a matrix. */
  items(limit = Infinity): Cursor[] {
    const { value } = this;
    const asList = (items: Value[]): Value => ({
      kind: "list",
      items,
      id: items[0]?.id ?? 0,
      end: items.at(-1)?.end ?? 0,
    });
    const items =
      value.kind === "matrix"
        ? value.rows.map(asList)
        : "items" in value
          ? firstItems(value, limit)
          : this.expected("a list");
    return items.slice(0, limit).map((item, i) => new Cursor(item, this, i));
  }

  /** A list or a tuple, which may be too long to make a cursor for each item. */
  list(): ListValue {
    const { value } = this;
    return value.kind === "list" || value.kind === "tuple" ? value : this.expected("a list");
  }

  item(index: number): Cursor {
    const value = itemAt(this.list(), index);
    return value ? new Cursor(value, this, index) : this.fail("has too few items.");
  }

  /** A constructor's argument, from 0. */
  argument(index: number): Cursor {
    const value = this.value.kind === "constructor" ? this.value.args[index] : undefined;
    return value ? new Cursor(value, this, index) : this.fail("has too few arguments.");
  }

  scalar(): Scalar {
    const { value } = this;
    return isScalar(value) && value.kind !== "function" ? value : this.expected("a single value");
  }

  /** Any scalar, as text. */
  text(): string {
    return isScalar(this.value) ? formatScalar(this.scalar()) : this.expected("text");
  }

  number(): number {
    const { value } = this;
    return value.kind === "number" && isFinite(value.value)
      ? value.value
      : this.expected("a number");
  }

  positive(): number {
    return this.number() > 0 ? this.number() : this.expected("above zero");
  }

  flag(): boolean {
    return this.value.kind === "boolean" ? this.value.value : this.expected("True or False");
  }

  /** One of some words, as text or as a constructor. */
  choice<Word extends string>(words: readonly Word[]): Word {
    const given = isScalar(this.value) ? formatScalar(this.value) : "";
    const spell = (word: string): string => (/^[A-Z]/.test(word) ? word : `"${word}"`);
    const meant = closest(given, words);
    const advice = meant ? ` Did you mean ${spell(meant)}?` : "";
    return words.find((w) => w === given) ?? this.expected(listed(words.map(spell), "or"), advice);
  }

  private record(): RecordValue {
    const { value } = this;
    const only = value.kind === "constructor" && value.args.length === 1;
    return recordOf(value) ?? (only ? this.argument(0) : this).expected("a record");
  }

  private owner(): string | undefined {
    if (this.value.kind === "constructor") return this.value.name;
    return typeof this.parent === "string" ? undefined : this.parent.owner();
  }

  private subject(): string {
    if (typeof this.parent === "string") return "The result";
    if (typeof this.step === "string") return `the field ${quoted(this.step)}`;
    if (this.parent.value.kind === "constructor") return `argument ${String(this.step + 1)}`;
    const { step } = this.parent;
    return typeof step === "string" && step ? `an item of ${quoted(step)}` : "an item";
  }
}
