/** Every `data` of a spec as a table. All are read first, so that the rest need not wait for files. */
import {
  apply,
  type Code,
  defined,
  each,
  entries,
  list,
  literal,
  name,
  project,
  record,
  type Scalar,
} from "../code/code.js";
import type { ReaderOptions } from "../../engine/types.js";
import type { Host } from "../host.js";
import { eachObject, isObject, member } from "../spec/json.js";
import type { Ledger, Part } from "../spec/part.js";
import { Refusal } from "../spec/refusal.js";
import { agree } from "./agreement.js";
import { Files, type Found } from "./files.js";
import { generated } from "./generators.js";
import { typeOf } from "./json-types.js";
import { type Column, Table } from "./table.js";
import type { Usage } from "./usage.js";
import { type NestedRows, readAsVega } from "./vega-reading.js";

function optionCode(value: unknown): Code | undefined {
  if (isObject(value))
    return entries(Object.entries(value).map(([key, part]) => [key, optionCode(part)]));
  return value === undefined ? undefined : literal(value as Scalar);
}

function declare({ hint, path }: Found, options: ReaderOptions): Code {
  const settings = optionCode(options);
  const body = settings?.parts.length ? apply(literal(path), settings) : literal(path);
  return defined({ keyword: "dataset", hint, body });
}

function nestedTable(data: Part, found: Found, { rows, path }: NestedRows): Table {
  const type = typeOf(rows);
  // Rows that hold nothing only make Vega draw a constant.
  if (rows.every((row) => isObject(row) && Object.keys(row).length === 0)) {
    const others = rows.length === 0 ? ({ kind: "nothing", gap: "null" } as const) : undefined;
    return new Table(list(rows.map(() => record({}))), found.hint, new Map(), others);
  }
  const stated = data.given("format")?.given("parse");
  for (const key of stated?.keys() ?? []) {
    const parse = stated?.get(key);
    if (parse?.value !== type.fields?.get(key)?.kind)
      parse?.refuse("it is not supported in nested JSON.");
  }
  const code = path.reduce(project, declare(found, { shape: "value" }));
  if (!type.fields) {
    const wrapped = each(record({ data: name("value") }), "value", code);
    return new Table(wrapped, found.hint, new Map([["data", { ...type, name: "data" }]]));
  }
  const columns = [...type.fields].map(([key, field]) => [key, { ...field, name: key }] as const);
  return new Table(code, found.hint, new Map(columns));
}

/** A spec says `properties.name` of a feature, and Altair's says `name`. */
function featureColumns(columns: Map<string, Column>): Map<string, Column> {
  const nested = [...columns].map(([key, column]) => [`properties.${key}`, column] as const);
  return new Map([...columns, ...nested, ["geometry", { name: "geometry", kind: "geometry" }]]);
}

export class Sources {
  /** The files made of inline data, for the tables that were used. */
  readonly files = new Map<string, string>();
  private readonly loaded = new Map<string, { table: Table; found?: Found } | Refusal>();

  constructor(
    private readonly host: Host,
    readonly usage: Usage,
  ) {}

  async load(ledger: Ledger): Promise<void> {
    const pointers: string[] = [];
    eachObject(ledger.written, (_, pointer) => {
      if (pointer.endsWith("/data") && !pointer.includes("/parse/")) pointers.push(pointer);
    });
    const files = new Files(this.host, member(ledger.written, "datasets"));
    for (const data of pointers.map((pointer) => ledger.at(pointer))) {
      const key = JSON.stringify(data.value);
      // A fault counts only if the data is used: a layer may bring its own.
      const table = this.loaded.get(key) ?? (await this.open(data, files).catch(refusalOnly));
      if (this.loaded.has(key) || table instanceof Refusal) data.whole();
      this.loaded.set(key, table);
    }
  }

  table(data: Part): Table {
    const source =
      this.loaded.get(JSON.stringify(data.value)) ?? data.refuse("it must be an object.");
    if (source instanceof Refusal) throw source;
    const { table, found } = source;
    const isDeclared = table.code.form !== "list";
    if (found?.isNew && isDeclared) this.files.set(found.path, String(found.content));
    return table;
  }

  private async open(data: Part, files: Files): Promise<{ table: Table; found?: Found }> {
    const made = generated(data);
    if (made) return { table: made };
    const found = await files.find(data);
    const { path, content, hint } = found;
    const text = typeof content === "string" ? content : new TextDecoder().decode(content);
    const rows = readAsVega(data, path, text, this.usage.mentions("geometry.coordinates"));
    if (rows.kind === "nested") return { table: nestedTable(data, found, rows), found };

    const read = (options: ReaderOptions) => this.host.readTable({ file: path, content }, options);
    const { options, columns } = await agree(data, rows, read, this.usage);
    const all = rows.kind === "features" ? featureColumns(columns) : columns;
    // One file may hold both counties and states.
    const own = this.host.bound?.has(hint) ? hint : (options.object ?? hint);
    return { table: new Table(declare({ ...found, hint: own }, options), own, all), found };
  }
}

function refusalOnly(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  throw error;
}
