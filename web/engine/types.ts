/**
 * What the rest of the front end knows about the engine. Everything here survives structured
 * cloning, so one interface serves in a worker and on the calling thread.
 *
 * Scalars have integer ids, from 0 in document order: outputs through the result, inputs through
 * the datasets in turn. A set of ids is a sorted Uint32Array without repeats.
 */

import type { Control, ControlValues } from "./control-types.js";

export type * from "./control-types.js";

export type Ids = Uint32Array;

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** A geometry is the text of its GeoJSON. */
export type ColumnType = "number" | "text" | "date" | "boolean" | "geometry";

/** How to read a data file. See docs/data-files.md. */
export interface ReaderOptions {
  /** How many rows the header has; `false` or 0 if there is none. */
  header?: boolean | number;
  /** How many lines to pass over before the table. */
  skip?: number;
  delimiter?: string;
  decimal?: "." | ",";
  dates?: "dmy" | "mdy" | "ymd";
  encoding?: string;
  /** What else marks a missing cell. */
  missing?: string | string[];
  /** `"text"` keeps every cell as typed; an object sets the types of the columns it names. */
  types?: "text" | Record<string, Exclude<ColumnType, "geometry">>;
  /**
   * `"value"` hands a JSON file to the program as written, even if it looks like a table.
   * `"features"` reads GeoJSON or TopoJSON as a row for each feature.
   */
  shape?: "table" | "value" | "features";
  /** A workbook's sheet: its name, or its number from 1. */
  sheet?: string | number;
  /** Which of a TopoJSON file's objects holds the features. */
  object?: string;
}

export type Content = string | Uint8Array | ArrayBuffer;

export interface DataFile {
  file: string;
  content: Content;
  options?: ReaderOptions;
}

export interface Limits {
  seconds?: number;
  memoryMb?: number;
}

/** Offsets into a source string: `source.slice(start, end)`. */
export interface Section {
  start: number;
  end: number;
}

export interface Request {
  source: string;
  /** The program's name in messages. Paths in its declarations are relative to it. */
  file?: string;
  /**
   * Makes the source an article: only these sections are code. Each holds declarations, then
   * definitions, then perhaps an expression, and sees the definitions before it. The result is a
   * record of the expressions' values, keyed by section index.
   */
  sections?: Section[];
  /** A DataFile or any JSON value (a Date is a date) for each name. */
  data?: Record<string, unknown>;
  modules?: (string | { file: string; content: string })[];
  limits?: Limits;
  /** The controls' first values, in place of the author's. */
  controls?: ControlValues;
  /** A BCP 47 tag: the language in which the program writes numbers and dates. English if absent. */
  lang?: string;
}

export interface Progress {
  stage: "reading" | "evaluating";
  seconds: number;
}

/** Work that is cancelled rejects with the signal's reason, and changes nothing. */
export interface Cancellable {
  signal?: AbortSignal;
}

/** The parts of a request that stay with the caller. */
export interface Hooks extends Cancellable {
  /**
   * Fetches a file that a declaration names. The path is already joined to the declaring file's
   * folder. The message of a rejection becomes the reason in the author's error.
   */
  load?: (path: string) => Promise<Content>;
  onProgress?: (progress: Progress) => void;
}

/** A fault or a warning. LimpidError carries the same fields. */
export interface Diagnostic {
  /** The place, the cause, the source line with a caret, and any suggestion. */
  message: string;
  /** The cause and any suggestion alone. */
  summary: string;
  file?: string;
  line?: number;
  column?: number;
}

/** Where an expression stands in the author's source. */
export interface Place {
  file: string;
  line: number;
  column: number;
  /** The source line, with carets under the expression. */
  excerpt: string;
}

/** A nested value as the engine lays it out. `unpack` in value.ts turns it into a Value. */
export interface PackedTree {
  nodes: ArrayBuffer;
  /** The cells of its long lists of flat records, column after column. */
  numbers: Float64Array;
  kinds: Uint8Array;
  labels: string[];
}

interface DatasetBase {
  name: string;
  file?: string;
  /** Its scalars have the input ids from `first` up to, but not including, `end`. */
  first: number;
  end: number;
  notes: string[];
  /** What its file was read with. */
  options?: ReaderOptions;
}

/** The cell in row r and column c has the id `first + r * columns.length + c`. */
export interface TableDataset extends DatasetBase {
  kind: "table";
  /** `letter` is the column's in its sheet. See `cellAddress` in web/formats/address.ts. */
  columns: { name: string; type: ColumnType; letter?: string }[];
  rows: number;
  sheet?: string;
  /** What a trimmed table lacks: how many cells of its columns, and the names of other columns. */
  withheld?: { cells: number; columns: string[] };
}

/** Nested JSON, a list of scalars or a matrix: read it with `unpack(tree, first)`. */
export interface TreeDataset extends DatasetBase {
  kind: "tree";
  tree: PackedTree;
}

export type Dataset = TableDataset | TreeDataset;

export interface TableContents {
  columns: { name: string; type: ColumnType }[];
  rows: (string | number | boolean | null)[][];
  notes: string[];
  /** The sheet that was read, if the file is a workbook. */
  sheet?: string;
}

/** A missing cell is NaN among numbers, dates and booleans, and code 0 among texts. */
export type ColumnCells = (
  { numbers: Float64Array } | { texts: (string | null)[]; codes: Uint32Array }
) & { spelling: { decimalComma?: boolean; dateOrder?: number } };

export interface KeyColumns {
  /** By index: names first, then times, then codes. */
  columns: number[];
  /** Whether no two rows agree in all of them. */
  unique: boolean;
}

export interface Rows {
  /** As the file spelled them, or as the reader typed them. */
  cells: string[][];
  /** Each row's line in the file or number in the sheet, or 0. */
  lines: number[];
  /** The input ids of those of these cells that a trimmed table withholds, if there are any. */
  withheld?: number[];
}

export interface Selection {
  inputs: Ids;
  outputs: Ids;
}

/** In the order of Query in core/figure.h. */
export const queryNames = [
  "demands",
  "demandedBy",
  "onlyFor",
  "suffices",
  "linkedOutputs",
  "linkedInputs",
  "influences",
  "influencedBy",
] as const;

export type QueryName = (typeof queryNames)[number];

export interface QueryOptions {
  via?: readonly string[];
  structure?: boolean;
}

/**
 * How a value was computed: an operation, an input cell, a constant, or a part left folded.
 *
 * `op` is an operator or a primitive's name. `+` takes any number of terms; `when` is its first
 * argument, a literal, chosen by the tests that follow; `count` is the number of its arguments.
 */
export interface Explanation {
  value: Json;
  op?: string;
  args?: Explanation[];
  /** An input cell's path and id. */
  input?: string;
  id?: number;
  /** On every operation and folded part: a handle for `expand` and `inputsOf`. */
  ref?: number;
  /** On a long `+`, `count` or the like, whose `args` are runs of terms: how many in all. */
  terms?: number;
  /** Set in place of `op` and `args` where the tree stops, for size or to avoid a repeat. */
  folded?: { op: string; terms: number; repeat: boolean };
  /** A control's name and label, if this is its value. */
  control?: string;
  label?: string;

  /** The author's name for the value: a definition, a field or a function. Else the library's. */
  name?: string;
  /** If that is a function of the author's: the texts among its arguments. */
  given?: string[];
  /**
   * If the library computed it: as what, from how many values, and the first of them if they all read
   * the same. A median, a quantile or an extreme of up to 50 values lists them, folded.
   */
  statistic?: {
    name: string;
    share?: number;
    values?: number;
    like?: Explanation;
    items?: Explanation[];
  };
  /** On a `+` or a `count` whose terms all read the same in words: the first of them, folded. */
  like?: Explanation;
  /** The author's code that made it: the root's expression, and each definition on the way. */
  code?: Code[];
}

export interface Code extends Omit<Place, "excerpt"> {
  text: string;
}

export interface Edit {
  input: number;
  /** As the reader typed it; it is read as the cell's type. */
  text: string;
}

/** One evaluated program with its data. */
export interface Session {
  readonly result: PackedTree;
  readonly datasets: readonly Dataset[];
  /** This and `controls`, like `result`, are current after each `edit` or `set`. */
  readonly warnings: readonly Diagnostic[];
  readonly controls: readonly Control[];

  query(name: QueryName, ids: Ids): Promise<Ids>;
  queryPaths(name: QueryName, paths: readonly string[], options?: QueryOptions): Promise<string[]>;
  /**
   * All that a pick lights. Picked outputs give their inputs and linked outputs; picked inputs
   * give their outputs and linked inputs.
   */
  linked(picked: Selection): Promise<Selection>;
  /** The inputs that some output demands. */
  usedInputs(): Promise<Ids>;
  /**
   * Under the present settings and edits: every input that could change the result, its shape
   * included, or any control's options or bounds. The first call runs again.
   */
  neededInputs(): Promise<Ids>;

  /** Rows of a table dataset, given by its index in `datasets`. */
  rows(dataset: number, rows: Uint32Array): Promise<Rows>;
  /** The few columns by which a reader would tell a table's rows apart. */
  keyColumns(dataset: number): Promise<KeyColumns>;
  /** The values of one of a table's columns. */
  column(dataset: number, column: number): Promise<ColumnCells>;
  /** A table's row numbers in order of one column's values; stable, with missing cells last. */
  order(dataset: number, column: number, descending: boolean): Promise<Uint32Array>;

  /** Explains an output, by id or path. The first call, like the first `influences`, runs again. */
  explain(output: number | string, options?: Cancellable): Promise<Explanation>;
  expand(ref: number): Promise<Explanation>;
  inputsOf(ref: number): Promise<Ids>;

  /**
   * For each path into the result, the author's expression that built the value or record field
   * there, or else its nearest ancestor. It is never in the library. Each call runs again.
   */
  locate(paths: readonly string[]): Promise<Place[]>;

  /**
   * Replaces all edits (none resets), evaluates again and gives the new result, which output ids
   * and refs then refer to. Input ids stay. If it rejects, the session is as it was.
   */
  edit(edits: readonly Edit[], options?: Cancellable): Promise<PackedTree>;
  /**
   * Sets some controls, keeps the others and the edits, and is otherwise like `edit`. It cancels
   * each unfinished call whose controls it all sets again, which rejects with an AbortError.
   */
  set(values: ControlValues, options?: Cancellable): Promise<PackedTree>;
  dispose(): Promise<void>;
}

/** Every method rejects with a LimpidError (error.ts) for a fault in a program or its data. */
export interface Engine {
  open(request: Request, hooks?: Hooks): Promise<Session>;
  readTable(file: DataFile, options?: ReaderOptions): Promise<TableContents>;

  /** The size of the WebAssembly memory, and the part of it that is allocated now. */
  memory(): Promise<{ reserved: number; used: number }>;
}
