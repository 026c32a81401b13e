/** A figure's state as parameters of a URL's query. docs/controls.md states the format. */

export const version = "1";

export interface LinkState {
  version: string;
  /** Each control's value as text, or its values. */
  settings: Map<string, string[]>;
  marks: string[];
  cells: string[];
}

function decode(parameter: string): [key: string, value: string] {
  const [pair] = new URLSearchParams(parameter);
  return pair ?? ["", ""];
}

/** Paths stay readable, since a query may hold these characters as they are. */
function encode(key: string, value: string): string {
  const text = new URLSearchParams([[key, value]]).toString();
  return text.replace(/%(2F|2C|3A|7E)/g, decodeURIComponent);
}

const parametersOf = (query: string): string[] =>
  query.replace(/^\?/, "").split("&").filter(Boolean);

const belongsTo = (key: string, prefix: string): boolean =>
  key.startsWith(prefix) && /^([.:]|$)/.test(key.slice(prefix.length));

/** Undefined if the query says nothing of the figure whose parameters start with `prefix`. */
export function readState(query: string, prefix: string): LinkState | undefined {
  const parameters = new URLSearchParams(query);
  const found = parameters.get(prefix);
  if (found === null) return undefined;
  const settings = new Map<string, string[]>();
  for (const key of parameters.keys()) {
    if (key.startsWith(`${prefix}.`))
      settings.set(key.slice(prefix.length + 1), parameters.getAll(key));
  }
  const [marks, cells] = [parameters.getAll(`${prefix}:mark`), parameters.getAll(`${prefix}:cell`)];
  return { version: found, settings, marks, cells };
}

/** Puts a figure's state at the end of a query. The other parameters keep their very spelling. */
export function writeState(query: string, prefix: string, state: LinkState | undefined): string {
  const parameters = parametersOf(query).filter((text) => !belongsTo(decode(text)[0], prefix));
  if (state) {
    const add = (suffix: string, values: string[]) =>
      parameters.push(...values.map((value) => encode(prefix + suffix, value)));
    add("", [state.version]);
    for (const [name, values] of state.settings) add(`.${name}`, values);
    add(":mark", state.marks);
    add(":cell", state.cells);
  }
  return parameters.length ? `?${parameters.join("&")}` : "";
}

/** Whether the query's last pin is this figure's, which makes it the one that a link cites. */
export function citesLast(query: string, prefix: string): boolean {
  const keys = [...new URLSearchParams(query).keys()];
  const last = keys.filter((key) => /^limpid.*:(mark|cell)$/.test(key)).at(-1);
  return last !== undefined && belongsTo(last, prefix);
}

/** 3, 5, 6, 7 is "3,5-7". */
export function writePlaces(places: readonly number[]): string {
  return places
    .map((place, i) => {
      const [follows, leads] = [places[i - 1] === place - 1, places[i + 1] === place + 1];
      return follows ? (leads ? "" : `-${place}`) : `${i ? "," : ""}${place}`;
    })
    .join("");
}

/** Nothing, unless the places rise and are all below `length`. */
export function readPlaces(text: string, length: number): number[] {
  const places: number[] = [];
  for (const run of text.split(",")) {
    const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(run) ?? [];
    if (!(Number(first) > (places.at(-1) ?? -1) && Number(last) < length)) return [];
    for (let place = Number(first); place <= Number(last); place++) places.push(place);
  }
  return places;
}

/** FNV-1a over the UTF-16 of some texts. It tells whether a pin still means what it did. */
export function fingerprint(texts: readonly string[]): string {
  let hash = 0x811c9dc5;
  for (const text of texts) {
    for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
    hash = Math.imul(hash ^ 10, 0x01000193);
  }
  return (hash >>> 0).toString(36);
}

/** A pin is `PATH~FINGERPRINT`. The path's steps are those of a JSON Pointer. */
export function splitPin(pin: string): { steps: string[]; print: string } {
  const at = pin.lastIndexOf("~");
  const steps = pin.slice(0, at).split("/").slice(1);
  const unescape = (step: string) => step.replaceAll("~1", "/").replaceAll("~0", "~");
  return { steps: steps.map(unescape), print: pin.slice(at + 1) };
}

/** Few pins are written one by one, so that those that still fit outlive the others. */
export const mostApart = 8;
