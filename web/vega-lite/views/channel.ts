/** One field or datum of an encoding. */
import { asField, call, type Code, lambda, literal, name } from "../code/code.js";
import type { Context } from "../context.js";
import { keyOf, type Table } from "../data/table.js";
import { dataValue, labelOf, timeUnitIn, truncated } from "../expressions/time-units.js";
import { filled, toDate, toNumber, type Value } from "../expressions/value.js";
import { isList, isObject, member } from "../spec/json.js";
import type { Part } from "../spec/part.js";
import { aggregate, extremeRow } from "../transforms/aggregates.js";
import { binned, isPrebinned } from "../transforms/bins.js";

export type Measure = "quantitative" | "temporal" | "ordinal" | "nominal" | "geojson";

export interface Channel {
  def: Part;
  /** Vega-Lite's name for the channel. */
  role: string;
  measure: Measure;
  /** What `value.code` is: a row's value, or the library's aggregate or bins, or a constant. */
  form: "row" | "aggregate" | "bins" | "datum";
  value: Value;
  /** The name under which Vega keeps the result. Channels with one key have one value. */
  key: string;
  /** Vega-Lite's title for it. */
  title?: string;
  /** It holds the start of a bin. */
  isBin?: boolean;
  /** It has been made a column of a summary. */
  isTotal?: boolean;
}

export const isDiscrete = ({ measure }: Channel): boolean =>
  measure === "nominal" || measure === "ordinal";

/** A length or a position, as opposed to what it is measured at. */
export const isAmount = (channel: Channel | undefined): boolean =>
  channel?.measure === "quantitative" && !channel.isBin;

export const isAggregated = (channel: Channel | undefined): boolean =>
  channel?.form === "aggregate" || channel?.isTotal === true;

export const holdsData = (def: Part): boolean =>
  ["field", "datum", "aggregate"].some((key) => def.has(key));

/** As a short form takes it. */
export const fieldCode = ({ form, value }: Channel): Code =>
  form === "row" || form === "datum" ? asField(value.code) : value.code;

const measures: Record<string, Measure> = {
  ...Object.fromEntries(
    (["quantitative", "temporal", "ordinal", "nominal"] as const).flatMap((word) => [
      [word, word],
      [word.charAt(0).toUpperCase(), word],
    ]),
  ),
  geojson: "geojson",
};

function usualMeasure(def: Part, role: string): Measure {
  if (/^l(at|ong)itude/.test(role)) return "quantitative";
  if (["row", "column", "facet", "shape", "strokeDash", "order"].includes(role)) return "nominal";
  if (isList(def.peek("sort"))) return "ordinal";
  if (def.peek("timeUnit")) return "temporal";
  if (def.peek("bin") || typeof def.peek("aggregate") === "string") return "quantitative";
  const scale = String(member(def.peek("scale"), "type"));
  if (/^(linear|log|pow|sqrt|symlog|quanti[lz]e|threshold)$/.test(scale)) return "quantitative";
  return /^(time|utc)$/.test(scale) ? "temporal" : "nominal";
}

function measured(value: Value, measure: Measure, at: Part): Value {
  if (measure === "quantitative") return toNumber(value, at);
  if (measure === "temporal") return toDate(value, at);
  if (value.kind === "list" || value.kind === "record")
    at.refuse(`a ${value.kind} cannot be drawn.`);
  // An empty cell is a category to Vega.
  return value.gap === "empty" ? { kind: "text", code: filled("", value) } : value;
}

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

export interface Setting {
  table: Table;
  /** The rows that bins must cover, where those are not the table's. */
  binsCover?: Table;
  context: Context;
}

function aggregated(base: Channel, op: Part, { table, context }: Setting): Channel {
  const { def, measure } = base;
  const input = () => table.field(def.need("field"));
  const field = def.given("field") && keyOf(def.need("field"));
  if (isObject(op.value)) {
    const word = op.has("argmin") ? "argmin" : "argmax";
    const by = op.need(word);
    const value = extremeRow(word, by, table, measured(input(), measure, def));
    const title = `${String(field)} for ${word.slice(3)} ${keyOf(by)}`;
    return { ...base, value, key: `${word}_${keyOf(by)}.${String(field)}`, title };
  }
  const word = op.text();
  if (word === "count") {
    const title = context.config?.given("countTitle")?.text() ?? "Count";
    return { ...base, measure: "quantitative", value: aggregate(op, input), key: "__count", title };
  }
  const named = {
    key: `${word}_${String(field)}`,
    title: `${capitalised(word)} of ${String(field)}`,
  };
  const unit = timeUnitIn(def);
  const isExtreme = word === "min" || word === "max";
  if (measure === "temporal" && /^(mean|average|median)$/.test(word) && !unit) {
    const instants = call("map", name("toMilliseconds"), name("xs"));
    const middle = lambda(
      "xs",
      call("fromMilliseconds", call("floor", call(word === "median" ? word : "mean", instants))),
    );
    const dates = toDate(input(), def);
    const code = call("aggregateOf", middle, asField(dates.code));
    return { ...base, ...named, value: { ...dates, code } };
  }
  const value = aggregate(op, () =>
    unit ? truncated(unit, input(), def) : isExtreme ? measured(input(), measure, def) : input(),
  );
  if (measure === "temporal" && value.kind !== "date")
    op.refuse("this aggregate of dates is not supported.");
  return { ...base, ...named, value };
}

function inBins(base: Channel, bin: Part, { table, binsCover, context }: Setting): Channel {
  const field = base.def.need("field");
  const number = toNumber(table.field(field), field);
  const covered = binsCover?.find([keyOf(field)], field);
  const extent = covered && binsCover && call("extent", binsCover.column(toNumber(covered, field)));
  const most = /^(x|y|theta|radius|text|tooltip|detail|order|facet)$/.test(base.role) ? 10 : 6;
  const code = binned(bin, number, { most, extent }, context);
  const key = `${keyOf(field)} bin${isObject(bin.value) ? ` ${Object.values(bin.value).join(" ")}` : ""}`;
  return { ...base, form: "bins", isBin: true, value: { ...number, code }, key };
}

/** @param leader The channel whose scale it shares, as `x` for `x2`. */
export function readChannel(def: Part, role: string, setting: Setting, leader?: Channel): Channel {
  const stated = def.given("type")?.among(measures) ?? leader?.measure;
  const datum = def.get("datum");
  if (datum && !def.has("field")) {
    const given = dataValue(datum, setting.context.scope());
    const measure =
      stated ??
      (given.kind === "number" ? "quantitative" : given.kind === "date" ? "temporal" : "nominal");
    const value = measured(given, measure, datum);
    return { def, role, measure, form: "datum", value, key: `${role} datum` };
  }
  const measure = stated ?? usualMeasure(def, role);
  const base: Channel = {
    def,
    role,
    measure,
    form: "aggregate",
    value: { kind: "nothing", code: literal(null) },
    key: "",
  };
  const op = def.given("aggregate");
  if (def.peek("bin") === false) def.get("bin");
  if (op) return aggregated(base, op, setting);

  const field = def.need("field");
  const plain = { ...base, form: "row", key: keyOf(field), title: keyOf(field) } as const;
  const bin = def.given("bin");
  if (bin?.value && !isPrebinned(bin)) return inBins(plain, bin, setting);
  bin?.whole();
  const unit = timeUnitIn(def);
  const value = setting.table.field(field);
  if (!unit)
    return { ...plain, value: measured(value, measure, field), isBin: Boolean(bin?.value) };
  return {
    ...plain,
    measure: measure === "quantitative" ? "temporal" : measure,
    value: truncated(unit, value, field),
    key: unit.binned ? plain.key : `${unit.parts.join("")}_${plain.key}`,
    title: unit.binned ? plain.title : `${plain.title} (${labelOf(unit)})`,
  };
}
