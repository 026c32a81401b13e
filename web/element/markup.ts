/** Reads a figure's attributes and children as a request to the engine. See docs/element.md. */
import { LimpidError } from "../engine/error.js";
import type {
  Content,
  Control,
  ControlValues,
  DataFile,
  Diagnostic,
  Request,
  Section,
} from "../engine/types.js";
import { diagnosticOf } from "./errors.js";
import { contentOf, type Files, type NamedContent, scripts, textOf } from "./files.js";
import { readerOptions } from "./reader-options.js";

/** The content of an element's `src`, or else of its script. */
async function fileOf(
  element: Element,
  script: HTMLScriptElement | undefined,
  files: Files,
): Promise<NamedContent> {
  const src = element.getAttribute("src");
  if (src) return files.open(src, element.localName !== "limpid-data");
  if (script) return { file: script.dataset.name, content: await contentOf(script) };
  throw new LimpidError(
    `<${element.localName}> needs a src attribute or a <script type="text/limpid"> child.`,
  );
}

function guessFormat(content: Content): string {
  const start = textOf(content.slice(0, 4096)).trimStart();
  if (/^\{.*\}\s*\n\s*\{/.test(start)) return "jsonl";
  return /^[[{]/.test(start) ? "json" : "csv";
}

async function datasetOf(element: Element, files: Files): Promise<[string, DataFile]> {
  const name = element.getAttribute("name");
  if (!name) throw new LimpidError("<limpid-data> needs a name attribute.");
  const options = readerOptions(element, name);
  const { file, content } = await fileOf(element, scripts(element, "limpid")[0], files);
  const format = element.getAttribute("format");
  const named = file && (!format || file.endsWith(`.${format}`));
  return [
    name,
    { file: named ? file : `${name}.${format ?? guessFormat(content)}`, content, options },
  ];
}

function sectionsOf(text: string): Section[] {
  return (text.match(/\S+/g) ?? []).map((span) => {
    const match = /^(\d+)-(\d+)$/.exec(span);
    if (!match)
      throw new LimpidError(`The sections attribute has "${span}" in place of start-end.`);
    return { start: Number(match[1]), end: Number(match[2]) };
  });
}

export function hasProgram(figure: Element): boolean {
  return figure.hasAttribute("src") || scripts(figure, "limpid").length > 0;
}

function limitOf(figure: Element, attribute: string): number | undefined {
  const text = figure.getAttribute(attribute);
  if (text === null) return undefined;
  if (Number(text) > 0) return Number(text);
  throw new LimpidError(`${attribute} is "${text}", but must be a positive number.`);
}

/** The controls' values in the `set` attribute. */
function parseSettings(text: string | null): ControlValues {
  try {
    const values: unknown = JSON.parse(text || "{}");
    if (values && typeof values === "object" && !Array.isArray(values))
      return values as ControlValues;
  } catch {
    // The message below says what is wanted.
  }
  throw new LimpidError(`set is ${text}, but must be a JSON object such as {"rate": 3}.`);
}

/**
 * What a change of the `set` attribute asks for. A control that leaves it goes back to the author's
 * value. One that has its value already is left out, since a host may only be echoing the reader.
 */
export function changedSettings(
  before: string | null,
  now: string | null,
  controls: readonly Control[],
): ControlValues {
  const dropped = Object.keys(parseSettings(before)).map((name) => [name, null] as const);
  const shown = new Map(controls.map(({ name, value }) => [name, JSON.stringify(value)]));
  const wanted = Object.entries({ ...Object.fromEntries(dropped), ...parseSettings(now) });
  return Object.fromEntries(
    wanted.filter(([name, value]) => shown.get(name) !== JSON.stringify(value)),
  );
}

/** A warning for each `<limpid-control>` that names none of the program's controls. */
export function unknownControls(figure: Element, controls: readonly Control[]): Diagnostic[] {
  return [...figure.querySelectorAll("limpid-control")].flatMap((place) => {
    const name = place.getAttribute("name") ?? "";
    if (controls.some((control) => control.name === name)) return [];
    return diagnosticOf(
      `A <limpid-control> asks for "${name}", but the program has no such control.`,
    );
  });
}

/** The attributes that also hold for a request given from JavaScript, unless it says otherwise. */
export function withAttributes(figure: Element, request: Request, lang: string): Request {
  const { seconds = limitOf(figure, "max-seconds"), memoryMb = limitOf(figure, "max-memory") } =
    request.limits ?? {};
  const controls = request.controls ?? parseSettings(figure.getAttribute("set"));
  return { ...request, limits: { seconds, memoryMb }, controls, lang };
}

export async function requestOf(figure: Element, files: Files): Promise<Request> {
  const sections = figure.getAttribute("sections");
  const [program, datasets, modules] = await Promise.all([
    fileOf(figure, scripts(figure, "limpid")[0], files),
    Promise.all([...figure.querySelectorAll("limpid-data")].map((data) => datasetOf(data, files))),
    Promise.all(scripts(figure, "limpid-module").map((script) => fileOf(script, script, files))),
  ]);
  const names = datasets.map(([name]) => name);
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated) throw new LimpidError(`Two <limpid-data> elements have the name "${repeated}".`);
  return {
    source: textOf(program.content),
    file: program.file,
    data: Object.fromEntries(datasets),
    modules: modules.map(({ file, content }) =>
      file ? { file, content: textOf(content) } : textOf(content),
    ),
    sections: sections === null ? undefined : sectionsOf(sections),
  };
}

/** Whether a change below a figure touches its program or data, and not just its prose. */
export function affectsRequest({ target, addedNodes, removedNodes }: MutationRecord): boolean {
  const sources = 'limpid-data, script[type^="text/limpid"]';
  const parts = `${sources}, limpid-slot, limpid-control`;
  // Not `instanceof`, which fails for the nodes of another frame.
  const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE;
  if ((isElement(target) ? target : target.parentElement)?.matches(sources)) return true;
  return [...addedNodes, ...removedNodes].some(
    (node) => isElement(node) && (node.matches(parts) || node.querySelector(parts)),
  );
}
