import { type Code, literal } from "../code/code.js";
import type { Part } from "../spec/part.js";
import { derived, type Kind, toDate, toOperand, toText, type Value } from "./value.js";

/** The arguments of one call. */
export class Arguments {
  constructor(
    readonly callee: string,
    readonly values: Value[],
    readonly at: Part,
  ) {}

  any(i: number): Value {
    return this.values[i] ?? this.at.refuse(`${this.callee} needs more arguments.`);
  }

  number(i: number, fallback?: number): Code {
    if (fallback !== undefined && !this.values[i]) return literal(fallback);
    return toOperand(this.any(i), this.at).code;
  }

  text(i: number): Code {
    return toText(this.any(i), this.at).code;
  }

  date(i: number): Code {
    return toDate(this.any(i), this.at).code;
  }

  /** The items of a list that is written out. */
  items(i: number): Value[] {
    const { code, item } = this.any(i);
    if (code.form !== "list" || !item) this.at.refuse(`${this.callee} needs a list written out.`);
    return code.parts.map((part) => ({ ...item, code: part }));
  }

  gives(kind: Kind, code: Code): Value {
    const open = this.values.filter(
      ({ gap, kind: own }) => gap === "undefined" || own !== "number",
    );
    return derived(kind, code, ...open);
  }
}

export type Functions = Record<string, (args: Arguments) => Value>;
