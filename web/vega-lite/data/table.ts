/** A table in the program: the code that gives it, and its columns under the spec's names for them. */
import { splitAccessPath } from "vega-util";
import {
  apply,
  asField,
  call,
  choose,
  type Code,
  contains,
  entries,
  list,
  literal,
  missing,
  operator,
  pipe,
  project,
  row,
} from "../code/code.js";
import { unused } from "../code/names.js";
import { nothing, type Type, type Value } from "../expressions/value.js";
import type { Part } from "../spec/part.js";

export interface Column extends Type {
  /** Its name in the program. */
  name: string;
  /** Some rows have no such field. */
  optional?: boolean;
  /** A number that the program holds as text. */
  isSpelled?: boolean;
  /** Why it cannot be used. */
  fault?: string;
}

export type Columns = ReadonlyMap<string, Column>;

export function pathOf(field: Part): string[] {
  try {
    return splitAccessPath(String(field.scalar()));
  } catch {
    return field.refuse("it is not a field's name. Put \\ before a bracket or a point in one.");
  }
}

/** The one name of a field that may be nested or escaped. */
export const keyOf = (field: Part): string => pathOf(field).join(".");

function fieldOf(of: Code, key: string, optional = false): Code {
  const has = call("dict_has", literal(key), of);
  return optional ? choose(has, project(of, key), missing) : project(of, key);
}

/** One step into a record or a list. */
export function descend(value: Value, key: string): Value {
  const { code, fields, item, gap } = value;
  const index = /^\d+$/.test(key) ? literal(Number(key)) : undefined;
  const field = fields?.get(key);
  let inner: Value;
  if (item && index) inner = { ...item, code: call("nth", index, code) };
  else if (field) inner = { ...field, code: fieldOf(code, key, field.optional) };
  else return nothing;
  if (!gap) return inner;
  const guarded = choose(operator(code, "==", missing), missing, inner.code);
  return { ...inner, code: guarded, gap: inner.gap ?? "undefined" };
}

export class Table {
  /**
   * @param hint The words for its name, should it need one.
   * @param others The type of any other column, where the data decides their names.
   */
  constructor(
    readonly code: Code,
    readonly hint: string,
    readonly columns: Columns,
    readonly others?: Type,
  ) {}

  /** The value at a path in a row, if the table has it. */
  find(path: string[], at: Part): Value | undefined {
    for (let n = path.length; n > 0; n--) {
      const column = this.columns.get(path.slice(0, n).join("."));
      if (!column) continue;
      if (column.fault) at.refuse(column.fault);
      const cell = fieldOf(row, column.name, column.optional);
      const value = { ...column, code: column.isSpelled ? call("parseNumber", cell) : cell };
      const found = path.slice(n).reduce(descend, value);
      return found === nothing ? undefined : found;
    }
    return this.others && { ...this.others, code: project(row, path.join(".")) };
  }

  /** The value of the field that a part of the spec names. */
  field(field: Part): Value {
    return this.find(pathOf(field), field) ?? field.refuse(this.lacks(keyOf(field)));
  }

  lacks(key: string): string {
    const names = [...this.columns.keys()].map((name) => JSON.stringify(name));
    const listed = `${names.slice(0, 12).join(", ")}${names.length > 12 ? " and more" : ""}`;
    return `the data has no field ${JSON.stringify(key)} here. It has ${listed || "none"}.`;
  }

  /** The name for a column that is about to be added, or replaced. */
  nameFor(key: string): string {
    return this.columns.get(key)?.name ?? this.freshName(key);
  }

  freshName(wanted: string): string {
    const names = new Set([...this.columns.values()].map(({ name }) => name));
    return unused(wanted, (name) => names.has(name), "_");
  }

  named(hint: string): Table {
    return new Table(this.code, hint, this.columns, this.others);
  }

  /** The same columns, given by other code. */
  as(code: Code): Table {
    return new Table(code, this.hint, this.columns, this.others);
  }

  /** The same code, with more names for what it gives. */
  alias(added: Iterable<readonly [string, Column]>): Table {
    return new Table(this.code, this.hint, new Map([...this.columns, ...added]), this.others);
  }

  /** For a step that repeats rows. */
  repeated(): Table {
    return this.alias(
      [...this.columns].map(([key, column]) => [key, { ...column, unique: false }]),
    );
  }

  /** After a step that keeps the columns, and may add some. */
  step(step: Code, added: Iterable<readonly [string, Column]> = []): Table {
    return this.as(pipe(this.code, step)).alias(added);
  }

  /** After a step that makes new rows. */
  reshape(step: Code, columns: Iterable<readonly [string, Column]>, others?: Type): Table {
    return new Table(pipe(this.code, step), this.hint, new Map(columns), others);
  }

  /** Adds columns, each given as the library's field, aggregate or window. */
  add(added: readonly (readonly [string, Value])[], step: (columns: Code) => Code): Table {
    const named = added.map(([key, value]) => ({ key, value, name: this.nameFor(key) }));
    return this.step(
      step(entries(named.map(({ name, value }) => [name, value.code]))),
      named.map(({ key, name, value }) => [key, columnOf(name, value)]),
    );
  }

  /** As `add`, in the last `derive` if that makes nothing which these need. */
  derive(added: readonly (readonly [string, Value])[], groups: Code[] = []): Table {
    if (groups.length > 0) return this.add(added, (all) => call("deriveBy", list(groups), all));
    const steps = this.code.form === "pipe" ? this.code.parts : [];
    const [verb, made] = steps.at(-1)?.parts ?? [];
    const isMade = (word: unknown) =>
      made?.parts.some((entry) =>
        [entry.word, `${String(entry.word)}2`].includes(word as string),
      ) ?? false;
    const clashes = added.some(
      ([key, { code }]) => isMade(this.nameFor(key)) || contains(code, ({ word }) => isMade(word)),
    );
    const [first, ...rest] = steps.slice(0, -1);
    if (verb?.word !== "derive" || !made || !first || clashes) {
      return this.add(added, (all) => call("derive", all));
    }
    const merged = (all: Code) => apply(verb, { ...made, parts: [...made.parts, ...all.parts] });
    return this.as(pipe(first, ...rest)).add(added, merged);
  }

  /** Adds a column that is computed from each row. */
  calculate(key: string, value: Value): Table {
    return this.derive([[key, { ...value, code: asField(value.code) }]]);
  }

  /** The list of a value over all rows. */
  column({ code }: Value): Code {
    return call("column", asField(code), this.code);
  }
}

export function columnOf(name: string, type: Type): Column {
  const { kind, gap, unparsed, sortsAsText, unit, item, fields } = type;
  return { name, kind, gap, unparsed, sortsAsText, unit, item, fields };
}
