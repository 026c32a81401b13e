/** What the package exports in Node and in the browser alike, besides its two functions. */
export { LimpidError } from "./error.js";
export type * from "./figure.js";
export type {
  Cancellable,
  ColumnType,
  Content,
  Control,
  ControlValues,
  DataFile,
  Diagnostic,
  Explanation,
  Json,
  Limits,
  Progress,
  QueryOptions,
  ReaderOptions,
  TableContents,
} from "./types.js";
