/** The engine and the reference give the same value and the same input-output relation. */
import { Fault, TooLarge } from "./graph.js";
import { runReference } from "./reference.js";
import { requireSame, withFigure } from "./trials.js";

const within = (path, root) => path === root || path.startsWith(`${root}/`);

/** A path selects all that is below it, so it takes both directions to pin down every pair. */
async function checkRelation(figure, { inputs, demands }, structure) {
  const label = (query, path) => `${query} "${path}"${structure ? " with structure" : ""}`;
  for (const [output] of demands) {
    const needed = new Set(demands.flatMap(([y, xs]) => (within(y, output) ? xs : [])));
    const found = await figure.demands([output], { structure });
    requireSame(
      label("demands", output),
      found,
      inputs.filter((x) => needed.has(x)),
    );
  }
  for (const input of inputs) {
    const needing = demands.filter(([, xs]) => xs.some((x) => within(x, input))).map(([y]) => y);
    requireSame(
      label("demandedBy", input),
      await figure.demandedBy([input], { structure }),
      needing,
    );
  }
}

export async function agreement({ source, data }, count, library) {
  let expected;
  try {
    expected = runReference(source, data, library);
  } catch (error) {
    if (error instanceof TooLarge) return count("tooLarge");
    if (!(error instanceof Fault)) throw error;
    count("faulty");
    return withFigure(source, data, (figure) => {
      if (figure) throw new Error(`only the reference fails: ${error.message}`);
    });
  }
  await withFigure(source, data, async (figure, error) => {
    if (!figure) throw error;
    requireSame("value", await figure.value(), expected.value);
    const relation = expected.relation(false);
    if (relation.demands.some(([, xs]) => xs.length > 0)) count("live");
    if (relation.demands.some(([, xs]) => xs.length > 1)) count("joined");
    await checkRelation(figure, relation, false);
    await checkRelation(figure, expected.relation(true), true);
  });
}
