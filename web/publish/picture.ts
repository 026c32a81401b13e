/** Values drawn ahead of time, as markup that needs no script. */
import type { Value } from "../engine/value.js";
import type { Tag } from "../views/drawing.js";
import { draw, drawInline, isInline, toMarkup } from "../views/index.js";
import { widths } from "./styles.js";

export function prerender(value: Value, options: { width?: number; path?: string } = {}): string {
  const { width = widths.wide, path } = options;
  return toMarkup(draw(value, { width, path, still: true }).root);
}

/** A list reads "a, b and c". */
export function fitsInSentence(value: Value): boolean {
  return value.kind === "list"
    ? value.items.length <= 100 && value.items.every(isInline)
    : isInline(value);
}

export function prerenderInline(value: Value, path: string): string {
  return toMarkup(drawInline(value, { path }).root);
}

function textOf(tag: Tag | string): string {
  return typeof tag === "string" ? tag : tag.children.map(textOf).join("");
}

export function inlineText(value: Value): string {
  return textOf(drawInline(value, {}).root);
}

/** A chart's own title or caption, or that of the first of several charts. */
export function titleOf(value: Value): string | undefined {
  const fields = value.kind === "constructor" ? value.args[0] : undefined;
  if (fields?.kind !== "record") return undefined;
  for (const key of ["title", "caption"]) {
    const field = fields.values[fields.keys.indexOf(key)];
    if (field?.kind === "text" && field.value) return field.value;
  }
  return fields.values.map(titleOf).find(Boolean);
}
