/** A data file as Vega reads it, which is literally. */
import { dsvFormat } from "d3-dsv";
import { splitAccessPath } from "vega-util";
import type { ReaderOptions } from "../../engine/types.js";
import { isList, isObject, type JsonObject, member } from "../spec/json.js";
import type { Part } from "../spec/part.js";
import { keysOf } from "./json-types.js";

/** Rows of single values, which Limpid's readers make a table of. Nested names are joined by points. */
export interface FlatRows {
  kind: "text" | "json" | "features";
  columns: Map<string, unknown[]>;
  count: number;
  options: ReaderOptions;
  /** The options that leave Limpid's reader nothing to guess about where the table is. */
  literally: ReaderOptions;
}

/** Rows that hold lists, or are not records, or lie at a path in the file. */
export interface NestedRows {
  kind: "nested";
  rows: unknown[];
  path: string[];
}

function flatten(records: unknown[], prefix = "", into = new Map<string, unknown[]>()) {
  for (const key of keysOf(records)) {
    const cells = records.map((record) => member(record, key));
    if (cells.some(isObject)) flatten(cells, `${prefix}${key}.`, into);
    else into.set(prefix + key, cells);
  }
  return into;
}

function delimited(text: string, delimiter: string): FlatRows {
  const [names = [], ...rows] = dsvFormat(delimiter).parseRows(text.trimEnd());
  const columns = new Map(names.map((name, i) => [name, rows.map((cells) => cells[i] ?? "")]));
  const literally = { header: true, skip: 0, delimiter };
  return { kind: "text", columns, count: rows.length, options: {}, literally };
}

function features(all: unknown[], object?: string): FlatRows {
  const records = all.map((feature) => ({
    id: member(feature, "id"),
    ...(member(feature, "properties") as JsonObject | undefined),
  }));
  const options = { shape: "features", object } as const;
  return { kind: "features", columns: flatten(records), count: all.length, options, literally: {} };
}

function topology(json: unknown, format: Part): FlatRows {
  format.given("mesh")?.refuse(`use "feature", with "filled": false on the mark.`);
  const named = format.need("feature");
  const objects = member(json, "objects");
  const object =
    member(objects, named.text()) ??
    named.refuse(`the file has no such object. It has: ${keysOf([objects]).join(", ") || "none"}.`);
  const geometries = member(object, "geometries");
  return features(isList(geometries) ? geometries : [object], named.text());
}

export const isFeature = (value: unknown): boolean => member(value, "type") === "Feature";

export function formatOf(data: Part, file: string): string {
  const type = data.given("format")?.given("type");
  const known = { json: "json", csv: "csv", tsv: "tsv", dsv: "dsv", topojson: "topojson" };
  return (
    type?.among(known) ?? /\.(csv|tsv|dsv|topojson)$/i.exec(file)?.[1]?.toLowerCase() ?? "json"
  );
}

/** @param coordinates Whether the spec looks inside geometries, which a table of features keeps shut. */
export function readAsVega(
  data: Part,
  file: string,
  text: string,
  coordinates: boolean,
): FlatRows | NestedRows {
  const format = data.given("format");
  const type = formatOf(data, file);
  if (type === "csv" || type === "tsv") return delimited(text, type === "csv" ? "," : "\t");
  if (type === "dsv") return delimited(text, data.need("format").need("delimiter").text());

  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    data.refuse(
      `${file} is not JSON (${(error as Error).message}). If it is CSV, set format.type.`,
    );
  }
  if (type === "topojson") return topology(json, data.need("format"));
  const property = format?.given("property");
  const path = property ? splitAccessPath(property.text()) : [];
  const found =
    path.reduce(member, json) ?? (property ?? data).refuse(`${file} has nothing there.`);
  const collected = member(json, "type") === "FeatureCollection" && member(json, "features");
  if (isList(collected) && !coordinates) return features(collected);
  if (isFeature(json) && !coordinates) return features([json]);

  if (!isList(found)) return data.refuse(`${file} is not a list of rows. Set format.property.`);
  const columns = flatten(found);
  const isFlat =
    found.every(isObject) && ![...columns.values()].some((cells) => cells.some(isList));
  if (path.length > 0 || !isFlat || columns.size === 0)
    return { kind: "nested", rows: found, path };
  const literally = { shape: "table" } as const;
  const isNested = keysOf(found).some((key) => !columns.has(key));
  return {
    kind: "json",
    columns,
    count: found.length,
    options: isNested ? literally : {},
    literally,
  };
}
