/**
 * Has Vega-Lite expand repeats, error bars and overlays and hand each layer its encodings. It copies
 * and merges objects as it goes, so each property is first given a twin that says where it was written.
 */
import { normalize, type TopLevelSpec } from "vega-lite";
import { isList, isObject, type JsonObject, member, pointerTo } from "./json.js";
import { AS_WRITTEN, type Ledger, ORIGIN, Part } from "./part.js";
import { Refusal } from "./refusal.js";

const viewLists = ["layer", "concat", "hconcat", "vconcat"];

function objectAt(value: unknown, pointer: string): JsonObject {
  if (isObject(value)) return value;
  throw new Refusal(pointer, "it must be an object.");
}

function listAt<T>(value: unknown, pointer: string, item: (value: unknown, at: string) => T): T[] {
  if (!isList(value)) throw new Refusal(pointer, "it must be a list.");
  return value.map((each, i) => item(each, `${pointer}/${i}`));
}

function traced(object: JsonObject, pointer: string): JsonObject {
  const twins = Object.keys(object).map((key) => [ORIGIN + key, pointerTo(pointer, key)] as const);
  return { ...object, ...Object.fromEntries(twins), [ORIGIN]: pointer };
}

const hidden = (_: unknown, pointer: string): JsonObject => ({ [AS_WRITTEN]: pointer });

function channel(value: unknown, pointer: string): unknown {
  if (isList(value)) return listAt(value, pointer, channel);
  if (value === null) return value;
  const copy = traced(objectAt(value, pointer), pointer);
  if (copy.condition) copy.condition = channel(copy.condition, `${pointer}/condition`);
  return copy;
}

function channels(value: unknown, pointer: string): JsonObject {
  const pairs = Object.entries(objectAt(value, pointer));
  return Object.fromEntries(
    pairs.map(([key, def]) => [key, channel(def, pointerTo(pointer, key))]),
  );
}

/** What Limpid has a word for goes under a name that the normaliser leaves alone. */
function mark(value: unknown, pointer: string, encoding: unknown): JsonObject {
  const copy: JsonObject =
    typeof value === "string"
      ? { type: value, [ORIGIN]: pointer }
      : traced(objectAt(value, pointer), pointer);
  const isBinned = ["x", "y"].some((axis) => member(member(encoding, axis), "bin"));
  if (copy.type === "boxplot" && copy.outliers !== false && !copy.ticks && !isBinned)
    copy.type = "boxes";
  if (copy.type === "line" && copy.point === true) return { ...copy, point: false, markers: true };
  return copy;
}

function view(value: unknown, pointer: string): JsonObject {
  const copy = traced(objectAt(value, pointer), pointer);
  const replace = (key: string, by: (value: unknown, at: string) => unknown): void => {
    if (copy[key] !== undefined) copy[key] = by(copy[key], `${pointer}/${key}`);
  };
  if (!["mark", "spec", ...viewLists].some((key) => copy[key])) {
    const wanted = `a Vega-Lite view needs "mark", "layer", "facet", "repeat" or a concatenation.`;
    throw new Refusal(pointer, copy.marks ? `this is Vega, and not Vega-Lite: ${wanted}` : wanted);
  }
  for (const key of viewLists) replace(key, (views, at) => listAt(views, at, view));
  replace("spec", view);
  replace("mark", (given, at) => mark(given, at, copy.encoding));
  replace("encoding", channels);
  replace("data", hidden);
  replace("transform", (steps, at) => listAt(steps, at, hidden));
  replace("projection", hidden);
  // Parameters have one namespace, and params.ts takes them from the spec as written.
  return { ...copy, params: undefined, selection: undefined, datasets: undefined };
}

export function normalise(ledger: Ledger): Part {
  const spec = view(ledger.written, "");
  try {
    const normal = normalize(spec as unknown as TopLevelSpec);
    return new Part(ledger, normal, "", "spec", true);
  } catch (error) {
    throw new Refusal("", `Vega-Lite does not accept this spec: ${(error as Error).message}`);
  }
}
