/** A Session over a figure in this thread's WebAssembly. */
import type { Fault, WasmFigure, WasmRecording } from "#wasm";
import { LimpidError } from "./error.js";
import { union } from "./ids.js";
import { keyColumns } from "./key-columns.js";
import { bytesOf, checked, explanation, ids, json, tree } from "./local-boundary.js";
import { toSettings } from "./local-request.js";
import {
  modeOf,
  modesFor,
  promised,
  runInSlices,
  throwIfAborted,
  type Signals,
} from "./local-runs.js";
import { toCells } from "./local-table.js";
import { queryNames } from "./types.js";
import type * as T from "./types.js";

export class LocalSession implements T.Session {
  result!: T.PackedTree;
  warnings!: T.Diagnostic[];
  controls!: T.Control[];
  readonly datasets: T.Dataset[];
  private readonly keys: T.KeyColumns[] = [];
  private figure: WasmFigure | undefined;
  /** Further runs and edits take turns. Queries on a finished run need not wait for them. */
  private turn: Promise<unknown> = Promise.resolve();
  /** The calls of `set` that have not finished, with the controls that they name. */
  private readonly setting = new Map<AbortController, string[]>();

  constructor(figure: WasmFigure) {
    this.figure = figure;
    this.readOutcome();
    this.datasets = (json(figure.datasets()) as T.Dataset[]).map((dataset, index) =>
      dataset.kind === "tree" ? { ...dataset, tree: tree(figure.datasetTree(index)) } : dataset,
    );
  }

  query(name: T.QueryName, selection: T.Ids): Promise<T.Ids> {
    return this.after(modesFor(name, false), () => this.ask(name, selection));
  }

  queryPaths(
    name: T.QueryName,
    paths: readonly string[],
    { via, structure = false }: T.QueryOptions = {},
  ): Promise<string[]> {
    return this.after(modesFor(name, structure), () => {
      const found = this.live().askByPaths(queryNames.indexOf(name), paths, structure, via);
      return json(found) as string[];
    });
  }

  linked(picked: T.Selection): Promise<T.Selection> {
    return promised(() => {
      const ask = (name: T.QueryName, from: T.Ids): T.Ids =>
        from.length === 0 ? new Uint32Array() : this.ask(name, from);
      const inputs = ask("demands", picked.outputs);
      const outputs = ask("demandedBy", picked.inputs);
      return {
        inputs: union(inputs, ask("demands", outputs)),
        outputs: union(outputs, ask("demandedBy", inputs)),
      };
    });
  }

  usedInputs(): Promise<T.Ids> {
    return promised(() => {
      const all = new Uint32Array(this.recording().outputs).map((_, id) => id);
      return this.ask("demands", all);
    });
  }

  neededInputs(): Promise<T.Ids> {
    const mode = modeOf("influence", "scalars", "everything");
    return this.after([mode], () => ids(this.live().neededInputs()));
  }

  rows(dataset: number, rows: Uint32Array): Promise<T.Rows> {
    return promised(() => json(this.live().rows(dataset, bytesOf(rows))) as T.Rows);
  }

  column(dataset: number, column: number): Promise<T.ColumnCells> {
    return promised(() => toCells(checked(this.live().column(dataset, column))));
  }

  async keyColumns(dataset: number): Promise<T.KeyColumns> {
    const table = this.datasets[dataset];
    if (table?.kind !== "table") return { columns: [], unique: false };
    const found = this.keys[dataset] ?? (await keyColumns(table, (i) => this.column(dataset, i)));
    return (this.keys[dataset] = found);
  }

  order(dataset: number, column: number, descending: boolean): Promise<Uint32Array> {
    return promised(() => ids(this.live().order(dataset, column, descending)));
  }

  async explain(output: number | string, { signal }: T.Cancellable = {}): Promise<T.Explanation> {
    const id = (): number =>
      typeof output === "number" ? output : checked(this.live().outputAt(output));
    // A wrong path should not cost a run.
    id();
    return this.explaining(() => explanation(this.live().explain(id())), signal);
  }

  expand(ref: number): Promise<T.Explanation> {
    return this.explaining(() => explanation(this.live().expand(ref)));
  }

  inputsOf(ref: number): Promise<T.Ids> {
    return this.explaining(() => ids(this.live().inputsOf(ref)));
  }

  locate(paths: readonly string[]): Promise<T.Place[]> {
    const mode = modeOf("dependence", "none", "notes");
    return this.inTurn(async () => {
      // A run that keeps its values may pass a limit that the first did not. The places are then rough.
      await this.run((seconds) => this.live().step(mode, seconds), []).catch((error: unknown) => {
        if (!(error instanceof LimpidError)) throw error;
      });
      return json(this.live().locate(paths)) as T.Place[];
    });
  }

  edit(edits: readonly T.Edit[], { signal }: T.Cancellable = {}): Promise<T.PackedTree> {
    return this.change(() => this.live().beginEdit(edits), [signal]);
  }

  async set(values: T.ControlValues, { signal }: T.Cancellable = {}): Promise<T.PackedTree> {
    const settings = toSettings(values);
    const names = settings.map(({ name }) => name);
    for (const [earlier, named] of this.setting) {
      if (named.every((name) => names.includes(name))) earlier.abort();
    }
    const overtaken = new AbortController();
    this.setting.set(overtaken, names);
    try {
      return await this.change(() => this.live().beginSet(settings), [signal, overtaken.signal]);
    } finally {
      this.setting.delete(overtaken);
    }
  }

  dispose(): Promise<void> {
    this.figure?.delete();
    this.figure = undefined;
    return Promise.resolve();
  }

  /** A query on a finished run. With `dual`, it goes by way of the operator's De Morgan dual. */
  ask(name: T.QueryName, selection: T.Ids, dual = false): T.Ids {
    return ids(this.live().ask(queryNames.indexOf(name), bytesOf(selection), dual));
  }

  /** The graph's size and, for a session opened with `keepTape`, what was recorded. */
  recording(withTape = false): WasmRecording {
    return checked(this.live().recording(modeOf("dependence"), withTape));
  }

  private explaining<R>(work: () => R, signal?: AbortSignal): Promise<R> {
    return this.after([modeOf("explanation", "scalars", "notes")], work, signal);
  }

  private after<R>(modes: number[], work: () => R, signal?: AbortSignal): Promise<R> {
    if (modes.length === 0) return promised(work);
    return this.inTurn(async () => {
      for (const mode of modes)
        await this.run((seconds) => this.live().step(mode, seconds), [signal]);
      return work();
    });
  }

  private change(begin: () => Fault | undefined, signals: Signals): Promise<T.PackedTree> {
    return this.inTurn(async () => {
      throwIfAborted(signals);
      checked(begin());
      await this.run((seconds) => this.live().stepChange(seconds), signals);
      this.readOutcome();
      return this.result;
    });
  }

  private run(step: (seconds: number) => boolean | Fault, signals: Signals): Promise<void> {
    throwIfAborted(signals);
    return runInSlices(step, () => {
      if (signals.some((signal) => signal?.aborted)) checked(this.live().cancel());
      throwIfAborted(signals);
    });
  }

  private readOutcome(): void {
    const figure = this.live();
    this.result = tree(figure.result());
    this.warnings = json(figure.warnings()) as T.Diagnostic[];
    this.controls = json(figure.controls()) as T.Control[];
  }

  private inTurn<R>(work: () => Promise<R>): Promise<R> {
    const done = this.turn.then(work);
    this.turn = done.catch(() => undefined);
    return done;
  }

  private live(): WasmFigure {
    if (!this.figure) throw new LimpidError("This figure has been disposed.");
    return this.figure;
  }
}
