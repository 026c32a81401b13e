/** Runs a spec both ways: translated, and in Vega itself. */
import * as vega from "vega";
import { compile } from "vega-lite";
import { evaluate, readTable } from "../../dist/index.js";
import { translate } from "../../dist/vega-lite.js";

process.env.TZ = "UTC";

/** `files` has the text of each file that the spec may name. */
export function translated(spec, files = {}, host = {}) {
  const read = async (name) => {
    if (!Object.hasOwn(files, name)) throw new Error("there is no such file");
    return new TextEncoder().encode(files[name]);
  };
  return translate(JSON.stringify(spec), { stem: "chart", read, readTable, ...host });
}

export async function withFigure(spec, work, { files = {}, controls } = {}) {
  const translation = await translated(spec, files);
  const load = async (name) => translation.files.get(name) ?? files[name];
  const figure = await evaluate(translation.program, { load, controls });
  try {
    return await work(figure, translation);
  } finally {
    await figure.dispose();
  }
}

export const valueOf = (spec, options) => withFigure(spec, (figure) => figure.value(), options);

/** The rows behind the items of Vega's marks, a list for each mark. */
export async function inVega(spec, files = {}) {
  const logger = vega.logger(vega.None);
  const loader = Object.assign(vega.loader(), { load: async (name) => files[name] });
  const compiled = compile(structuredClone(spec), { logger }).spec;
  const view = await new vega.View(vega.parse(compiled), { loader, logger }).runAsync();
  const marks = new Map();
  const visit = ({ role, name, items }) => {
    if (role === "mark")
      marks.set(name, [...(marks.get(name) ?? []), ...items.map((i) => i.datum)]);
    else if (!/axis|legend|title|header|footer/.test(role))
      items.flatMap((i) => i.items ?? []).forEach(visit);
  };
  visit(view.scenegraph().root);
  view.finalize();
  return [...marks.values()];
}

/** One form for a value of either: dates as milliseconds, and no noise in numbers. */
function plain(value) {
  if (value instanceof Date || /^\d{4}-\d\d-\d\d/.test(value)) return +new Date(value);
  if (value === undefined || Number.isNaN(value)) return null;
  return typeof value === "number" && !Number.isInteger(value)
    ? +value.toFixed(8) + 0
    : value === 0
      ? 0
      : value;
}

export const cells = (rows, names) => rows.map((row) => names.map((name) => plain(row[name])));

export const sorted = (rows) => rows.map((row) => JSON.stringify(row)).sort();

/** Some fields of every row after a spec's transforms, from Limpid and from Vega. */
export async function bothTables(spec, fields, files) {
  const tooltip = fields.map((field, i) => ({ field, title: `field ${i}` }));
  const whole = { ...spec, mark: "point", encoding: { tooltip } };
  const [{ marks }, [rows]] = await Promise.all([valueOf(whole, { files }), inVega(whole, files)]);
  return [
    cells(
      marks[0].data,
      tooltip.map(({ title }) => title),
    ),
    cells(rows, fields),
  ];
}

/** Untidy on purpose: ties, nulls, negative numbers, absent combinations and no order. */
export const sales = [
  { shop: "north", item: "tea", day: "2024-03-31T18:30:00", units: 4, price: 2.5 },
  { shop: "south", item: "tea", day: "2023-12-31T09:05:10", units: null, price: 3 },
  { shop: "north", item: "jam", day: "2024-01-07T00:00:00", units: 9, price: 1.25 },
  { shop: "east", item: null, day: "2024-02-29T23:59:59", units: -3, price: 8 },
  { shop: "north", item: "oil", day: "2023-01-01T12:00:00", units: 4, price: 6.5 },
  { shop: "south", item: "jam", day: "2024-03-02T07:45:00", units: 12, price: 0.5 },
  { shop: "south", item: "oil", day: "2022-07-15T16:20:00", units: 0, price: 9.75 },
  { shop: "north", item: "tea", day: "2024-11-03T03:00:00", units: 21, price: 4 },
];
