/** Reads a figure's attributes and children as a request to the engine. See docs/element.md. */
import { LimpidError } from "../engine/error.js";
import type { Content, DataFile, Request, Section } from "../engine/types.js";
import { readerOptions } from "./reader-options.js";

export type Load = (path: string) => Promise<Content>;

/** Text as an author indents it in HTML. Without the first blank line, its lines count from 1. */
function dedent(text: string): string {
  const lines = text.replace(/^[ \t]*\n|\n[ \t]*$/g, "").split("\n");
  let indent: string | undefined;
  for (const line of lines) {
    if (!line.trim()) continue;
    indent ??= /^[ \t]*/.exec(line)?.[0] ?? "";
    while (!line.startsWith(indent)) indent = indent.slice(0, -1);
  }
  return lines.map((line) => line.slice(indent?.length)).join("\n");
}

async function contentOf(script: HTMLScriptElement): Promise<Content> {
  const { encoding } = script.dataset;
  if (!encoding) return dedent(script.text);
  if (encoding !== "base64" && encoding !== "gzip-base64") {
    throw new LimpidError(`data-encoding is "${encoding}", but must be base64 or gzip-base64.`);
  }
  const binary = atob(script.text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  if (encoding === "base64") return bytes;
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

export function textOf(content: Content): string {
  return typeof content === "string" ? content : new TextDecoder().decode(content);
}

function scripts(parent: Element, type: string): HTMLScriptElement[] {
  return [...parent.querySelectorAll<HTMLScriptElement>(`:scope > script[type="text/${type}"]`)];
}

/** Finds a file among the figure's children, or else fetches it. */
export function fileLoader(figure: Element, init: RequestInit): Load {
  return async (path) => {
    const inline = scripts(figure, "limpid-file").find((script) => script.dataset.name === path);
    if (inline) return contentOf(inline);
    const response = await fetch(path, init).catch(() => {
      throw new Error(
        location.protocol === "file:"
          ? "a page opened from disk cannot fetch files; use `limpid serve` or `limpid build`"
          : "the request failed or was blocked",
      );
    });
    if (response.ok) return new Uint8Array(await response.arrayBuffer());
    throw new Error(`the server answered ${response.status} ${response.statusText}`.trim());
  };
}

/** The content of an element's `src`, or else of its script, with a name for messages. */
async function fileOf(
  element: Element,
  script: HTMLScriptElement | undefined,
  load: Load,
): Promise<{ file?: string; content: Content }> {
  const src = element.getAttribute("src");
  if (src) {
    const file = /^(data|blob):/.test(src) ? undefined : src.replace(/[?#].*/, "");
    const content = await load(src).catch((error: unknown) => {
      const summary = `Cannot load ${src}: ${(error as Error).message}.`;
      throw new LimpidError({ message: summary, summary, file });
    });
    return { file, content };
  }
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

async function datasetOf(element: Element, load: Load): Promise<[string, DataFile]> {
  const name = element.getAttribute("name");
  if (!name) throw new LimpidError("<limpid-data> needs a name attribute.");
  const options = readerOptions(element, name);
  const { file, content } = await fileOf(element, scripts(element, "limpid")[0], load);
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

export async function requestOf(figure: Element, load: Load): Promise<Request> {
  const sections = figure.getAttribute("sections");
  const seconds = figure.getAttribute("max-seconds");
  if (seconds !== null && !(Number(seconds) > 0)) {
    throw new LimpidError(`max-seconds is "${seconds}", but must be a positive number.`);
  }
  const [program, datasets, modules] = await Promise.all([
    fileOf(figure, scripts(figure, "limpid")[0], load),
    Promise.all([...figure.querySelectorAll("limpid-data")].map((data) => datasetOf(data, load))),
    Promise.all(scripts(figure, "limpid-module").map((script) => fileOf(script, script, load))),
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
    limits: seconds === null ? undefined : { seconds: Number(seconds) },
  };
}

/** Whether a change below a figure touches its program or data, and not just its prose. */
export function affectsRequest(change: MutationRecord): boolean {
  const parts = 'limpid-data, limpid-slot, script[type^="text/limpid"]';
  const { target } = change;
  const element = target instanceof Element ? target : target.parentElement;
  if (element?.matches(parts) && element.localName !== "limpid-slot") return true;
  return [...change.addedNodes, ...change.removedNodes].some(
    (node) => node instanceof Element && node.matches(parts),
  );
}
