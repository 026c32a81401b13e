/** Equality looks at all the parts that two values both have. Order stops at the first difference. */
import { Fault } from "./graph.js";
import { isMissing } from "./values.js";

const ranks = ["False", "True", "Nil", "Cons", "None", "Some", "LT", "EQ", "GT"];
const isAbsent = (v) => isMissing(v) || Number.isNaN(v.value);

function comparePairs(pairs, purpose, inspected) {
  let outcome = 0;
  for (const [a, b] of pairs) {
    const order = compare(a, b, purpose, inspected);
    if (outcome === 0) outcome = order;
    if (outcome !== 0 && purpose !== "equality") break;
  }
  return outcome;
}

/**
 * Negative, zero, positive, or NaN for unordered. It adds what it looks at to `inspected`. The
 * purpose ("equality", "order" or "sorting") says where Missing and NaN stand.
 */
export function compare(a, b, purpose, inspected = []) {
  inspected.push(a.address, b.address);
  if (isAbsent(a) || isAbsent(b)) {
    if (purpose === "sorting") return isAbsent(a) - isAbsent(b);
    return purpose === "equality" && isMissing(a) && isMissing(b) ? 0 : NaN;
  }
  if (a.type !== b.type || a.type === "closure") throw new Fault("cannot compare");
  if (a.type === "constructor") {
    if (a.name !== b.name) return ranks.indexOf(a.name) - ranks.indexOf(b.name) || NaN;
    return comparePairs(
      a.args.map((arg, i) => [arg, b.args[i]]),
      purpose,
      inspected,
    );
  }
  if (a.type === "record") {
    const pairs = [...a.fields].map(([name, field]) => [field.value, b.fields.get(name)?.value]);
    if (a.fields.size !== b.fields.size || pairs.some(([, other]) => !other)) return NaN;
    return comparePairs(pairs, purpose, inspected);
  }
  return Number(a.value > b.value) - Number(a.value < b.value);
}

/** The addresses of a value and of everything in it. */
export function allAddresses(v) {
  const parts = v.args ?? [...(v.fields?.values() ?? [])].map((field) => field.value);
  return [v.address, ...parts.flatMap(allAddresses)];
}
