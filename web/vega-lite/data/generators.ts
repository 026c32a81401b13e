/** Data that a spec describes in place of giving it. */
import { call, type Code, each, entries, list, literal, name, record } from "../code/code.js";
import type { Part } from "../spec/part.js";
import { Table } from "./table.js";

const outlines = ["sphere", "graticule"];

/** From `start` up to, but not including, `stop`. */
export function sequence(range: Part): Code {
  const start = range.given("start")?.number() ?? 0;
  const step = range.given("step")?.number() ?? 1;
  return call("sequence", literal(start), literal(range.need("stop").number()), literal(step));
}

/** The globe's edge or its grid, if that is all that a table stands for. */
export function outlineIn({ code, hint }: Table): string | undefined {
  return code.form === "list" && outlines.includes(hint) ? hint : undefined;
}

export function generated(data: Part): Table | undefined {
  const range = data.given("sequence");
  if (range) {
    data.get("name");
    const key = range.given("as")?.text() ?? "data";
    const code = each(entries([[key, name("n")]]), "n", sequence(range));
    return new Table(code, "points", new Map([[key, { name: key, kind: "number" }]]));
  }
  const outline = outlines.find((key) => data.has(key));
  if (!outline) return undefined;
  if (data.get(outline)?.keys().length) data.get(outline)?.drop();
  return new Table(list([record({})]), outline, new Map());
}
