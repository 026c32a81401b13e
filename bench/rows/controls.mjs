/** From a change of a control to the charts drawn again, in a built page in Chromium. */
import path from "node:path";
import { root } from "../../scripts/lib/shell.mjs";
import { launch } from "../lib/browser.mjs";
import { quantile } from "../lib/measure.mjs";
import { buildPage, openPage, scratchFile } from "../lib/pages.mjs";
import { duration } from "../lib/report.mjs";

const target = 100;
const [areas, years] = [240, 25];
const sources = "Coal Gas Oil Nuclear Hydro Wind Solar Bioenergy Other".split(" ");

/** The shape of a world table of electricity: a row for each area, year and source. */
function electricityCsv() {
  const lines = ["date,area,alpha_3,variable,generation_twh,capacity_gw"];
  for (let area = 0; area < areas; area++) {
    for (let year = 2000; year < 2000 + years; year++) {
      for (const source of sources) {
        const twh = ((lines.length * 7919) % 100_003) / 1000;
        const cells = [`${year}-01-01T00:00:00Z`, `Area ${area}`, `A${area}`, source, twh];
        lines.push([...cells, (twh / 4).toFixed(2)].join());
      }
    }
  }
  return lines.join("\n");
}

/** Each change reads the whole table four times: for the options, the bounds and both charts. */
const program = `
dataset power = "power.csv";
control area = Choice { label: "Country", options: column "area" power };
let years = [year r.date | r <- power];
control when = Slider { label: "Year", min: minimum years, max: maximum years, step: 1 };
MultiView {
  mix: Plot { marks: [areas [r | r <- power, r.area == area] { x: "date", y: "generation_twh", color: "variable" }] },
  top: Plot { marks: [bars [r | r <- power, year r.date == when] { x: sumOf "generation_twh", y: "area", sort: "-x", limit: 15 }] },
}`;

/**
 * In the page: sets each of a control's next values, and times it until the frame after its drawing.
 * @type {(figure: Element, how: { selector: string, count: number }) => Promise<number[]>}
 */
async function changeTimes(figure, { selector, count }) {
  const field = figure.shadowRoot?.querySelector(selector);
  const times = [];
  for (let change = 0; change < count; change++) {
    const start = performance.now();
    if (field instanceof HTMLSelectElement) field.selectedIndex++;
    else if (field instanceof HTMLInputElement) field.stepUp();
    else throw new Error(`The page has no ${selector}.`);
    await new Promise((resolve) => {
      figure.addEventListener("limpid-change", resolve, { once: true });
      for (const type of ["input", "change"])
        field.dispatchEvent(new Event(type, { bubbles: true }));
    });
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    times.push(performance.now() - start);
  }
  return times;
}

/** @type {import("../lib/report.mjs").Row} */
export default async function ({ runs }) {
  scratchFile("power.csv", electricityCsv());
  const { page } = buildPage(path.join(root, "dist"), scratchFile("power.fld", program));
  const controls = [
    { name: "country", selector: "select", times: /** @type {number[]} */ ([]) },
    { name: "year", selector: "input[type=range]", times: [] },
  ];
  const browser = await launch();
  try {
    for (let run = 0; run < runs; run++) {
      const { figure, close } = await openPage(browser, page);
      for (const { selector, times } of controls) {
        times.push(...(await figure.evaluate(changeTimes, { selector, count: 12 })));
      }
      await close();
    }
  } finally {
    await browser.close();
  }
  const rows = (areas * years * sources.length).toLocaleString("en");
  const lines = controls.map(({ name, times }) => ({
    work: `Choose a ${name} to two charts painted, on ${rows} rows`,
    ours: `median ${duration(quantile(times, 0.5))}`,
    result: `95th percentile ${duration(quantile(times, 0.95))}`,
    target: duration(target),
    met: quantile(times, 0.95) <= target,
  }));
  return { lines };
}
