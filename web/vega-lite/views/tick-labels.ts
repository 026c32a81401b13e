/** `labelExpr`, which can give ticks any meaning, and so is not styling. */
import { call, type Code, each, type Fields, literal, name, same, tuple } from "../code/code.js";
import { operands } from "../code/logic.js";
import type { Context } from "../context.js";
import { expression } from "../expressions/expression.js";
import { toText, type Value } from "../expressions/value.js";
import type { Part } from "../spec/part.js";
import type { Use } from "./ordering.js";

const tick = name("tick");

/** @param ticks The values that are labelled, if they are known. */
export function relabelled(
  source: Part,
  { channel }: Use,
  ticks: Code | undefined,
  context: Context,
): Fields {
  const { kind } = channel.value;
  // Of a date, an expression can do little but spell it in another way.
  if (kind === "date") {
    source.drop();
    return {};
  }
  const value: Value = { kind, code: tick };
  const label = { ...toText(value, source), unparsed: false };
  const datum = ([key]: string[]): Value =>
    key === "value"
      ? value
      : key === "label"
        ? label
        : source.refuse("only datum.value and datum.label are supported.");
  const result = expression(source, context.parameters.scope(datum));
  const text = result.item
    ? call("joinWith", literal(" "), result.code)
    : toText(result, source).code;

  const pieces = operands("++", text);
  const at = pieces.findIndex((piece) => same(piece, label.code));
  const [before, after] = [pieces.slice(0, at), pieces.slice(at + 1)];
  const isAffixed =
    at >= 0 &&
    [before, after].every(
      (side) => side.length < 2 && side.every(({ form }) => form === "literal"),
    );
  if (isAffixed && kind === "number") return { prefix: before[0], suffix: after[0] };
  const [callee, format, subject] = text.parts;
  if (callee?.word === "format" && same(tick, subject)) return { format };
  if (!ticks)
    return source.refuse(`on a continuous axis it needs "values", to say which ticks there are.`);
  return { names: call("dict_fromPairs", each(tuple(label.code, text), "tick", ticks)) };
}
