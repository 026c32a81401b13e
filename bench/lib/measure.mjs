import assert from "node:assert/strict";

/** @type {(values: number[], share: number) => number} */
export function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1] ?? NaN;
}

/** @type {(values: number[]) => number} */
export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/**
 * The median time of some work in milliseconds, after one run that is not counted. Quick work is
 * repeated for half a second, since a few runs of it would measure mostly noise.
 * @template T
 * @param {number} runs
 * @param {(run: number) => T | Promise<T>} work
 * @returns {Promise<{ ms: number, result: T }>} With the result of run 0.
 */
export async function time(runs, work) {
  const result = await work(0);
  const times = [];
  for (let spent = 0; times.length < runs || spent < 500;) {
    const start = performance.now();
    await work(times.length + 1);
    const ms = performance.now() - start;
    times.push(ms);
    spent += ms;
  }
  return { ms: quantile(times, 0.5), result };
}

/**
 * As `time`, for synchronous work that may be too quick for the clock, which is timed in batches.
 * @template T
 * @param {number} runs
 * @param {() => T} work
 * @returns {{ ms: number, result: T }}
 */
export function timeBatches(runs, work) {
  /** @type {(size: number) => number} */
  const batch = (size) => {
    const start = performance.now();
    for (let i = 0; i < size; i++) work();
    return performance.now() - start;
  };
  let size = 1;
  for (let spent = 0; spent < 100;) {
    const ms = batch(size);
    spent += ms;
    if (ms < 10) size *= 2;
  }
  const times = Array.from({ length: runs }, () => batch(size) / size);
  return { ms: quantile(times, 0.5), result: work() };
}

/**
 * Throws unless two JSON values are equal. Numbers may differ by a sum's rounding.
 * @param {any} ours
 * @param {any} theirs
 * @param {string} what
 */
export function assertSame(ours, theirs, what) {
  if (ours === theirs) return;
  const message = `${what}: Limpid gives ${String(ours)}, and the peer ${String(theirs)}`;
  if (typeof ours === "number" && typeof theirs === "number") {
    assert.ok(Math.abs(ours - theirs) <= 1e-9 * Math.max(1, Math.abs(theirs)), message);
    return;
  }
  assert.ok(ours && theirs && typeof ours === "object" && typeof theirs === "object", message);
  assert.equal(Object.keys(ours).length, Object.keys(theirs).length, `${what}: the sizes differ`);
  for (const key of Object.keys(ours)) assertSame(ours[key], theirs[key], `${what}/${key}`);
}
