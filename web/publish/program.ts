/** A program or an article on disk, with a record of every file that it turns out to need. */
import { existsSync } from "node:fs";
import path from "node:path";
import { cannotRead, loadFromDisk, nodeEngine } from "../engine/disk.js";
import { LimpidError } from "../engine/error.js";
import type { ControlValues, Diagnostic, Request, Session } from "../engine/types.js";
import type { Value } from "../engine/value.js";
import { languageTag, loadLocale, parseWords } from "../locale/load.js";
import { defaultLocale } from "../locale/locale.js";
import { isSpec, stemOf } from "../vega-lite/detect.js";
import { parseArticle } from "./article-source.js";
import type { Article } from "./article-source.js";
import { textOf } from "./carry.js";
import type { Binding } from "./figure-page.js";
import { paint } from "./picture.js";
import type { Painter } from "./picture.js";
import { translateSpec } from "./spec.js";

export interface ProgramOptions {
  data?: readonly Binding[];
  imports?: readonly string[];
  controls?: ControlValues;
  /** Both win over an article's front matter. `words` is a file. */
  lang?: string;
  words?: string;
  seconds?: number;
  memoryMb?: number;
  signal?: AbortSignal;
  /** Hears of each file just before it is read, whether or not it exists. */
  onRead?: (file: string) => void;
}

/**
 * Files have two names. The engine and the page know them relative to the program, so that a
 * published page gives away none of the author's folders. Messages give the author's own paths.
 */
export class Program {
  /** The program's own name. */
  name: string;
  readonly files = new Map<string, string | Uint8Array>();
  readonly data: Binding[] = [];
  readonly modules: string[] = [];
  readonly warnings: Diagnostic[] = [];
  article?: Article;
  lang?: string;
  locale = defaultLocale;
  /** The name of the author's own words among the files. */
  words?: string;
  /** The program and every file that the options name have been read. */
  complete = false;
  private readonly paths = new Map<string, string>();
  /** The files that hold a spec's inline data, and are not on disk. */
  private inline = new Map<string, string>();

  constructor(
    readonly file: string,
    private readonly options: ProgramOptions = {},
  ) {
    this.name = path.basename(file);
  }

  /** The author's path for a name. */
  pathOf(name: string): string {
    return (
      this.paths.get(name) ?? (path.isAbsolute(name) ? name : path.join(this.file, "..", name))
    );
  }

  /** Reads a file that the page need not carry as it is. */
  async readAside(name: string): Promise<Uint8Array> {
    const file = /^https?:/.test(name) ? name : this.pathOf(name);
    this.options.onRead?.(file);
    return loadFromDisk(file);
  }

  /** Reads the program and what the options bind to it. */
  private async request(): Promise<Request> {
    const { data = [], imports = [], controls, seconds, memoryMb } = this.options;
    let source = textOf(await this.readGiven(this.name, this.file));
    if (/\.(md|markdown)$/i.test(this.name)) {
      this.article = parseArticle(this.name, source);
      this.warnings.push(...this.article.warnings);
      source = this.article.code;
    }
    if (isSpec(this.name, source)) source = await this.translate(source);
    this.files.set(this.name, source);
    await this.readLanguage();

    const datasets = [];
    for (const { name, file, options } of data) {
      const alias = this.aliasOf(file);
      this.data.push({ name, file: alias, options });
      datasets.push([
        name,
        { file: alias, content: await this.readGiven(alias, file), options },
      ] as const);
    }
    const modules = [];
    for (const file of imports) {
      const name = this.relative(file);
      // A bare word that is no file is a module of the library, as in `import graphics;`.
      const content =
        /^\w+$/.test(file) && !existsSync(file)
          ? `import ${file};`
          : textOf(await this.readGiven(name, file));
      this.files.set(name, content);
      this.modules.push(name);
      modules.push({ file: name, content });
    }
    const sections = this.article?.sections.map(({ start, end }) => ({ start, end }));
    const limits = { seconds, memoryMb };
    return {
      source,
      file: this.name,
      sections,
      data: Object.fromEntries(datasets),
      modules,
      limits,
      controls,
      lang: this.lang,
    };
  }

  /** The program that a Vega-Lite spec stands for takes its place. */
  private async translate(spec: string): Promise<string> {
    const stem = stemOf(this.name);
    const { program, files, warnings } = await translateSpec(this.file, spec, {
      stem,
      data: this.options.data ?? [],
      read: (file) => this.readAside(this.relative(file)),
      nameOf: (file) => {
        const alias = this.aliasOf(file);
        this.paths.set(alias, file);
        return alias;
      },
      isTaken: (name) => spec.includes(name),
    });
    this.files.delete(this.name);
    this.name = `${stem}.fld`;
    this.paths.set(this.name, `${this.file} (as a program)`);
    this.inline = files;
    this.warnings.push(...warnings);
    return program;
  }

  private async readLanguage(): Promise<void> {
    const stated = this.article?.frontMatter ?? {};
    const { lang = stated.lang, words = stated.words && this.pathOf(stated.words) } = this.options;
    this.lang = lang && languageTag(lang);
    this.words = words && this.aliasOf(words);
    const content = words && this.words && (await this.readGiven(this.words, words));
    const own = content ? parseWords(textOf(content), words) : undefined;
    this.locale = await loadLocale(this.lang, own);
  }

  /** Evaluates the program for the length of `work`. Any fault gives the author's paths. */
  async use<T>(work: (session: Session, request: Request) => T | Promise<T>): Promise<T> {
    let session;
    try {
      const [engine, request] = await Promise.all([nodeEngine(), this.request()]);
      this.complete = true;
      const { signal } = this.options;
      session = await engine.open(request, { load: (name) => this.read(name), signal });
      this.warnings.push(...session.warnings);
      return await work(session, request);
    } catch (error) {
      throw error instanceof LimpidError ? this.relabel(error) : error;
    } finally {
      await session?.dispose();
    }
  }

  /** As `use`, for work that draws the result. */
  paint<T>(work: (painter: Painter, session: Session) => T | Promise<T>): Promise<T> {
    return this.use((session) =>
      paint(session, this.locale, this.warnings, (painter) => work(painter, session)),
    );
  }

  /** The parts of a result that are drawn as charts: all of it, or an article's blocks. */
  charts(result: Value): { value: Value; path?: string }[] {
    const sections = this.article?.sections;
    if (!sections || result.kind !== "record") return [{ value: result }];
    return result.values.flatMap((value, i) => {
      const section = Number(result.keys[i]);
      const isChart = value.kind !== "text" && sections[section]?.fence !== undefined;
      return isChart ? { value, path: `/${section}` } : [];
    });
  }

  /** The warnings so far, with the author's paths. */
  told(): Diagnostic[] {
    return this.warnings.map((warning) => this.relabel(warning));
  }

  private relabel(fault: Diagnostic): LimpidError {
    const { message, summary, file, line, column } = fault;
    if (!file || !this.files.has(file)) return new LimpidError(fault);
    const real = this.pathOf(file);
    return new LimpidError({
      message: message.replace(file, () => real),
      summary,
      file: real,
      line,
      column,
    });
  }

  private async read(name: string): Promise<Uint8Array> {
    const inline = this.inline.get(name);
    const content = inline ? new TextEncoder().encode(inline) : await this.readAside(name);
    this.files.set(name, content);
    return content;
  }

  private async readGiven(name: string, file: string): Promise<Uint8Array> {
    this.paths.set(name, file);
    return this.read(name).catch((error: unknown) => {
      throw cannotRead(file, error);
    });
  }

  private relative(file: string): string {
    return path.relative(path.dirname(this.file), file).split(path.sep).join("/");
  }

  /** A data file from another folder goes by its last name, made distinct from every other. */
  private aliasOf(file: string): string {
    const inside = this.relative(file);
    if (!inside.startsWith("../") && !path.isAbsolute(inside)) return inside;
    const known = [...this.paths].find(([, other]) => path.resolve(other) === path.resolve(file));
    if (known) return known[0];
    let name = path.basename(file);
    while (this.paths.has(name) || existsSync(this.pathOf(name))) name = `other/${name}`;
    return name;
  }
}
