/** The Emscripten module that wasm-bindings/ builds. Bytes are copied both ways. */

/** What a call gives in place of its result if it fails: a JSON list of one Diagnostic. */
export interface Fault {
  fault: string;
}
type May<T> = T | Fault;
/** JSON in UTF-8. */
type JsonBytes = Uint8Array<ArrayBuffer>;
/** The bytes of a Uint32Array. */
type IdBytes = Uint8Array<ArrayBuffer>;

/** A file's bytes. `write` fills a view of size `room`, and gives back what did not fit. */
export interface Body {
  room: number;
  write(view: Uint8Array): { written: number; rest: Uint8Array };
}

export interface WasmFile {
  name: string;
  body: Body;
  options: string;
  decoded: boolean;
}

export interface WasmTable {
  rows: number;
  text: Uint8Array;
  /** `type` is a data::ColumnType. The cells are doubles, or offsets and lengths into `text`. */
  columns: { name: string; type: number; cells: Uint8Array }[];
}

/** Mirrors figure::Setting. */
export interface WasmSetting {
  name: string;
  texts: string[];
  list: boolean;
}

export interface WasmRequest {
  program: WasmFile;
  sections?: Uint8Array;
  modules: WasmFile[];
  data: { name: string; file?: WasmFile; table?: WasmTable }[];
  seconds: number;
  megabytes: number;
  settings: WasmSetting[];
  lang: string;
  symbols: string;
}

export interface WasmTree {
  nodes: Uint8Array<ArrayBuffer>;
  numbers: Uint8Array<ArrayBuffer>;
  kinds: Uint8Array;
  labels: JsonBytes;
}

export interface WasmRecording {
  inputs: number;
  outputs: number;
  vertices: number;
  edges: number;
  joins?: IdBytes;
  outputVertices?: IdBytes;
}

export interface WasmFigure {
  wanted(): May<JsonBytes>;
  supply(file: WasmFile): May<undefined>;
  /** Compiles the program, and gives each dataset's name, file and reader options. */
  dataFiles(): May<JsonBytes>;
  /** Puts other content in place of a dataset's file's, before it is read. */
  replaceContent(dataset: number, file: WasmFile): May<undefined>;
  refuse(path: string, reason: string): Fault;
  keepTapes(): void;
  step(mode: number, seconds: number): May<boolean>;
  result(): May<WasmTree>;
  datasets(): May<JsonBytes>;
  datasetTree(dataset: number): May<WasmTree>;
  warnings(): May<JsonBytes>;
  controls(): May<JsonBytes>;
  locate(paths: readonly string[]): May<JsonBytes>;
  recording(mode: number, withTape: boolean): May<WasmRecording>;
  ask(query: number, ids: Uint8Array, dual: boolean): May<IdBytes>;
  askByPaths(
    query: number,
    paths: readonly string[],
    structure: boolean,
    via: readonly string[] | undefined,
  ): May<JsonBytes>;
  neededInputs(): May<IdBytes>;
  rows(dataset: number, rows: Uint8Array): May<JsonBytes>;
  /** The JSON of its spelling and, for text, its distinct values; then its cells. */
  column(dataset: number, column: number): May<Uint8Array<ArrayBuffer>[]>;
  order(dataset: number, column: number, descending: boolean): May<IdBytes>;
  outputAt(path: string): May<number>;
  explain(output: number): May<JsonBytes>;
  expand(ref: number): May<JsonBytes>;
  inputsOf(ref: number): May<IdBytes>;
  beginEdit(edits: readonly { input: number; text: string }[]): May<undefined>;
  beginSet(settings: WasmSetting[]): May<undefined>;
  stepChange(seconds: number): May<boolean>;
  cancel(): May<undefined>;
  delete(): void;
}

export interface WasmModule {
  open(request: WasmRequest): May<WasmFigure>;
  /** The dataset's description; then the two parts of each column, as `column` gives them. */
  readTable(file: WasmFile): May<Uint8Array<ArrayBuffer>[]>;

  tune(choice: number): void;
  shortcutsTaken(): Record<string, number>;
  bytesInUse(): number;
  maxFileBytes(): number;
  HEAPU8: Uint8Array;
}

export default function createModule(options: {
  instantiateWasm(
    imports: WebAssembly.Imports,
    receive: (instance: WebAssembly.Instance) => void,
  ): object;
}): Promise<WasmModule>;
