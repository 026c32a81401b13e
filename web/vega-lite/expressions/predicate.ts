/** What a filter or a condition tests. */
import { call, type Code, list } from "../code/code.js";
import { all, any, not } from "../code/logic.js";
import { pathOf } from "../data/table.js";
import { isList } from "../spec/json.js";
import type { Part } from "../spec/part.js";
import { testExpression, valueOrExpression } from "./expression.js";
import { between } from "./functions.js";
import { compare, equal } from "./operators.js";
import type { Scope } from "./scope.js";
import { dataValue, timeUnitIn, truncated } from "./time-units.js";
import { convert, isAbsent, toNumber, toText, type Value } from "./value.js";

const comparisons = { lt: "<", lte: "<=", gt: ">", gte: ">=" };

function fieldPredicate(test: Part, scope: Scope): Code {
  const field = test.need("field");
  const unit = timeUnitIn(test);
  const raw = { ...scope.datum(pathOf(field), field), unparsed: false };
  const value = unit ? truncated(unit, raw, field) : raw;
  const operand = (part: Part): Value => dataValue(part, scope, unit);
  // Vega-Lite parses the field as the kind of value that it is compared with.
  const like = (other: Value): Value =>
    other.kind === "text" && value.kind === "number"
      ? toText(value, field)
      : convert(value, other.kind === "text" ? value.kind : other.kind, field);

  const wanted = test.get("equal");
  if (wanted) return equal(like(operand(wanted)), operand(wanted), wanted.value === null, wanted);
  for (const [key, word] of Object.entries(comparisons)) {
    const bound = test.given(key);
    if (bound) return compare(word, value, operand(bound), bound);
  }
  const range = test.given("range");
  if (range) {
    const [low, high] = isList(range.value) ? range.items() : [];
    if (!low || !high) return range.refuse("it must be a list of two values.");
    if (low.value === null)
      return high.value === null ? all([]) : compare("<=", value, operand(high), range);
    if (high.value === null) return compare(">=", value, operand(low), range);
    return between(value, [operand(low), operand(high)], range);
  }
  const among = test.given("oneOf") ?? test.given("in");
  if (among) {
    if (!isList(among.value)) return call("elem", value.code, valueOrExpression(among, scope).code);
    const items = among.items().map(operand);
    const subject = like(items.find(({ kind }) => kind !== "nothing") ?? value);
    return call(
      "elem",
      subject.code,
      list(items.map((item) => convert(item, subject.kind, among).code)),
    );
  }
  const valid = test.given("valid") ?? test.refuse("it does not say how to test the field.");
  const absent = isAbsent(value.kind === "text" ? toNumber(value, field) : value);
  return valid.flag() ? not(absent) : absent;
}

function composed(test: Part, leaf: (test: Part) => Code): Code {
  const parts = (key: string) => test.all(key).map((part) => composed(part, leaf));
  if (test.has("and")) return all(parts("and"));
  if (test.has("or")) return any(parts("or"));
  return test.has("not") ? not(composed(test.need("not"), leaf)) : leaf(test);
}

export function predicate(whole: Part, scope: Scope): Code {
  return composed(whole, (test) => {
    if (typeof test.value !== "object") return testExpression(test, scope);
    const named = test.given("param");
    if (named) return scope.selected(named.text(), test.given("empty")?.flag(), test);
    // Before version 5.
    const selection = test.given("selection");
    if (selection) return composed(selection, (one) => scope.selected(one.text(), undefined, test));
    return fieldPredicate(test, scope);
  });
}
