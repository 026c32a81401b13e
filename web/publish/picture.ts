/** Values drawn ahead of time, as markup that needs no script. */
import { settingsNote } from "../element/controls/settings.js";
import { diagnose } from "../engine/diagnose.js";
import type { Finding } from "../engine/diagnose.js";
import { LimpidError } from "../engine/error.js";
import type { Control, Diagnostic, Session } from "../engine/types.js";
import { lengthOf, unpack } from "../engine/value.js";
import type { Value } from "../engine/value.js";
import type { Locale } from "../locale/locale.js";
import type { Prepared, Tag } from "../views/drawing.js";
import * as views from "../views/index.js";
import { element, escapeHtml } from "./html.js";
import { widths } from "./styles.js";

/** Draws the parts of one result, and gathers what the views have to tell its author. */
export class Painter {
  readonly findings: Finding[] = [];

  constructor(
    readonly result: Value,
    readonly controls: readonly Control[],
    readonly locale: Locale,
    private readonly prepared: Prepared,
  ) {}

  markup(value = this.result, options: { width?: number; path?: string } = {}): string {
    const { width = widths.wide, path } = options;
    const { locale, prepared } = this;
    const { root, warnings } = views.draw(value, { width, path, locale, prepared, still: true });
    this.findings.push(...warnings);
    return views.toMarkup(root);
  }

  /** A whole figure, with the settings that it is drawn under. */
  picture(): string {
    const settings = escapeHtml(settingsNote(this.controls, this.locale));
    return (settings && element("p", {}, settings)) + this.markup();
  }

  svg(value: Value, options: views.PictureOptions): string {
    const { locale, prepared, findings } = this;
    const notes = this.controls.length > 0 ? [settingsNote(this.controls, locale)] : [];
    return views.standaloneSvg(value, { ...options, notes, locale, prepared, warnings: findings });
  }

  /** Finds the warnings alone. */
  check(value = this.result, path?: string): void {
    const { locale, prepared } = this;
    this.findings.push(...views.warningsOf(value, { path, locale, prepared }));
  }

  inlineMarkup(value: Value, path: string): string {
    return views.toMarkup(views.drawInline(value, { path, locale: this.locale }).root);
  }

  inlineText(value: Value): string {
    return textOf(views.drawInline(value, { locale: this.locale }).root);
  }
}

/**
 * Runs some work that draws a session's result. The views' warnings are added to
 * `warnings`, and they and a malformed chart's error get their lines of the source.
 */
export async function paint<T>(
  session: Session,
  locale: Locale,
  warnings: Diagnostic[],
  work: (painter: Painter) => T | Promise<T>,
): Promise<T> {
  try {
    const result = unpack(session.result);
    const prepared = await views.prepare(result, session);
    const painter = new Painter(result, session.controls, locale, prepared);
    const done = await work(painter);
    warnings.push(...(await diagnose(session, painter.findings)));
    return done;
  } catch (error) {
    if (!(error instanceof views.ChartError)) throw error;
    const [placed] = await diagnose(session, [error]);
    throw new LimpidError(placed ?? error);
  }
}

/** A list reads "a, b and c". */
export function fitsInSentence(value: Value): boolean {
  return value.kind === "list"
    ? lengthOf(value) <= 100 && value.items.every(views.isInline)
    : views.isInline(value);
}

function textOf(tag: Tag | string): string {
  return typeof tag === "string" ? tag : tag.children.map(textOf).join("");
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
