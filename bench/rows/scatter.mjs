/** A scatter plot of a large table, built, opened and hovered, beside the first release. */
import path from "node:path";
import { randomLcg, randomNormal } from "d3-random";
import { root } from "../../scripts/lib/shell.mjs";
import { hoverLine, hoverTimes, launch } from "../lib/browser.mjs";
import { quantile } from "../lib/measure.mjs";
import { buildPage, openPage, scratchFile } from "../lib/pages.mjs";
import { release, releaseDist } from "../lib/release.mjs";
import { count, figure, versus } from "../lib/report.mjs";

const target = 3;

const charts = {
  ScatterPlot: "ScatterPlot { points: [{ x: r.height, y: r.weight } | r <- people] }",
  dots: 'Plot { marks: [dots people { x: "height", y: "weight" }] }',
};

/** @type {(size: number) => string} */
function people(size) {
  const normal = randomNormal.source(randomLcg(0.5))();
  const rows = Array.from({ length: size }, () => {
    const tall = normal();
    return `${(170 + 9 * tall).toFixed(2)},${(75 + 7 * tall + 9 * normal()).toFixed(2)}\n`;
  });
  return `height,weight\n${rows.join("")}`;
}

/** @type {import("../lib/report.mjs").Row} */
export default async function ({ runs, size }) {
  scratchFile("people.csv", people(size));
  /** @type {(dist: string, name: keyof typeof charts) => { dist: string, name: string, program: string, runs: { build: number, bytes: number, open: number }[], hovers: number[] }} */
  const entrant = (dist, name) => {
    const program = scratchFile(`${name}.fld`, `dataset people = "people.csv";\n${charts[name]}`);
    return { dist, name, program, runs: [], hovers: [] };
  };
  const old = entrant(releaseDist(), "ScatterPlot");
  const ours = [
    entrant(path.join(root, "dist"), "ScatterPlot"),
    entrant(path.join(root, "dist"), "dots"),
  ];

  const browser = await launch();
  try {
    // They take turns, so that a busy spell on the machine falls on all alike.
    for (let run = 0; run < runs; run++) {
      for (const one of [old, ...ours]) {
        const built = buildPage(one.dist, one.program);
        const opened = await openPage(browser, built.page);
        one.runs.push({ build: built.ms, bytes: built.bytes, open: opened.ms });
        if (one !== old) one.hovers.push(...(await hoverTimes(opened.figure, 40)));
        await opened.close();
      }
    }
  } finally {
    await browser.close();
  }

  /** @type {(of: typeof old, what: "build" | "bytes" | "open") => number} */
  const median = (of, what) =>
    quantile(
      of.runs.map((run) => run[what]),
      0.5,
    );
  const lines = ours.flatMap((one) => {
    const points = `${count(size)} points, \`${one.name}\``;
    const [bytes, oldBytes] = [median(one, "bytes"), median(old, "bytes")];
    return [
      versus(`Open a page of ${points}`, median(one, "open"), release, median(old, "open"), target),
      versus(
        `Build a page of ${points}`,
        median(one, "build"),
        release,
        median(old, "build"),
        target,
      ),
      {
        ...versus(`Peak memory to build ${points}`, bytes, release, oldBytes, target),
        ours: `${figure(bytes / 1e6)} MB`,
        theirs: `${release}: ${figure(oldBytes / 1e6)} MB`,
      },
      hoverLine(`on ${points}`, one.hovers),
    ];
  });
  return { lines };
}
