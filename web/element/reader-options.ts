import { LimpidError } from "../engine/error.js";
import type { ReaderOptions } from "../engine/types.js";

const asWritten = (text: string): unknown => text;
const count = (text: string): unknown => (/^\d+$/.test(text) ? Number(text) : text);

/** "zip: text, day: date" */
function columnTypes(text: string): unknown {
  if (text.trimStart().startsWith("{")) return JSON.parse(text);
  if (!text.includes(":")) return text;
  const pairs = text.split(",").map((pair) => pair.split(/:(?=[^:]*$)/).map((part) => part.trim()));
  return Object.fromEntries(pairs.map(([column = "", type = ""]) => [column, type]));
}

/** The engine judges the values, so that a bad one gets the same message as everywhere else. */
const parsers: Record<keyof ReaderOptions, (text: string) => unknown> = {
  header: (text) => (text === "false" ? false : text === "true" || text === "" || count(text)),
  skip: count,
  delimiter: (text) => (text === "\\t" || text === "tab" ? "\t" : text),
  decimal: asWritten,
  dates: asWritten,
  encoding: asWritten,
  missing: (text): unknown => (/^\[\s*["\]]/.test(text) ? JSON.parse(text) : text),
  types: columnTypes,
  shape: asWritten,
  sheet: asWritten,
  object: asWritten,
};

export const dataAttributes = ["name", "src", "format", ...Object.keys(parsers)];

/** The reader options among the attributes of a `<limpid-data>`. */
export function readerOptions(element: Element, dataset: string): ReaderOptions {
  const options: Record<string, unknown> = {};
  for (const [name, parse] of Object.entries(parsers)) {
    const text = element.getAttribute(name);
    try {
      if (text !== null) options[name] = parse(text);
    } catch {
      throw new LimpidError(`The ${name} attribute of the dataset ${dataset} is not valid JSON.`);
    }
  }
  return options;
}
