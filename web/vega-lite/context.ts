/** What every stage of one translation shares. */
import { type Code, defined, type Definition, same } from "./code/code.js";
import type { Sources } from "./data/sources.js";
import type { Table } from "./data/table.js";
import type { Scope } from "./expressions/scope.js";
import { nothing, type Value } from "./expressions/value.js";
import type { Parameters, Purpose } from "./parameters/parameters.js";
import type { Part } from "./spec/part.js";

export class Context {
  private readonly definitions: Definition[] = [];
  private seeds = 0;

  constructor(
    readonly sources: Sources,
    readonly parameters: Parameters,
    readonly config: Part | undefined,
  ) {}

  /** Gives code a name at the top of the program, which equal code shares. */
  define(hint: string, body: Code): Code {
    if (body.form === "defined" || body.form === "literal") return body;
    const known = this.definitions.find((other) => same(body, other.body));
    const definition = known ?? { keyword: "let", hint, body };
    if (!known) this.definitions.push(definition);
    return defined(definition);
  }

  named(table: Table): Table {
    return table.as(this.define(table.hint, table.code));
  }

  /** For expressions about a table's rows. As in Vega, a field that they lack is undefined. */
  scope(table?: Table, purpose?: Purpose): Scope {
    const datum = (path: string[], at: Part): Value => {
      if (path.length === 0) at.refuse("it uses the whole of datum, and not one of its fields.");
      const found = table?.find(path, at);
      if (!found)
        at.note(`the data has no field "${path.join(".")}" here, so it counts as missing.`);
      return found ?? nothing;
    };
    return this.parameters.scope(table && datum, purpose);
  }

  nextSeed(): number {
    return ++this.seeds;
  }
}
