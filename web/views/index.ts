/** Everything that is drawn from a result. See docs/charts.md. */
import type { Value } from "../engine/value.js";
import type { Context } from "./base/block.js";
import { Cursor } from "./base/cursor.js";
import { estimate, fontSize } from "./base/text.js";
import { themeColour } from "./base/theme.js";
import type { Theme } from "./base/theme.js";
import type { Drawing, DrawOptions } from "./drawing.js";
import { inlineText } from "./linked-text.js";
import { view } from "./registry.js";
import { toDrawing } from "./render/html.js";
import { toMarkup } from "./render/markup.js";
import { padding, toPicture } from "./render/picture.js";

export { ChartError } from "./base/cursor.js";
export { formatScalar } from "./base/format.js";
export { isInline } from "./linked-text.js";
export { swatch } from "./render/states.js";
export type { MarkState } from "./render/states.js";
export { viewStyles } from "./render/styles.js";
export { toMarkup };

const usualWidth = 640;

function contextFor({ width, measure, still = false }: DrawOptions): Context {
  return {
    // A hidden container has no width; what is drawn for it is scaled to fit once it is shown.
    width: width > 0 && isFinite(width) ? Math.max(160, Math.floor(width)) : usualWidth,
    measure: measure ? (text, size = fontSize) => measure(text, size) : estimate,
    still,
  };
}

/** Draws any value. Throws a ChartError, which names the field, for a malformed chart. */
export function draw(value: Value, options: DrawOptions): Drawing {
  if (options.inline) return drawInline(value, options);
  return toDrawing(view(new Cursor(value, options.path), contextFor(options)));
}

/** Draws a value as part of a sentence. */
export function drawInline(value: Value, options: Pick<DrawOptions, "path"> = {}): Drawing {
  return inlineText(new Cursor(value, options.path));
}

export interface PictureOptions extends Partial<Pick<DrawOptions, "width" | "measure" | "path">> {
  theme?: Theme;
  fontFamily?: string;
  /** Resolves the theme's custom properties, as for a DenseLayer, to match a page. */
  colour?: (property: string) => string;
}

/** Any value as the text of an SVG file, with its titles, legends and notes. */
export function standaloneSvg(value: Value, options: PictureOptions = {}): string {
  const { theme = "light", width = usualWidth + 2 * padding } = options;
  const context = contextFor({ ...options, width: width - 2 * padding, still: true });
  const picture = toPicture(view(new Cursor(value, options.path), context), context.width, {
    measure: context.measure,
    fontFamily: options.fontFamily ?? '"Helvetica Neue", Helvetica, Arial, sans-serif',
    colour: options.colour ?? ((property) => themeColour(property, theme)),
  });
  return `${toMarkup(picture)}\n`;
}
