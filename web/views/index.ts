/** Everything that is drawn from a result. See docs/charts.md. */
import type { Value } from "../engine/value.js";
import { defaultLocale } from "../locale/locale.js";
import type { Context } from "./base/block.js";
import { Cursor } from "./base/cursor.js";
import { estimate, measurer } from "./base/text.js";
import { themeColour } from "./base/theme.js";
import type { Theme } from "./base/theme.js";
import type { Drawing, DrawOptions, Warning } from "./drawing.js";
import { inlineText } from "./linked-text.js";
import { prepareNow } from "./prepare.js";
import { view } from "./registry.js";
import { toDrawing } from "./render/html.js";
import { toMarkup } from "./render/markup.js";
import { padding, toPicture } from "./render/picture.js";

export { ChartError } from "./base/cursor.js";
export { formatScalar } from "./base/format.js";
export { isInline } from "./linked-text.js";
export { addonsFor, prepare } from "./prepare.js";
export { swatch } from "./render/states.js";
export type { MarkState } from "./render/states.js";
export { viewStyles } from "./render/styles.js";
export { themed } from "./render/themes.js";
export { toMarkup };

const usualWidth = 640;

function contextFor(value: Value, options: DrawOptions, warnings: Warning[] = []): Context {
  const { width, measure, still = false, locale = defaultLocale } = options;
  return {
    // A hidden container has no width; what is drawn for it is scaled to fit once it is shown.
    width: width > 0 && isFinite(width) ? Math.max(160, Math.floor(width)) : usualWidth,
    measure: measure ? measurer(measure) : estimate,
    still,
    locale,
    prepared: options.prepared ?? prepareNow(value),
    warn(path, message) {
      const repeat = warnings.some((other) => other.path === path && other.message === message);
      if (!repeat) warnings.push({ path, message });
    },
  };
}

/** Draws any value. Throws a ChartError, which names the field, for a malformed chart. */
export function draw(value: Value, options: DrawOptions): Drawing {
  if (options.inline) return drawInline(value, options);
  const warnings: Warning[] = [];
  const block = view(new Cursor(value, options.path), contextFor(value, options, warnings));
  return { ...toDrawing(block, options.locale ?? defaultLocale), warnings };
}

/** What `draw` would tell the author, for a caller that has no page. It throws as `draw` does. */
export function warningsOf(value: Value, options: Partial<DrawOptions> = {}): Warning[] {
  const warnings: Warning[] = [];
  const context = contextFor(value, { width: usualWidth, ...options }, warnings);
  if (!options.inline) view(new Cursor(value, options.path), context);
  return warnings;
}

/** Draws a value as part of a sentence. */
export function drawInline(
  value: Value,
  options: Pick<DrawOptions, "path" | "locale"> = {},
): Drawing {
  return {
    ...inlineText(new Cursor(value, options.path), options.locale ?? defaultLocale),
    warnings: [],
  };
}

export interface PictureOptions extends Partial<Omit<DrawOptions, "inline" | "still">> {
  theme?: Theme;
  fontFamily?: string;
  /** More lines for the foot of the picture, such as the settings of its controls. */
  notes?: readonly string[];
  /** Gains what the author should be told. */
  warnings?: Warning[];
  /** Resolves the theme's custom properties, as for a DenseLayer, to match a page. */
  colour?: (property: string) => string;
}

/** Any value as the text of an SVG file, with its titles, legends and notes. */
export function standaloneSvg(value: Value, options: PictureOptions = {}): string {
  const { theme = "light", width = usualWidth + 2 * padding } = options;
  const settings = { ...options, width: width - 2 * padding, still: true };
  const context = contextFor(value, settings, options.warnings);
  const picture = toPicture(view(new Cursor(value, options.path), context), context, {
    notes: options.notes ?? [],
    fontFamily: options.fontFamily ?? '"Helvetica Neue", Helvetica, Arial, sans-serif',
    colour: options.colour ?? ((property) => themeColour(property, theme)),
  });
  return `${toMarkup(picture)}\n`;
}
