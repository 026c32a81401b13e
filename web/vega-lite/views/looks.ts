/** Colour, opacity, size and shape: from a field, from a condition, or the same for every row. */
import { call, choose, type Code, literal, ofRow, operator, readsRow } from "../code/code.js";
import type { Context } from "../context.js";
import type { Table } from "../data/table.js";
import { valueOrExpression } from "../expressions/expression.js";
import { constant, constantIn, toNumber, toText, type Value } from "../expressions/value.js";
import { isObject, member } from "../spec/json.js";
import { orDrop, type Part } from "../spec/part.js";
import type { Branch, Encoding } from "./encoding.js";
import type { MarkDefinition } from "./mark-definition.js";

/** Turns a value of Vega's into Limpid's, or gives undefined if there is none like it. */
export type Conversion = (value: Value, at: Part) => Code | undefined;

export const colour: Conversion = (value, at) =>
  value.kind === "nothing" ? literal("transparent") : toText(value, at).code;

export const number: Conversion = (value, at) => toNumber(value, at).code;

/** Vega sizes a symbol by the area of the square around it. */
export const radius: Conversion = (value, at) => {
  const area = toNumber(value, at);
  const known = constantIn(area);
  if (typeof known === "number") return literal(Math.round(Math.sqrt(known) * 5) / 10);
  return operator(call("sqrt", area.code), "/", literal(2));
};

const shapes: Record<string, string> = {
  ...Object.fromEntries(
    "circle square diamond cross wedge arrow triangle triangle-down triangle-left triangle-right"
      .split(" ")
      .map((word) => [word, word]),
  ),
  "triangle-up": "triangle",
};

export const shape: Conversion = (value) => {
  const known = constantIn(value);
  const word = member(shapes, String(known)) as string | undefined;
  return known === undefined ? value.code : word === undefined ? undefined : literal(word);
};

/** Which of a mark's three colours is the one that shows. */
export function colourRole(mark: MarkDefinition, encoding: Encoding): string {
  const [main, edge] = mark.isFilled ? ["fill", "stroke"] : ["stroke", "fill"];
  const roles = [main, "color", edge];
  const [fromData, other] = roles.filter((role) => encoding.all(role).length > 0);
  const [own, second] = encoding.all(fromData ?? "", other ?? "");
  if (own && second && own.key !== second.key && own.role !== second.role) {
    second.def.refuse("a mark has one colour in Limpid, and this is a second field for it.");
  }
  const role =
    fromData ?? roles.slice(0, 2).find((each) => encoding.branches(each).length > 0) ?? main;
  for (const unused of roles.filter((each) => each !== role)) {
    for (const { def } of encoding.branches(unused)) def.drop();
  }
  return role;
}

export class Looks {
  constructor(
    private readonly mark: MarkDefinition,
    private readonly encoding: Encoding,
    private readonly table: Table,
    private readonly context: Context,
  ) {}

  private converted(part: Part | undefined, conversion: Conversion): Code | undefined {
    if (!part) return undefined;
    const isExpression = part.has("expr") || part.has("signal");
    // A gradient has no like here, and an aggregate's rows are not at hand.
    const needsRows = this.encoding.isAggregated && JSON.stringify(part.value).includes("datum");
    const isKept = isExpression ? !needsRows : !isObject(part.value);
    const scope = this.context.scope(this.table);
    return orDrop(part, isKept ? conversion(valueOrExpression(part, scope), part) : undefined);
  }

  /** The mark's own value, under the first of these names that it has. */
  ofMark(keys: string[], conversion: Conversion): Code | undefined {
    const key =
      keys.find((each) => this.mark.part.peek(each) !== undefined) ??
      keys.find((each) => this.mark.peek(each) !== undefined);
    return key === undefined ? undefined : this.converted(this.mark.given(key), conversion);
  }

  /** One branch's constant. A branch without one falls back on the mark. */
  ofBranch({ def }: Branch, keys: string[], conversion: Conversion): Code | undefined {
    for (const key of ["type", "scale", "sort"]) if (!def.has("field")) def.get(key)?.whole();
    return def.has("value")
      ? this.converted(def.get("value"), conversion)
      : this.ofMark(keys, conversion);
  }

  /**
   * A channel that has no field: a constant, or code that reads the row.
   * @param usual For the rows that no condition covers.
   */
  value(
    role: string,
    keys: string[],
    conversion: Conversion,
    usual: string | number,
  ): Code | undefined {
    const branches = this.encoding.branches(role);
    const last = branches.at(-1);
    const fallback = last ? this.ofBranch(last, keys, conversion) : this.ofMark(keys, conversion);
    if (branches.length < 2) return fallback;
    const otherwise = constant(usual).code;
    return branches
      .slice(0, -1)
      .reduceRight(
        (rest, branch) =>
          choose(branch.test, this.ofBranch(branch, keys, conversion) ?? otherwise, rest),
        fallback ?? otherwise,
      );
  }

  /** As a short form takes a value that is not to go through a scale. */
  option(code: Code): Code {
    if (readsRow(code)) return ofRow(code);
    const isColumn = [...this.table.columns.values()].some(({ name }) => name === code.word);
    return isColumn || code.form !== "literal" ? call("constant", code) : code;
  }
}
