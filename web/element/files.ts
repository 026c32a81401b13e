/** Finds the files that a figure names: among its children, or else on the network. */
import { LimpidError } from "../engine/error.js";
import type { Content } from "../engine/types.js";
import { readings } from "./addresses.js";

export interface NamedContent {
  /** Its name in messages, which its own declarations are relative to. */
  file?: string;
  content: Content;
}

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

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  // Newer browsers have their own, which is far quicker on a large file.
  const native = Uint8Array as { fromBase64?: (text: string) => Uint8Array<ArrayBuffer> };
  if (native.fromBase64) return native.fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

export async function contentOf(script: HTMLScriptElement): Promise<Content> {
  const { encoding } = script.dataset;
  if (!encoding) return dedent(script.text);
  if (encoding !== "base64" && encoding !== "gzip-base64") {
    throw new LimpidError(`data-encoding is "${encoding}", but must be base64 or gzip-base64.`);
  }
  const bytes = fromBase64(script.text);
  if (encoding === "base64") return bytes;
  // A Blob's bytes would go to another process and back.
  const stream = new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

export function textOf(content: Content): string {
  return typeof content === "string" ? content : new TextDecoder().decode(content);
}

export function scripts(parent: Element, type: string): HTMLScriptElement[] {
  return [...parent.querySelectorAll<HTMLScriptElement>(`:scope > script[type="text/${type}"]`)];
}

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf("/") + 1);
const withoutQuery = (url: string): string => url.replace(/[?#].*/, "");

/** The files of one evaluation. */
export class Files {
  /** The folders of the programs and modules that were fetched, as parts of URLs. */
  private readonly folders: string[] = [];
  /** For each of those that was redirected, the folder that was asked for. */
  private readonly moved = new Map<string, string>();
  /** Carried files that are being unpacked, and that nothing has asked for yet. */
  private readonly early = new Map<Element, Promise<Content>>();

  constructor(
    private readonly figure: Element,
    private readonly init: RequestInit,
    /** Supplies every file instead. */
    private readonly given?: (path: string) => Promise<Content>,
  ) {}

  /** Starts on the files that the page carries, which then unpack while the engine starts. */
  unpackEarly(): void {
    for (const script of scripts(this.figure, "limpid-file")) {
      const content = contentOf(script);
      // It is reported if the file is asked for.
      content.catch(() => undefined);
      this.early.set(script, content);
    }
  }

  /** A file that a declaration names. */
  async load(path: string): Promise<Content> {
    if (this.given) return this.given(path);
    // A server may redirect a program to a store that holds nothing else.
    const asked = [...this.moved].flatMap(([folder, before]) =>
      path.startsWith(folder) ? before + path.slice(folder.length) : [],
    );
    return (await this.find([path, ...asked])).content;
  }

  /** A file that an attribute names. Code goes by the address that it came from in the end. */
  async open(src: string, isCode = false): Promise<NamedContent> {
    const file = /^(data|blob):/.test(src) ? undefined : withoutQuery(src);
    try {
      if (this.given) return { file, content: await this.given(src) };
      const { content, url, redirect } = await this.find([src]);
      if (!file) return { content };
      if (!isCode || !url) return { file: url === src ? file : src, content };
      const final = withoutQuery(redirect?.replace(`${location.origin}/`, "/") ?? url);
      this.folders.push(folderOf(final));
      if (redirect) this.moved.set(folderOf(final), folderOf(file));
      return { file: final, content };
    } catch (error) {
      const summary = `Cannot load ${src}: ${(error as Error).message}.`;
      throw new LimpidError({ message: summary, summary, file });
    }
  }

  /** The first of the paths that is there. If none is, it gives the first one's reason. */
  private async find(
    paths: string[],
  ): Promise<{ content: Content; url?: string; redirect?: string }> {
    const carried = scripts(this.figure, "limpid-file");
    const inline = carried.find((script) => paths.includes(script.dataset.name ?? ""));
    if (inline) {
      const content = this.early.get(inline) ?? contentOf(inline);
      this.early.delete(inline);
      return { content: await content };
    }
    let reason: string | undefined;
    for (const url of paths.flatMap((path) => readings(path, this.folders))) {
      const response = await fetch(url, this.init).catch(() => undefined);
      if (response?.ok) {
        const content = new Uint8Array(await response.arrayBuffer());
        return { content, url, redirect: response.redirected ? response.url : undefined };
      }
      reason ??= reasonFor(response);
    }
    throw new Error(reason);
  }
}

function reasonFor(response: Response | undefined): string {
  if (response) return `the server answered ${response.status} ${response.statusText}`.trim();
  return location.protocol === "file:"
    ? "a page opened from disk cannot fetch files; use `limpid serve` or `limpid build`"
    : "the request failed or was blocked";
}
