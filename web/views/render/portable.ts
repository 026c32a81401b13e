/** SVG as every editor and converter reads it: attributes for classes, and nothing newer than SVG 1.1. */
import { color } from "d3-color";
import { tag } from "../base/tag.js";
import type { Attributes } from "../base/tag.js";
import type { Tag } from "../drawing.js";
import { looks } from "./looks.js";

type Lookup = (property: string) => string;

/** CSS Color 4 has spaces between the numbers, and a browser reports a blend as `color(srgb ...)`. */
function withCommas(css: string): string {
  const [, name, inside = ""] = /^(rgb|hsl|color)a?\((?:srgb )?([^,]*)\)$/.exec(css) ?? [];
  if (!name) return css;
  const parts = inside.trim().split(/[\s/]+/);
  const [alpha = "1"] = parts.splice(3);
  const channels = parts.map((part) =>
    name === "color" ? Math.round(Number(part) * 255) : part.replace("deg", ""),
  );
  const opacity = parseFloat(alpha) / (alpha.endsWith("%") ? 100 : 1);
  return `${name === "hsl" ? "hsla" : "rgba"}(${channels.join()},${opacity})`;
}

/** A `fill` or a `stroke` as six hex digits, with any transparency in an attribute of its own. */
export function paintOf(name: "fill" | "stroke", css: string, opacity = 1): Attributes {
  const parsed = color(withCommas(css));
  if (!parsed || (parsed.opacity === 1 && /^[a-z]+$/.test(css))) return { [name]: css };
  if (!parsed.opacity) return { [name]: "none" };
  const faded = parsed.opacity < 1 && { [`${name}-opacity`]: parsed.opacity * opacity };
  return { [name]: parsed.formatHex(), ...faded };
}

/** Few renderers know `paint-order`, by which a stroke goes behind its fill. */
function inPaintOrder({ name, attributes, children }: Tag): Tag[] {
  const { "paint-order": order, ...rest } = attributes;
  if (!order) return [tag(name, rest, children)];
  if (name !== "text") {
    // Only the outer half of such a stroke shows.
    return [tag(name, { ...rest, "stroke-width": Number(rest["stroke-width"]) / 2 }, children)];
  }
  const unstroked = Object.entries(rest).filter(([key]) => !key.startsWith("stroke"));
  const words = children.filter((child) => typeof child === "string" || child.name !== "title");
  return [
    tag(name, { ...rest, fill: "none", "aria-hidden": "true" }, words),
    tag(name, Object.fromEntries(unstroked), children),
  ];
}

/** Turns classes into attributes with plain colours, and drops what only a selection shows. */
export function portable(node: Tag, lookup: Lookup, inherited: string): Tag[] {
  const classes = String(node.attributes.class ?? "").split(" ");
  if (classes.some((name) => ["lv-halo", "lv-pen", "lv-unseen"].includes(name))) return [];
  const all: Attributes = { ...node.attributes };
  for (const name of classes) Object.assign(all, looks[name]);
  const plain = (value: string | number): string =>
    String(value).replace(/^var\((.*)\)$/, (_, property: string) => lookup(property));
  const current = all.color === undefined ? inherited : plain(all.color);
  const kept = Object.entries(all).filter(
    ([name]) => !/^(class|color|role|aria-.*|data-.*)$/.test(name),
  );
  const attributes = Object.fromEntries(kept);
  for (const name of ["fill", "stroke"] as const) {
    const [value, opacity = 1] = [all[name], all[`${name}-opacity`]];
    if (value === undefined) continue;
    const css = value === "currentColor" ? current : plain(value);
    Object.assign(attributes, paintOf(name, css, Number(opacity)));
  }
  const children = node.children.flatMap<Tag | string>((child) =>
    typeof child === "string" ? child : portable(child, lookup, current),
  );
  return inPaintOrder({ name: node.name, attributes, children });
}
