import type { Context } from "./block.js";
import type { Picture } from "./tag.js";
import { bold, fontSize, label, wrap } from "./text.js";
import type { Width } from "./text.js";

/** Text wrapped to a width, for a picture. In a page the browser does the wrapping. */
export function paragraph(
  text: string | undefined,
  size: number,
  classes: string,
  { width, measure, locale }: Pick<Context, "width" | "measure" | "locale">,
): Picture {
  const sized: Width = (part) => measure(part, size) * (classes.includes("strong") ? bold : 1);
  const lines = text ? text.split("\n").flatMap((line) => wrap(line, width, sized)) : [];
  const leading = Math.round(size * Math.max(1.4, measure.lineHeight / fontSize));
  const fromRight = locale.direction === "rtl" && lines.length > 0;
  const look = { class: classes, "font-size": size, "text-anchor": fromRight ? "end" : undefined };
  return {
    width: fromRight ? width : lines.reduce((most, line) => Math.max(most, sized(line)), 0),
    height: lines.length * leading,
    content: lines.map((line, i) => label(line, fromRight ? width : 0, (i + 0.5) * leading, look)),
  };
}
