/** A choropleth of the 3,231 counties of the United States, opened and hovered. */
import { readFileSync } from "node:fs";
import path from "node:path";
import { root } from "../../scripts/lib/shell.mjs";
import { hoverLine, hoverTimes, launch } from "../lib/browser.mjs";
import { quantile } from "../lib/measure.mjs";
import { buildPage, openPage, scratchFile } from "../lib/pages.mjs";
import { duration } from "../lib/report.mjs";

const program = `
dataset counties = "counties-10m.json" { shape: "features", object: "counties" };
dataset rates = "county-unemployment.csv";
Plot { marks: [regions (leftJoinQuietly "id" "code" counties rates) { region: "geometry", color: "rate", label: "name" }] }`;

/** @type {import("../lib/report.mjs").Row} */
export default async function ({ runs }) {
  for (const file of [
    "node_modules/us-atlas/counties-10m.json",
    "datasets/county-unemployment.csv",
  ])
    scratchFile(path.basename(file), readFileSync(path.join(root, file), "utf8"));
  const { page } = buildPage(path.join(root, "dist"), scratchFile("counties.fld", program));
  /** @type {[number[], number[]]} */
  const [opens, hovers] = [[], []];
  const browser = await launch();
  try {
    for (let run = 0; run < runs; run++) {
      const opened = await openPage(browser, page);
      opens.push(opened.ms);
      hovers.push(...(await hoverTimes(opened.figure, 40)));
      await opened.close();
    }
  } finally {
    await browser.close();
  }
  const open = { work: "Open a map of 3,231 counties", ours: duration(quantile(opens, 0.5)) };
  return { lines: [open, hoverLine("on 3,231 counties", hovers)] };
}
