import type { Code } from "../code/code.js";
import type { Part } from "../spec/part.js";
import type { Value } from "./value.js";

/** What the names in an expression or a predicate stand for. */
export interface Scope {
  /** The value at a path in `datum`. */
  datum(path: string[], at: Part): Value;
  /** A parameter, or with a path the part of it that is meant. */
  parameter(name: string, path: string[], at: Part): Value;
  /** Whether the row is in a selection, or a parameter is true. */
  selected(name: string, empty: boolean | undefined, at: Part): Code;
  /** A number from 0 to 1 that is this row's own. */
  random?(): Value;
}
