/** Small programs, from source and data to the first answered query, beside Fluid. */
import { geometricMean } from "../lib/measure.mjs";
import { duration, figure, markdownTable, versus } from "../lib/report.mjs";
import { loadSuite, race } from "../lib/suite.mjs";

/** @type {import("../lib/report.mjs").Row} */
export default async function ({ folder, runs }) {
  const results = [];
  for (const program of loadSuite(folder)) {
    const { ours, theirs } = await race(program, runs);
    results.push({ name: program.name, ours: ours.ms, theirs: theirs.ms });
  }
  const ours = geometricMean(results.map((result) => result.ours));
  const theirs = geometricMean(results.map((result) => result.theirs));
  const worst = results.reduce((a, b) => (b.theirs / b.ours < a.theirs / a.ours ? b : a));
  const each = results.map(({ name, ours, theirs }) => [
    name,
    duration(ours),
    duration(theirs),
    `${figure(theirs / ours)}x`,
  ]);
  return {
    lines: [
      versus(
        `${results.length} programs, to the first query (geometric mean)`,
        ours,
        "Fluid",
        theirs,
        1000,
      ),
      versus(`The one that gains least, ${worst.name}`, worst.ours, "Fluid", worst.theirs, 300),
    ],
    details: [markdownTable([["Program", "Limpid", "Fluid", "Ratio"], ...each])],
  };
}
