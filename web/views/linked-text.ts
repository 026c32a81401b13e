/** A paragraph whose parts are marks, and values that stand in the sentences of an article. */
import { lengthOf } from "../engine/value.js";
import type { Value } from "../engine/value.js";
import type { Locale } from "../locale/locale.js";
import type { PanelBlock, Context } from "./base/block.js";
import type { Cursor } from "./base/cursor.js";
import { isScalar } from "./base/format.js";
import { paragraph } from "./base/paragraph.js";
import { inProse, separators } from "./base/prose.js";
import { tag } from "./base/tag.js";
import type { Drawing, Panel, Tag } from "./drawing.js";
import { marked, print } from "./printed.js";
import type { Token } from "./printed.js";

const mostParts = 5000;

/** Short, and without the spaces or punctuation that join words to their neighbours. */
const isNameOrFigure = (text: string): boolean =>
  /^(?![\s.,;:!?)%])(?=.*[\p{L}\d]).{0,39}[^\s.,;:!?($£€]$/u.test(text);

const isLinkedText = (value: Value): boolean =>
  value.kind === "constructor" && value.name === "LinkedText";

/** Whether a value reads well inside a sentence. */
export const isInline = (value: Value): boolean => isScalar(value) || isLinkedText(value);

const words = ({ value }: Cursor, locale: Locale): string =>
  isScalar(value) ? inProse(value, locale) : "";

/** A list of scalars reads "a, b and c". */
function phrase(at: Cursor, locale: Locale): Token[] {
  const { value } = at;
  if (isLinkedText(value))
    return at
      .argument(0)
      .items(mostParts)
      .flatMap((part) => phrase(part, locale));
  if (value.kind !== "list" || lengthOf(value) > 100 || !value.items.every(isScalar)) {
    return print(at, locale, Infinity, 100);
  }
  const items = at.items();
  const before = separators(
    items.map((item) => words(item, locale)),
    locale,
  );
  return items.flatMap((item, i) => [before[i] ?? "", item]);
}

function sentence(
  at: Cursor,
  locale: Locale,
): { children: (Tag | string)[]; text: string; panel: Panel } {
  const tokens = phrase(at, locale);
  const show = (part: Cursor): string => words(part, locale);
  // The words between a paragraph's values are marks too, but underlining them would be noise.
  const between = (part: Cursor): boolean =>
    isLinkedText(at.value) && part.value.kind === "text" && !isNameOrFigure(part.value.value);
  const { children, marks } = marked(tokens, locale, show, (part) =>
    between(part) ? "lv-part" : "lv-part lv-value",
  );
  const text = tokens.map((token) => (typeof token === "string" ? token : show(token))).join("");
  return {
    children,
    text,
    panel: { path: at.path, label: text || locale.say("emptyText"), marks },
  };
}

export function linkedText(at: Cursor, context: Context): PanelBlock {
  const { locale } = context;
  const { children, text, panel } = sentence(at, locale);
  const parts = at.argument(0).items().length;
  return {
    captions: {},
    notes: parts > mostParts ? [locale.say("firstPartsShown", { shown: mostParts, n: parts })] : [],
    panel,
    html: tag("div", { class: "lv-prose" }, children),
    picture: () => paragraph(text, 16, "lv-text", context),
  };
}

export function inlineText(at: Cursor, locale: Locale): Omit<Drawing, "warnings"> {
  const { children, panel } = sentence(at, locale);
  return {
    root: tag("span", { class: "limpid-view", "data-panel": 0 }, children),
    panels: [panel],
  };
}
