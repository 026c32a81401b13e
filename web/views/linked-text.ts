/** A paragraph whose parts are marks, and values that stand in the sentences of an article. */
import { utcFormat } from "d3-time-format";
import type { Value } from "../engine/value.js";
import type { PanelBlock, Context } from "./base/block.js";
import type { Cursor } from "./base/cursor.js";
import { isScalar, readable, showingFirst } from "./base/format.js";
import { paragraph } from "./base/paragraph.js";
import { tag } from "./base/tag.js";
import type { Drawing, Panel, Tag } from "./drawing.js";
import { marked, print } from "./printed.js";
import type { Token } from "./printed.js";

const mostParts = 5000;

/** Short, and without the spaces or punctuation that join words to their neighbours. */
const nameOrFigure = /^(?![\s.,;:!?)%])(?=.*[\p{L}\d]).{1,40}(?<![\s.,;:!?($£€])$/u;

const isLinkedText = (value: Value): boolean =>
  value.kind === "constructor" && value.name === "LinkedText";

/** Whether a value reads well inside a sentence. */
export const isInline = (value: Value): boolean => isScalar(value) || isLinkedText(value);

function words({ value }: Cursor): string {
  if (value.kind === "date" && value.value % 864e5 === 0) {
    return utcFormat("%-d %B %Y")(new Date(value.value));
  }
  return isScalar(value) ? readable(value) : "";
}

/** A list of scalars reads "a, b and c". */
function phrase(at: Cursor): Token[] {
  const { value } = at;
  if (isLinkedText(value)) return at.argument(0).items(mostParts).flatMap(phrase);
  if (value.kind !== "list" || value.items.length > 100 || !value.items.every(isScalar)) {
    return print(at, Infinity, 100);
  }
  return at
    .items()
    .flatMap((item, i, all) => [i ? (i < all.length - 1 ? ", " : " and ") : "", item]);
}

function sentence(at: Cursor): { children: (Tag | string)[]; text: string; panel: Panel } {
  const tokens = phrase(at);
  // The words between a paragraph's values are marks too, but underlining them would be noise.
  const between = (part: Cursor): boolean =>
    isLinkedText(at.value) && part.value.kind === "text" && !nameOrFigure.test(part.value.value);
  const { children, marks } = marked(tokens, words, (part) =>
    between(part) ? "lv-part" : "lv-part lv-value",
  );
  const text = tokens.map((token) => (typeof token === "string" ? token : words(token))).join("");
  return { children, text, panel: { path: at.path, label: text || "Empty text", marks } };
}

export function linkedText(at: Cursor, { width, measure }: Context): PanelBlock {
  const { children, text, panel } = sentence(at);
  const parts = at.argument(0).items().length;
  return {
    captions: {},
    notes: parts > mostParts ? [showingFirst(mostParts, parts, "part")] : [],
    panel,
    html: tag("div", { class: "lv-prose" }, children),
    picture: () => paragraph(text, 16, "lv-text", width, measure),
  };
}

export function inlineText(at: Cursor): Omit<Drawing, "warnings"> {
  const { children, panel } = sentence(at);
  return {
    root: tag("span", { class: "limpid-view", "data-panel": 0 }, children),
    panels: [panel],
  };
}
