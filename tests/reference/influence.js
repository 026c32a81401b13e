/** What `influences` and `influencedBy` guarantee. */
import { perturb } from "./generate/data.js";
import { requireSame, scalarsOf, spelled, withFigure } from "./trials.js";

/** If only cells outside `query`'s answer change, and the program still succeeds, y is as it was. */
export function soundness({ source, data, random }, count, query = "influences") {
  return withFigure(source, data, async (figure) => {
    if (!figure) return;
    const before = await figure.value();
    for (const [output, value] of random.sample([...scalarsOf(before)], 3)) {
      const fixed = new Set(await figure[query]([output]));
      // Changing few cells at a time keeps one change from masking another.
      for (const share of [1, 1, 0.5, 0.2]) {
        const changed = perturb(random, data, (path) => !fixed.has(path) && random.chance(share));
        await withFigure(source, changed, async (again) => {
          if (!again) return;
          const after = await again.value();
          count("comparisons");
          if (spelled(after) !== spelled(before)) count("changedElsewhere");
          const what = `"${output}", given [${[...fixed]}] and the data ${spelled(changed)}`;
          requireSame(what, scalarsOf(after).get(output), value);
        });
      }
    }
  });
}

/** Influences include demands, and the two influence queries are one relation read both ways. */
export function coherence({ source, data }, count) {
  return withFigure(source, data, async (figure) => {
    if (!figure) return;
    const influences = new Map();
    for (const output of scalarsOf(await figure.value()).keys()) {
      const wider = await figure.influences([output]);
      const demands = await figure.demands([output]);
      requireSame(
        `demands of "${output}" among its influences`,
        wider.filter((x) => demands.includes(x)),
        demands,
      );
      if (wider.length > demands.length) count("wider");
      influences.set(output, wider);
    }
    for (const input of await figure.onlyFor([""])) {
      const expected = [...influences].filter(([, xs]) => xs.includes(input)).map(([y]) => y);
      requireSame(`influencedBy "${input}"`, await figure.influencedBy([input]), expected);
    }
  });
}
