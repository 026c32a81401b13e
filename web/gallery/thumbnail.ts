/** A result as a small picture for its card: the leading chart, without the words around it. */
import type { RecordValue, Value } from "../engine/value.js";
import type { Theme } from "../publish/figure-page.js";
import type { Painter } from "../publish/picture.js";
import { thumbnailSize } from "./markup.js";

const words = ["title", "subtitle", "caption", "source", "xlabel", "ylabel", "rightlabel"];
/** More points than these only make the file larger. */
const mostPoints = 4000;
const plotHeight = thumbnailSize.height - 56;

function record(entries: [string, Value][]): RecordValue {
  const [keys, values] = [entries.map(([key]) => key), entries.map(([, value]) => value)];
  return { kind: "record", keys, values, id: 0, end: 0 };
}

function thinned(value: Value): Value {
  if (value.kind !== "list") return value;
  const step = Math.ceil(value.items.length / mostPoints);
  return { ...value, packed: undefined, items: value.items.filter((_, i) => i % step === 0) };
}

function isPictorial(value: Value): boolean {
  if (value.kind === "constructor") return value.name !== "LinkedText";
  return value.kind === "matrix" || value.kind === "list";
}

function leadingChart(value: Value): Value {
  if (value.kind !== "constructor" || value.args[0]?.kind !== "record") return value;
  const { keys, values } = value.args[0];
  if (value.name === "MultiView") return leadingChart(values.find(isPictorial) ?? value.args[0]);
  const kept = values
    .map((field, i): [string, Value] => [keys[i] ?? "", thinned(field)])
    .filter(([key]) => !words.includes(key) && key !== "size");
  const size = record([["height", { kind: "number", value: plotHeight, id: 0, end: 0 }]]);
  return { ...value, args: [record([...kept, ["size", size]])] };
}

export function thumbnailSvg(painter: Painter, value: Value, theme: Theme): string {
  return painter.svg(leadingChart(value), { width: thumbnailSize.width, theme });
}
