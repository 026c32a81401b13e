/** A value in the language's own syntax, broken into lines where it is long. */
import { isoDate } from "../engine/packed.js";
import type { Value } from "../engine/value.js";

const lineWidth = 100;

/** Text, or parts between brackets. A constructor's arguments are parts with only spaces between. */
type Layout = string | { open: string; close: string; gap: string; parts: Layout[]; width: number };

const widthOf = (layout: Layout) => (typeof layout === "string" ? layout.length : layout.width);

function group(open: string, close: string, parts: Layout[], gap = ", "): Layout {
  const width = parts.reduce((sum, part) => sum + widthOf(part) + gap.length, -gap.length);
  return { open, close, gap, parts, width: open.length + width + close.length };
}

function around(before: string, layout: Layout, after = ""): Layout {
  if (typeof layout === "string") return before + layout + after;
  return group(before + layout.open, layout.close + after, layout.parts, layout.gap);
}

function layOut(value: Value): Layout {
  switch (value.kind) {
    case "number":
      return String(value.value);
    case "text":
      return JSON.stringify(value.value);
    case "boolean":
      return value.value ? "True" : "False";
    case "date":
      return isoDate(value.value);
    case "missing":
      return "Missing";
    case "function":
      return "<function>";
    case "atom":
      return value.name;
    case "list":
      return value.items.length === 0 ? "[]" : group("[", "]", value.items.map(layOut));
    case "tuple":
      return group("(", ")", value.items.map(layOut));
    case "matrix":
      return group(
        "[| ",
        " |]",
        value.rows.map((row) => group("[", "]", row.map(layOut))),
      );
    case "record": {
      const fields = value.values.map((field, i) => {
        const key = value.keys[i] ?? "";
        return around(
          `${/^[a-z_][\w']*$/i.test(key) ? key : JSON.stringify(key)}: `,
          layOut(field),
        );
      });
      return fields.length === 0 ? "{}" : group("{ ", " }", fields);
    }
    case "constructor": {
      const args = value.args.map((arg) =>
        arg.kind === "constructor" ? around("(", layOut(arg), ")") : layOut(arg),
      );
      const [only] = args;
      return only && args.length === 1
        ? around(`${value.name} `, only)
        : group(`${value.name} `, "", args, " ");
    }
  }
}

function write(layout: Layout, indent: string): string {
  if (typeof layout === "string") return layout;
  const { open, close, gap, parts, width } = layout;
  const inner = `${indent}  `;
  if (indent.length + width < lineWidth) {
    return open + parts.map((part) => write(part, "")).join(gap) + close;
  }
  // Short scalars fill their lines. Anything else gets a line to itself.
  const fill =
    open.endsWith("[") && parts.every((part) => typeof part === "string" && part.length < 25);
  const rows: string[] = [];
  for (const part of parts) {
    const text = write(part, inner) + gap.trim();
    const last = rows.at(-1);
    if (fill && last && last.length + text.length < lineWidth)
      rows[rows.length - 1] = `${last} ${text}`;
    else rows.push(inner + text);
  }
  return `${open.trimEnd()}\n${rows.join("\n")}${close ? `\n${indent}${close.trimStart()}` : ""}`;
}

export function valueText(value: Value): string {
  return write(layOut(value), "");
}
