/** Several whole runs of a row as one report, so that no figure is that of a lucky run. */

/** @typedef {import("./report.mjs").Report} Report */

/** @type {(line: import("./report.mjs").Line | undefined) => number} */
const scoreOf = (line) => line?.score ?? Number(line?.met ?? 0);

/**
 * Each line comes from the run in which it did neither best nor worst, and with an even number of
 * runs from the worse of the middle two. The details are from the run that gives the first line.
 * @param {Report[]} reports
 * @returns {Report}
 */
export function medianReport(reports) {
  /** @type {(index: number) => Report | undefined} */
  const middleFor = (index) =>
    reports.toSorted((a, b) => scoreOf(a.lines[index]) - scoreOf(b.lines[index]))[
      (reports.length - 1) >> 1
    ];
  const lines = reports[0]?.lines.map((line, index) => middleFor(index)?.lines[index] ?? line);
  return { lines: lines ?? [], details: middleFor(0)?.details };
}
