/** The transforms that give each row something from the rows around it. */
import {
  asField,
  call,
  type Code,
  lambda,
  list,
  literal,
  maybe,
  name,
  no,
  options,
  record,
  tuple,
} from "../code/code.js";
import { columnOf, keyOf, type Table } from "../data/table.js";
import { toNumber, type Value } from "../expressions/value.js";
import { member } from "../spec/json.js";
import type { Part } from "../spec/part.js";
import { aggregateIn, fieldsOf, type Key, outputOf } from "./aggregates.js";
import { sortOf } from "./sorting.js";

/** How many rows before and after each one are in its frame. */
export type Frame = [number, number];

export function frameOf(step: Part, usual: Frame): Frame {
  const [from, to] = step
    .all("frame")
    .map((end) => (end.value === null ? undefined : end.number()));
  return step.has("frame") ? [0 - (from ?? -Infinity), to ?? Infinity] : usual;
}

export function framed([before, after]: Frame, aggregate: Code): Code {
  if (before === Infinity && after === Infinity) return aggregate;
  return call("moving", literal(before), literal(after), aggregate);
}

const positions = {
  row_number: "rowNumber",
  rank: "rowRank",
  dense_rank: "rowDenseRank",
  percent_rank: "rowPercentRank",
  cume_dist: "rowShare",
};

function neighbour(op: string, def: Part, table: Table, frame: Frame): Value | undefined {
  if (!/^(lag|lead|\w+_value)$/.test(op)) return undefined;
  const value = table.field(def.need("field"));
  const field = asField(value.code);
  const n = def.given("param")?.number() ?? 1;
  const inFrame = (pick: Code) => framed(frame, call("aggregateOf", pick, field));
  const code = member(
    {
      lag: call("along", call("lag", literal(n || 1)), field),
      lead: call("along", call("lead", literal(n || 1)), field),
      prev_value: call("along", name("fillForward"), field),
      next_value: call(
        "along",
        lambda("xs", call("reverse", call("fillForward", call("reverse", name("xs"))))),
        field,
      ),
      first_value: inFrame(call("nthOrMissing", literal(0))),
      last_value: inFrame(
        lambda("xs", call("nthOrMissing", literal(0), call("reverse", name("xs")))),
      ),
      nth_value: inFrame(call("nthOrMissing", literal(n - 1))),
    },
    op,
  ) as Code | undefined;
  return code && { ...value, code, gap: "null" };
}

function windowColumn(def: Part, table: Table, frame: Frame, isSorted: boolean): Value {
  const op = def.need("op").text();
  const position = member(positions, op) as string | undefined;
  const number = (code: Code): Value => ({ code, kind: "number" });
  if (position) return number(name(position));
  if (op === "ntile") return number(call("rowTile", literal(def.need("param").number())));
  const near = neighbour(op, def, table, frame);
  if (near) return near;

  const isRunning = frame[0] === Infinity && frame[1] === 0;
  if (isRunning && op === "count") {
    return number(isSorted ? call("running", name("rowNumbers"), name("id")) : name("rowNumber"));
  }
  if (isRunning && op === "sum") {
    const amount = toNumber(table.field(def.need("field")), def);
    const code = call(isSorted ? "running" : "along", name("cumulativeSum"), asField(amount.code));
    return { ...amount, code, gap: amount.gap && "undefined" };
  }
  const aggregate = aggregateIn(def, table);
  const mayBeEmpty = op !== "count" && frame.some((rows) => rows < 0);
  return {
    ...aggregate,
    code: framed(frame, aggregate.code),
    gap: mayBeEmpty ? "undefined" : aggregate.gap,
  };
}

const listed = (items: Code[]): Code | undefined => (items.length > 0 ? list(items) : undefined);

export function overWindow(
  table: Table,
  columns: Key[],
  keys: Key[],
  order: Code[] = [],
  ties?: Code,
): Table {
  if (order.length === 0) return table.derive(columns, fieldsOf(keys));
  const how = record({ by: listed(fieldsOf(keys)), order: listed(order), ties });
  return table.add(columns, (all) => call("window", how, all));
}

export function window(step: Part, table: Table, keys: Key[]): Table {
  const frame = frameOf(step, [Infinity, 0]);
  const order = sortOf(step, table);
  const ties = step.given("ignorePeers")?.flag() && order.length > 0 ? no : undefined;
  const columns = step
    .all("window")
    .map((def): Key => [outputOf(def), windowColumn(def, table, frame, order.length > 0)]);
  return overWindow(table, columns, keys, order, ties);
}

export function stack(step: Part, table: Table, keys: Key[]): Table {
  const field = step.need("stack");
  const [given, second] = step.all("as").map((part) => part.text());
  const start = given ?? `${keyOf(field)}_start`;
  const ends = [start, second ?? `${given ?? keyOf(field)}_end`].map(
    (key) => [key, table.nameFor(key)] as const,
  );
  const offset = step.given("offset")?.among({ zero: "sum", center: "center", normalize: "share" });
  const how = options({
    by: listed(fieldsOf(keys)),
    order: listed(sortOf(step, table)),
    stack: maybe(offset === "sum" ? undefined : offset),
  });
  const amount = asField(toNumber(table.field(field), field).code);
  return table.step(
    call("stackRows", how ?? record({}), amount, tuple(...ends.map(([, own]) => literal(own)))),
    ends.map(([key, own]) => [key, columnOf(own, { kind: "number" })]),
  );
}
