/** A run that takes every shortcut answers exactly as one that takes none, under each policy. */
import { counting, engine, evaluate } from "./engine.js";
import { forEngine } from "./generate/data.js";
import { requireSame, scalarsOf } from "./trials.js";

/** An explanation as a plain tree. A shortcut may share a part that would be made twice without it. */
async function unfolded(figure, node, budget = { nodes: 100 }) {
  if (--budget.nodes < 0) return "...";
  const { value, op, input, args = [] } = node.folded ? await figure.expand(node.ref) : node;
  const parts = [];
  for (const arg of args) parts.push(await unfolded(figure, arg, budget));
  return { value, op, input, parts };
}

async function answers({ source, data }, tuning, count) {
  engine.tune(tuning);
  const under = (policy, work) => counting((name) => count(`${policy}: ${name}`), work);
  const figure = await under("dependence", () =>
    evaluate(source, { data: forEngine(data) }).catch((error) => error),
  );
  if (figure.name === "LimpidError") return { error: figure.message };
  if (figure instanceof Error) throw figure;
  try {
    const value = await figure.value();
    const outputs = [...scalarsOf(value).keys()];
    const each = async (paths, ask) => {
      const found = [];
      for (const path of paths) found.push([path, await ask(path)]);
      return found;
    };
    const explain = async (path) => unfolded(figure, await figure.explain(path));
    return {
      value,
      demands: await each(outputs, (path) => figure.demands([path])),
      onlyFor: await figure.onlyFor(outputs.slice(0, 1)),
      influences: await under("influence", () => each(outputs, (y) => figure.influences([y]))),
      explanations: await under("explanation", () => each(outputs.slice(-2), explain)),
    };
  } finally {
    await figure.dispose();
  }
}

/** Counts each shortcut that was taken as "policy: name". */
export async function sameWithShortcuts(program, count) {
  const expected = await answers(program, "none", (name) => count(`unwanted ${name}`));
  const found = await answers(program, "eager", count);
  for (const part of new Set([...Object.keys(expected), ...Object.keys(found)])) {
    requireSame(part, found[part], expected[part]);
  }
}
