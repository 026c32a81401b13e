import { call, choose, missing, operator, project } from "../code/code.js";
import { all } from "../code/logic.js";
import type { Part } from "../spec/part.js";
import { offset, unify } from "./operators.js";
import { constantIn, derived, toOperand, toText, type Value } from "./value.js";

/** `of[key]`, for a record, a list or a text. */
export function indexed(of: Value, key: Value, at: Part): Value {
  if (of.fields) {
    const { type } = unify(
      [...of.fields.values()].map((field) => ({ ...field, code: missing })),
      at,
    );
    const text = toText(key, at);
    const has = all([
      ...(text.gap ? [operator(text.code, "/=", missing)] : []),
      call("dict_has", text.code, of.code),
    ]);
    return { ...type, gap: "undefined", code: choose(has, project(of.code, text.code), missing) };
  }
  const i = toOperand(key, at).code;
  if (!of.item) return derived("text", call("substring", i, offset(i, 1), toText(of, at).code), of);
  const written = of.code.form === "list" ? of.code.parts[Number(constantIn(key))] : undefined;
  return { ...of.item, code: written ?? call("nth", i, of.code) };
}
