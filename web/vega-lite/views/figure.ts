/** A whole view: one plot, or a concatenation of views. */
import {
  apply,
  call,
  type Code,
  defined,
  entries,
  type Fields,
  literal,
  maybe,
} from "../code/code.js";
import { factor } from "../code/factor.js";
import { camelCase, unused } from "../code/names.js";
import type { Context } from "../context.js";
import { eachObject, member } from "../spec/json.js";
import type { Part } from "../spec/part.js";
import type { SharedColours } from "./colours.js";
import { type Inherited, inside, resolution } from "./layers.js";
import { plot } from "./plot.js";
import { headings } from "./titles.js";

const concatenations = ["hconcat", "vconcat", "concat"];
const ownFields = ["title", "subtitle", "caption", "source", "columns", "alt"];

/** Words for a view: its title, or else the fields that it draws. */
function hintFor(view: Part): string {
  const title = member(view.peek("title"), "text") ?? view.peek("title");
  if (typeof title === "string") return title;
  if (concatenations.some((key) => view.has(key))) return "charts";
  const fields: unknown[] = [];
  eachObject(view.value, ({ encoding }) => {
    if (fields.length === 0)
      fields.push(
        ...["y", "x"].map((role) => member(member(encoding, role), "field")).filter(Boolean),
      );
    if (fields.length === 0 && encoding)
      fields.push(member(member(encoding, "color"), "field") ?? "chart");
  });
  return fields.join(" by ");
}

/** Views that differ only in their fields become calls of one function. */
function withTemplate(views: Code[]): Code[] {
  const template = factor(views, ["field", "other", "third"]);
  if (!template) return views;
  const parameters = [...template.parameters.keys()];
  const panel = defined({ keyword: "let", hint: "panel", parameters, body: template.body });
  return views.map((_, i) =>
    apply(panel, ...[...template.parameters.values()].map((args) => args[i] as Code)),
  );
}

export function figure(
  view: Part,
  outer: Inherited,
  shared: SharedColours | undefined,
  context: Context,
  more: Fields = {},
): Code {
  const direction = concatenations.find((key) => view.has(key));
  if (!direction) return plot(view, outer, shared, context, more);

  const here = inside(view, outer, context);
  const isApart = ["color", "fill", "stroke"].some((role) => resolution(view, role));
  const table = view.has("data") ? here.table : (shared?.table ?? here.table);
  const colours = isApart
    ? undefined
    : { table, chosen: shared?.chosen ?? new Map<string, Code>() };
  for (const axis of ["x", "y"]) {
    const stated = view.given("resolve")?.given("scale")?.given(axis);
    if (stated?.value === "shared")
      stated.note(`each chart keeps its own ${axis} axis. Give them one domain to match them.`);
  }
  view.given("resolve")?.whole();
  const children = view.all(direction);
  const views = withTemplate(children.map((child) => figure(child, here, colours, context)));
  const names = [...ownFields];
  for (const child of children)
    names.push(unused(camelCase(hintFor(child), "chart"), (name) => names.includes(name)));
  const stated = view.given("columns")?.number();
  const columns = direction === "vconcat" ? 1 : (stated ?? children.length);
  const fields = {
    ...headings([view], context),
    columns: maybe(children.length > 1 ? columns : undefined),
  };
  return call(
    "MultiView",
    entries([
      ...Object.entries(fields),
      ...views.map((code, i) => [names[ownFields.length + i] ?? "", code] as const),
    ]),
  );
}

export const described = (root: Part): Fields => {
  const description = root.peek("description");
  return { alt: typeof description === "string" && description ? literal(description) : undefined };
};
