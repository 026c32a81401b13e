/** Evaluating an explanation, with the reference's arithmetic, gives the value that it explains. */
import { cellAt } from "./generate/data.js";
import { comparisons, compute, toText } from "./scalars.js";
import { requireSame, scalarsOf, spelled, withFigure } from "./trials.js";

// The JSON form spells a date as text, and no generated text looks like one unless a date made it.
const revive = (x) => (/^\d{4}-\d\d-\d\d$/.test(x) ? new Date(x) : x);
const json = (x) => (x instanceof Date ? toText(x) : x);
const takesText = /^(\+\+|parse|str|sub|to[UL]|trim|contains|.*With|replace|split)/;

function order(a, b, op) {
  if (a === null || b === null) return a === b && ["==", "/="].includes(op) ? 0 : NaN;
  return a < b ? -1 : a > b ? 1 : spelled(a) === spelled(b) && !Number.isNaN(a) ? 0 : NaN;
}

function apply({ op, terms }, values) {
  const operands = takesText.test(op) ? values : values.map(revive);
  const [first, ...rest] = operands;
  if (op in comparisons) return comparisons[op](order(values[0], values[1], op));
  switch (op) {
    case "when":
      return first;
    case "+":
      return operands.reduce((total, term, i) => (i > 0 ? compute("+", [total, term]) : term), 0);
    case "count":
      return terms ? operands.reduce((a, b) => a + b) : operands.length;
    case "joinWith":
      return rest.filter((text) => text !== null).join(first);
    case "split":
      return rest[0].split(first)[rest[1]];
    default:
      return compute(op === "++" ? "appendText" : op, operands);
  }
}

/** The last digit depends on the order of a sum's terms, and on who implemented `log` and its kin. */
function closeEnough(op, found, stated, operands) {
  if (!/^(\+|log|exp|sin|cos)$/.test(op) || typeof found !== "number") return false;
  return Math.abs(found - stated) <= 1e-12 * operands.reduce((a, b) => a + Math.abs(b), 1);
}

export class Checker {
  done = new Set();
  inputs = new Set();
  /** An operation on a list with items shows them, and not the test that ended the list. */
  readsList = false;

  constructor(figure, data, count) {
    Object.assign(this, { figure, data, count });
  }

  /** Checks that each node's value follows from those of its arguments, and so from the leaves. */
  async check(node) {
    if (node.input !== undefined) {
      this.inputs.add(node.input);
      return requireSame(`the leaf ${node.input}`, node.value, json(cellAt(this.data, node.input)));
    }
    if (node.ref === undefined || (node.folded && this.done.has(node.ref))) return;
    this.done.add(node.ref);
    if (node.folded) this.count("folds");
    const open = node.folded ? await this.figure.expand(node.ref) : node;
    requireSame("an opened fold", open.value, node.value);
    this.count(open.op === "when" ? "choices" : "operations");
    if (open.args.length > { count: 0, joinWith: 1 }[open.op]) this.readsList = true;
    for (const arg of open.args) await this.check(arg);

    const operands = open.args.map((arg) => arg.value);
    const found = json(apply(open, operands));
    if (closeEnough(open.op, found, open.value, operands)) return;
    requireSame(`${open.op} of ${spelled(operands)}`, open.value, found);
  }
}

export function explanations({ source, data, random }, count) {
  return withFigure(source, data, async (figure) => {
    if (!figure) return;
    for (const [output, value] of random.sample([...scalarsOf(await figure.value())], 4)) {
      const explanation = await figure.explain(output);
      requireSame(`the root of "${output}"`, explanation.value, value);
      const checker = new Checker(figure, data, count);
      await checker.check(explanation);
      // Otherwise a bare constant would pass as the explanation of anything.
      if (checker.inputs.size > 0 || checker.readsList) continue;
      requireSame(`demands of the constant "${output}"`, await figure.demands([output]), []);
    }
  });
}
