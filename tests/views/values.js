/** Builds the values that views draw from their JSON form, so these tests need no engine. */

export const matrix = (rows) => ({ $: "matrix", rows });
export const tuple = (...items) => ({ $: "tuple", items });
export const make = ($, ...args) => ({ $, args });

export function toValue(whole) {
  let next = 0;
  const record = (object) => {
    const id = next;
    const values = Object.values(object).map(read);
    return { kind: "record", keys: Object.keys(object), values, id, end: next };
  };
  const read = (json) => {
    const id = next;
    const scalar = (kind, value) => ({ kind, value, id, end: ++next });
    if (json === null) return { kind: "missing", id, end: ++next };
    if (json instanceof Date) return scalar("date", Number(json));
    if (typeof json === "string") return scalar("text", json);
    if (typeof json !== "object") return scalar(typeof json, json);
    if (Array.isArray(json)) return { kind: "list", items: json.map(read), id, end: next };
    const { $: name, ...fields } = json;
    if (!name) return record(fields);
    if (name === "tuple") return { kind: name, items: fields.items.map(read), id, end: next };
    if (name === "matrix") {
      return { kind: name, rows: fields.rows.map((row) => row.map(read)), id, end: next };
    }
    if (Object.keys(fields).length === 0) return { kind: "atom", name, id, end: ++next };
    const args = fields.args ? fields.args.map(read) : [record(fields)];
    return { kind: "constructor", name, args, id, end: next };
  };
  return read(whole);
}

/** Points from their y values, a year apart from 2015. */
export const yearly = (...ys) => ys.map((y, i) => ({ x: 2015 + i, y }));

export const line = (points, more) => lines({ Series: points }, more);

export const lines = (series, more) => ({
  $: "LineChart",
  plots: Object.entries(series).map(([name, points]) => ({ $: "LinePlot", name, points })),
  ...more,
});

export const scatter = (points, more) => ({ $: "ScatterPlot", points, ...more });

/** Stacks from `[x, { series: z }]` pairs. In place of z, a record gives all of a bar's fields. */
export const bars = (stacks, more) => ({
  $: "BarChart",
  stackedBars: stacks.map(([x, parts]) => ({
    x,
    bars: Object.entries(parts).map(([y, z]) => (z?.z === undefined ? { y, z } : { y, ...z })),
  })),
  ...more,
});

/** A mark from its constructor, its rows and its options. */
export const mark = ($, data, more) => ({ $, ...(data && { data }), ...more });

export const plot = (marks, more) => ({ $: "Plot", marks, ...more });

/** Rows from the names of their channels, and the values of each. */
export const rows = (names, ...values) =>
  values.map((own) => Object.fromEntries(names.split(" ").map((name, i) => [name, own[i]])));

export const times = (count, build) => Array.from({ length: count }, (_, i) => build(i));

/** Numbers from 0 to 1 that are the same on every run. */
export function seeded(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}
