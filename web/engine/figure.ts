/** The public API: paths and JSON values over an Engine. docs/api.md is its manual. */
import { LimpidError } from "./error.js";
import { toJson } from "./packed.js";
import { queryNames } from "./types.js";
import type * as T from "./types.js";

export interface EvaluateOptions extends T.Hooks {
  /** For each name, any JSON value, or a file as `{ file, content, options? }`. */
  data?: Record<string, unknown>;
  /** Sources that are evaluated in order, before the program. */
  modules?: T.Request["modules"];
  limits?: T.Limits;
  /** The program's name in messages. Paths in its declarations are relative to it. */
  file?: string;
  /** Values for the program's controls, in place of the author's. */
  controls?: T.ControlValues;
  /** The language in which the program writes numbers and dates, as a BCP 47 tag. */
  lang?: string;
}

/** A path selects every scalar at or below it. The answer has each scalar once, in order. */
export type Query = (paths: readonly string[], options?: T.QueryOptions) => Promise<string[]>;

export interface Figure {
  /** The result in its JSON form. */
  value(): Promise<T.Json>;
  /** The inputs that these outputs were computed from. */
  demands: Query;
  /** The outputs that were computed from any of these inputs. */
  demandedBy: Query;
  /** The inputs that no other output needs. */
  onlyFor: Query;
  /** The outputs that need no other input. */
  suffices: Query;
  /** The outputs that share an input with these outputs. */
  linkedOutputs: Query;
  /** The inputs that share an output with these inputs. */
  linkedInputs: Query;
  /** Every input that could change these outputs. */
  influences: Query;
  /** Every output that these inputs could change. */
  influencedBy: Query;
  /** The primitive operations that made one scalar of the result. */
  explain(path: string, options?: T.Cancellable): Promise<T.Explanation>;
  /** Opens a part of an explanation that was folded, given its `ref`. */
  expand(ref: number): Promise<T.Explanation>;
  /**
   * Sets some controls and evaluates again. If it rejects, the figure is as it was. A call that a
   * later one overtakes stops its work, and settles as that one does.
   */
  set(values: T.ControlValues, options?: T.Cancellable): Promise<void>;
  /** In the order of their declarations, with their present values and options. */
  readonly controls: readonly T.Control[];
  /** Names that are not defined, in code that did not run, and what the run warned of. */
  readonly warnings: readonly T.Diagnostic[];
  /** What the reader decided about each dataset's file. */
  readonly notes: Readonly<Record<string, readonly string[]>>;
  /** Frees the figure's memory. */
  dispose(): Promise<void>;
}

export interface Api {
  evaluate: (source: string, options?: EvaluateOptions) => Promise<Figure>;
  readTable: (file: T.DataFile, options?: T.ReaderOptions) => Promise<T.TableContents>;
}

function requirePaths(what: string, paths: unknown): void {
  if (Array.isArray(paths) && paths.every((path) => typeof path === "string")) return;
  throw new LimpidError(`${what} takes an array of paths, such as ["/plots/0"]`);
}

function toFigure(session: T.Session): Figure {
  let disposed = false;
  /** The unfinished or last call of `set` that named each control. */
  const latest = new Map<string, Promise<unknown>>();
  const query =
    (name: T.QueryName): Query =>
    async (paths, { via, structure } = {}) => {
      requirePaths(name, paths);
      if (via !== undefined) requirePaths("via", via);
      return session.queryPaths(name, paths, { via, structure: Boolean(structure) });
    };
  const queries = Object.fromEntries(queryNames.map((name) => [name, query(name)]));
  return {
    ...(queries as Record<T.QueryName, Query>),
    value: () =>
      disposed
        ? Promise.reject(new LimpidError("This figure has been disposed."))
        : Promise.resolve(toJson(session.result)),
    async explain(path: unknown, options) {
      if (typeof path !== "string") throw new LimpidError('explain takes one path, such as "/0/y"');
      return session.explain(path, options);
    },
    expand: (ref) => session.expand(ref),
    async set(values, options = {}) {
      const names = Object.keys(Object(values) as object);
      const call: Promise<unknown> = session.set(values, options).catch((error: unknown) => {
        const overtaken = (error as Error).name === "AbortError" && !options.signal?.aborted;
        if (!overtaken) throw error;
        return Promise.all(names.flatMap((name) => latest.get(name) ?? []));
      });
      for (const name of names) latest.set(name, call);
      await call;
    },
    get controls() {
      return session.controls;
    },
    get warnings() {
      return session.warnings;
    },
    notes: Object.fromEntries(session.datasets.map(({ name, notes }) => [name, notes])),
    dispose() {
      disposed = true;
      return session.dispose();
    },
  };
}

export function createApi(engine: () => Promise<T.Engine>, defaults: T.Hooks = {}): Api {
  return {
    async evaluate(source: unknown, options = {}) {
      if (typeof source !== "string") throw new LimpidError("evaluate takes the program's text");
      const { data, modules, limits, file, controls, lang } = options;
      const { load = defaults.load, onProgress, signal } = options;
      const request = { source, data, modules, limits, file, controls, lang };
      return toFigure(await (await engine()).open(request, { load, onProgress, signal }));
    },
    async readTable(file: Partial<T.DataFile> | undefined, options) {
      if (typeof file?.file !== "string" || file.content === undefined) {
        throw new LimpidError("readTable takes { file, content }: a name, and text or bytes");
      }
      return (await engine()).readTable(file as T.DataFile, options);
    },
  };
}
