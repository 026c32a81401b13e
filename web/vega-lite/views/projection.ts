import { type Code, flag, literal, no, record, yes } from "../code/code.js";
import type { Context } from "../context.js";
import { valueOrExpression } from "../expressions/expression.js";
import { firstOf, type Part } from "../spec/part.js";

/** Limpid fits a map to its data, so a projection's scale and position are left out. */
export function projectionOf(given: Part[], hasGrid: boolean, context: Context): Code {
  const setting = (key: string): Code | undefined => {
    const part = firstOf(given, key);
    return part && valueOrExpression(part, context.scope()).code;
  };
  firstOf(given, "name");
  firstOf(given, "clipAngle")?.drop();
  const type = setting("type") ?? literal("equalEarth");
  const reflectY =
    type.word === "identity" ? (firstOf(given, "reflectY")?.flag() ? yes : no) : undefined;
  const all = record({
    type,
    rotate: setting("rotate"),
    center: setting("center"),
    parallels: setting("parallels"),
    reflectY,
    graticule: flag(hasGrid),
  });
  return all.parts.length > 1 ? all : type;
}
