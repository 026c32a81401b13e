import os from "node:os";

/**
 * @typedef {object} Settings
 * @property {string} [folder] Of programs to use in place of bench/programs.
 * @property {number} runs How many timings a median is taken over, at least.
 * @property {number} size How many rows the large table has.
 *
 * @typedef {object} Line
 * @property {string} work
 * @property {string} ours
 * @property {string} [theirs]
 * @property {string} [result]
 * @property {string} [target]
 * @property {boolean} [met]
 * @property {number} [score] Higher is better. It ranks the line among those of other whole runs.
 *
 * @typedef {{ lines: Line[], details?: string[] }} Report
 * @typedef {(settings: Settings) => Promise<Report>} Row
 */

/** @type {(value: number) => string} */
export const figure = (value) => value.toLocaleString("en", { maximumSignificantDigits: 3 });

/** @type {(value: number) => string} */
export const count = (value) => value.toLocaleString("en");

/** @type {(milliseconds: number) => string} */
export function duration(milliseconds) {
  if (milliseconds >= 1000) return `${figure(milliseconds / 1000)} s`;
  return milliseconds >= 0.1 ? `${figure(milliseconds)} ms` : `${figure(milliseconds * 1000)} µs`;
}

/**
 * A line that compares two times.
 * @param {string} work
 * @param {number} ours
 * @param {string} peer
 * @param {number} theirs
 * @param {number} [least] The ratio to reach, if there is a target.
 * @returns {Line}
 */
export function versus(work, ours, peer, theirs, least) {
  const ratio = theirs / ours;
  return {
    work,
    ours: duration(ours),
    theirs: `${peer}: ${duration(theirs)}`,
    result: `${figure(ratio)}x`,
    score: ratio,
    ...(least && { target: least === 1 ? "faster" : `${count(least)}x`, met: ratio >= least }),
  };
}

/** @type {(rows: string[][]) => string} */
export function markdownTable([head = [], ...body]) {
  return [head, head.map(() => "---"), ...body].map((row) => `| ${row.join(" | ")} |`).join("\n");
}

export function describeMachine() {
  const processor = os.cpus()[0]?.model.trim() ?? os.arch();
  const memory = Math.round(os.totalmem() / 2 ** 30);
  const system = `${os.type()} ${os.arch()}, Node ${process.versions.node}`;
  return `${processor}, ${os.availableParallelism()} cores, ${memory} GiB; ${system}.`;
}
