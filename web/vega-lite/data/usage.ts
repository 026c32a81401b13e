/** What a spec asks of its columns, found before they are read. Vega-Lite parses them on the same signs. */
import { splitAccessPath } from "vega-util";
import { eachObject, isList, isObject, type JsonObject, member } from "../spec/json.js";

export interface Usage {
  dates: Set<string>;
  numbers: Set<string>;
  /** Whether the name occurs anywhere in the spec. Other columns can make no difference. */
  mentions(name: string): boolean;
}

const comparisons = ["equal", "lt", "lte", "gt", "gte", "range", "oneOf"];
const dateArgument =
  /\b(?:(?:utc)?(?:year|quarter|month|week|date|day|dayofyear|hours|minutes|seconds)|time|toDate|(?:time|utc)Format)\s*\(\s*datum(?:\.(\w+)|\[['"]([^'"]+)['"]\])\s*[,)]/g;

function plain(field: string): string {
  try {
    return splitAccessPath(field).join(".");
  } catch {
    return field;
  }
}

function comparedWith(predicate: JsonObject): unknown {
  const operand = comparisons.map((key) => member(predicate, key)).find(Boolean);
  return isList(operand) ? operand[0] : operand;
}

/** @param specs The spec as written, for its transforms, and as normalised, for its encodings. */
export function usageOf(...specs: unknown[]): Usage {
  const dates = new Set<string>();
  const numbers = new Set<string>();
  const texts = new Set<string>();
  const addField = (to: Set<string>, def: unknown): void => {
    const field = member(def, "field");
    if (typeof field === "string") to.add(plain(field));
  };
  const isTemporal = (def: unknown): boolean =>
    member(def, "type") === "temporal" ||
    Boolean(member(def, "timeUnit")) ||
    ["time", "utc"].includes(member(member(def, "scale"), "type") as string);

  eachObject(specs, (object) => {
    const operand = comparedWith(object);
    const isDateTime = isObject(operand) && !("expr" in operand) && !("signal" in operand);
    if (isTemporal(object) || isDateTime) addField(dates, object);
    const isExtreme = object.aggregate === "min" || object.aggregate === "max";
    if (isExtreme || typeof operand === "number") addField(numbers, object);
    if (isTemporal(object.x)) addField(dates, object.x2);
    if (isTemporal(object.y)) addField(dates, object.y2);
    const x = member(object.encoding, "x");
    const isPath = ["line", "area", "trail"].includes(member(object.mark, "type") as string);
    if (isPath && member(x, "type") === "quantitative") addField(numbers, x);

    for (const [key, value] of Object.entries(object)) {
      if (key.startsWith("\0") || key === "values" || key === "description") continue;
      for (const text of [value].flat().filter((item) => typeof item === "string")) {
        texts.add(text.replaceAll("\\", ""));
        texts.add(text.replace(/\[['"]/g, ".").replace(/['"]\]/g, ""));
        for (const [, word, quoted] of text.matchAll(dateArgument)) dates.add(word ?? quoted ?? "");
      }
    }
  });
  const everything = [...texts].join("\n");
  return { dates, numbers, mentions: (name) => everything.includes(name) };
}
