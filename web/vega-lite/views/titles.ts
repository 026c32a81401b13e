import { type Code, type Fields, literal } from "../code/code.js";
import type { Context } from "../context.js";
import { valueOrExpression } from "../expressions/expression.js";
import { toText } from "../expressions/value.js";
import { isObject } from "../spec/json.js";
import type { Part } from "../spec/part.js";

/** A title's lines as one text. Null asks for no title, which is the empty text. */
export function textIn(part: Part | undefined): string | undefined {
  if (!part || isObject(part.value)) {
    part?.drop();
    return undefined;
  }
  return part
    .items()
    .map((line) => String(line.scalar() ?? ""))
    .join(" ")
    .trim();
}

export function titleCode(part: Part | undefined, context: Context): Code | undefined {
  if (part && (part.has("expr") || part.has("signal")))
    return toText(valueOrExpression(part, context.scope()), part).code;
  const text = textIn(part);
  return text === undefined ? undefined : literal(text);
}

/** The fields for the first title among some views. */
export function headings(views: Part[], context: Context): Fields {
  const title = views.find((view) => view.peek("title"))?.get("title");
  const isRecord = title?.has("text");
  const [main, second] = [isRecord ? title?.get("text") : title, title?.get("subtitle")].map(
    (part) => titleCode(part, context),
  );
  return { title: main?.word === "" ? undefined : main, subtitle: second };
}
