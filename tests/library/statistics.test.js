/** The numbers, against published values, Vega's statistics and d3-array. */
import * as d3 from "d3-array";
import { randomLcg, randomNormal } from "d3-random";
import * as vega from "vega";
import { describe, expect, test } from "vitest";
import { Random } from "../reference/generate/random.js";
import { expectClose, valueOf, warningsOf } from "./support.js";

const noise = randomNormal.source(randomLcg(0.3))();
const curved = (n) =>
  d3.range(n).map((i) => {
    const x = 1 + (9 * i) / n + noise() / n;
    return { x, y: 20 + x * x + 5 * Math.sin(x) + noise() + (i % 37 === 0 ? 30 : 0) };
  });
const t = curved(150);
const [x, y] = [(row) => row.x, (row) => row.y];

// The first of Anscombe's four sets, from "Graphs in Statistical Analysis" (1973).
const anscombe = d3
  .zip(
    [10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5],
    [8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68],
  )
  .map(([x, y]) => ({ x, y }));

test("summaries agree with d3-array", async () => {
  const xs = [...t.map(y), null];
  const found = await valueOf(
    "(variance xs, populationVariance xs, standardError xs, cumulativeSum xs)",
    { xs },
  );
  const spread = d3.variance(xs);
  expectClose(found, [spread, (spread * 149) / 150, Math.sqrt(spread / 150), [...d3.cumsum(xs)]]);
});

test("ranks agree with d3-array, with ties and gaps", async () => {
  const random = new Random(3);
  const xs = random.times(200, () => (random.chance(0.1) ? null : random.between(0, 40)));
  const places = (order) => Array.from(d3.rank(xs, order), (r) => (Number.isNaN(r) ? null : r + 1));
  const distinct = d3.sort(new Set(xs.filter((v) => v !== null)));
  expect(await valueOf("(rank xs, rankDescending xs, denseRank xs)", { xs })).toEqual([
    places(d3.ascending),
    places(d3.descending),
    xs.map((v) => (v === null ? null : distinct.indexOf(v) + 1)),
  ]);
});

test.each([
  [0.95, 1, 12.706],
  [0.999, 1, 636.619],
  [0.99, 2, 9.925],
  [0.95, 10, 2.228],
  [0.9, 30, 1.697],
  [0.999, 120, 3.373],
  [0.95, 100000, 1.96],
])("Student's t at %f with %i degrees of freedom is the tables' %f", async (level, freedom, t) => {
  const source = `let xs = [0 .. ${freedom}] in
    roundTo 3 ((snd (confidenceInterval ${level} xs) - mean xs) / standardError xs)`;
  expect(await valueOf(source)).toBe(t);
});

describe("regression", () => {
  test("gives Anscombe's figures", async () => {
    const source = `let fit = regression "linear" "x" "y" t in
      map (roundTo 2) (fit.coefficients ++ [fit.rSquared, correlation "x" "y" t, covariance "x" "y" t])`;
    expect(await valueOf(source, { t: anscombe })).toEqual([3, 0.5, 0.67, 0.82, 5.5]);
  });

  test("a line's interval is the textbook's", async () => {
    const source = `let fit = regression "linear" "x" "y" t in (fit.predict 14, fit.interval 0.95 14)`;
    const [centre, ends] = await valueOf(source, { t: anscombe });
    // Anscombe gives the residual sum of squares as 13.76 and that of x as 110.
    const margin = 2.262 * Math.sqrt((13.76 / 9) * (1 / 11 + 25 / 110));
    expectClose(ends, [centre - margin, centre + margin], 4);
  });

  test.each([
    ['"linear"', vega.regressionLinear],
    ['"log"', vega.regressionLog],
    ['"weightedExp"', vega.regressionExp],
    ['"pow"', vega.regressionPow],
    ['"quadratic"', vega.regressionQuad],
    ["4", (...args) => vega.regressionPoly(...args, 4)],
  ])("%s agrees with Vega", async (method, peer) => {
    const source = `let fit = regression ${method} "x" "y" t in
      (fit.coefficients, fit.rSquared, fit.predict 4.5)`;
    const { coef, rSquared, predict } = peer(t, x, y);
    expectClose(await valueOf(source, { t }), [coef, rSquared, predict(4.5)], 6);
  });

  test("exp is a line through the logarithms", async () => {
    const [a, b] = vega.regressionLinear(t, x, (row) => Math.log(row.y)).coef;
    const found = await valueOf(`(regression "exp" "x" "y" t).coefficients`, { t });
    expectClose(found, [Math.exp(a), b]);
  });

  // NIST's Wampler1, whose certified coefficients are all 1.
  test("recovers a polynomial of the fifth degree, and still does on years and dates", async () => {
    const source = `let f x = sum [x ** k | k <- [0 .. 5]];
      let fit place = regression 5 place f [0 .. 20];
      ((fit id).coefficients, (fit ((+) 2000)).predict 2025, (fit ((+) (date 2024 1 1))).predict (date 2024 1 26))`;
    const at25 = d3.sum(d3.range(6), (k) => 25 ** k);
    expectClose(await valueOf(source), [[1, 1, 1, 1, 1, 1], at25, at25], 7);
  });

  test("says which rows had no logarithm, and fits nothing to one x", async () => {
    const [warning] = await warningsOf(`(regression "log" id id [0, -1, 2, 3]).rSquared`);
    expect(warning.summary).toContain("left out 2 rows");
    expect(await valueOf(`(regression "linear" (const 1) id [1, 2]).predict 1`)).toBe(null);
  });
});

describe("loess", () => {
  test.each([0.1, 0.3, 0.75])("agrees with Vega at a span of %f", async (span) => {
    const found = await valueOf(`[(p.x, p.y) | p <- loess ${span} "x" "y" t]`, { t });
    expectClose(found, vega.regressionLoess(t, x, y, span), 7);
  });

  test("stays close to Vega where it fits at only some of the xs", async () => {
    const many = curved(1500);
    const exact = vega.regressionLoess(many, x, y, 0.3);
    const nearest = d3.bisector(([at]) => at).center;
    const found = await valueOf(`loess 0.3 "x" "y" t`, { t: many });
    expect(found.length).toBeLessThan(110);
    expect([found[0].x, found.at(-1).x]).toEqual(d3.extent(many, x));
    for (const point of found) expectClose(point.y, exact[nearest(exact, point.x)][1], 3);
  });

  test("takes the mean where the rows share one x", async () => {
    expect(await valueOf("loess 0.3 (const 1) id [1, 2, 3]")).toEqual([{ x: 1, y: 2 }]);
  });
});

test("density agrees with Vega", async () => {
  const xs = t.map(y);
  const peer = vega.randomKDE(xs);
  const source = "(density {} xs, density { cumulative: True, counts: True, steps: 9 } xs)";
  const [heights, totals] = await valueOf(source, { xs });
  expect([heights.length, totals.length]).toEqual([101, 10]);
  for (const { value, density } of heights) expectClose(density, peer.pdf(value), 6);
  for (const { value, density } of totals) expectClose(density, 150 * peer.cdf(value), 6);
});

test("round bins agree with Vega", async () => {
  const random = new Random(4);
  const cases = random.times(500, () => {
    const unit = 10 ** random.between(-4, 6);
    // Not on an edge, where noise can give Vega an empty bin more.
    const low = (random.between(-500, 500) + random.next()) * unit;
    return { low, high: low + (random.next() * 900 + 1) * unit, most: random.between(2, 40) };
  });
  const found = await valueOf("[binning { most: c.most } [c.low, c.high] | c <- cases]", { cases });
  const peer = ({ low, high, most }) => vega.bin({ extent: [low, high], maxbins: most });
  cases.map(peer).forEach(({ start, stop, step }, i) => {
    expectClose([found[i].start, found[i].step], [start, step]);
    // Noise in the count of bins can add an empty one, as it does in Vega's transform.
    expect([0, 1]).toContain(Math.round((found[i].stop - stop) / step) + 0);
  });
});

test("a value on an edge goes in the bin above it, with no noise in the edge", async () => {
  const source =
    "map (binStart (binning { step: 0.1 } [0, 1])) [0.3, 0.1 + 0.2, 0.7, 1, 1.01, -0.01]";
  expect(await valueOf(source)).toEqual([0.3, 0.3, 0.7, 0.9, null, null]);
});

test("trigonometry agrees with JavaScript", async () => {
  const names = "tan asin acos atan sinh cosh tanh".split(" ");
  const xs = [-0.9, -1e-7, 3e-4, 0.5, 1];
  const found = await valueOf(`[map f xs | f <- [${names.join(", ")}]]`, { xs });
  expectClose(
    found,
    names.map((name) => xs.map(Math[name])),
    11,
  );
});
