/** The foreign functions. Each takes G and its operands, and never sees V. */
import { Fault } from "./graph.js";
import { allAddresses, compare } from "./order.js";
import { rawOf, scalarOf } from "./positions.js";
import { comparisons, compute, scalars } from "./scalars.js";
import * as v from "./values.js";

/** The operands that a result depends on: all of them, unless a zero decides it. */
function deciding(name, operands) {
  const [a, b] = operands;
  if (operands.some(v.isMissing)) return operands;
  if (name === "*") return [operands.find((x) => x.value === 0) ?? operands].flat();
  const divides = ["/", "div", "mod", "quot", "rem"].includes(name);
  return divides && a.value === 0 && b.value !== 0 ? [a] : operands;
}

const scalarPrimitive =
  (name) =>
  (G, ...operands) =>
    G.fresh(rawOf(compute(name, operands.map(scalarOf))), v.addresses(deciding(name, operands)));

const comparison = (name) => (G, a, b) => {
  const inspected = [];
  const order = compare(a, b, name === "==" || name === "/=" ? "equality" : "order", inspected);
  return G.fresh(v.boolean(comparisons[name](order)), inspected);
};

const table = (names, make) => Object.fromEntries(Object.keys(names).map((n) => [n, make(n)]));
const entriesOf = (record) => [...v.expectType("record", record).fields];

function cellOf(matrix, i, j) {
  const cell = v.expectType("matrix", matrix).cells[i.value - 1]?.[j.value - 1];
  if (!cell) throw new Fault("no such cell");
  return cell;
}

export const foreign = {
  ...table(scalars, scalarPrimitive),
  ...table(comparisons, comparison),

  error(G, message) {
    throw new Fault(message.value);
  },
  // Tests of a value's type choose a definition, and are no part of it.
  isList: (G, x) => G.fresh(v.boolean(v.isList(x)), []),
  isDate: (G, x) => G.fresh(v.boolean(x.type === "date"), []),
  /** True, depending on the whole of a key. */
  read: (G, key) => G.fresh(v.boolean(true), allAddresses(key)),
  sortsBefore: (G, a, b) => G.fresh(v.boolean(compare(a, b, "sorting") < 0), []),
  isAbsent: (G, x) => G.fresh(v.boolean(v.isMissing(x) || Number.isNaN(x.value)), []),

  split(G, separator, s) {
    const V = v.addresses([separator, s]);
    if (v.isMissing(s)) return G.fresh(v.missing, V);
    const pieces = separator.value ? s.value.split(separator.value) : [...s.value];
    return v.listOf(
      G,
      pieces.map((piece) => G.fresh(v.text(piece), V)),
      V,
    );
  },
  joinWith(G, separator, list) {
    const items = v.itemsOf(list);
    const texts = items.map((item) => item.value);
    return G.fresh(
      v.text(texts.join(separator.value)),
      v.addresses([separator, ...items, ...v.spineOf(list)]),
    );
  },

  "!": (G, matrix, pair) => cellOf(matrix, ...pair.args),
  dims: (G, m) => G.fresh(v.construct("Pair", m.rows, m.columns), [m.address]),
  matrixUpdate(G, matrix, i, j, value) {
    cellOf(matrix, i, j);
    const cells = matrix.cells.with(
      i.value - 1,
      matrix.cells[i.value - 1].with(j.value - 1, value),
    );
    return G.fresh({ ...matrix, cells }, [matrix.address]);
  },

  field(G, record, key) {
    const field = v.expectType("record", record).fields.get(key.value);
    if (!field) throw new Fault(`no field ${key.value}`);
    return field.value;
  },
  dict_has(G, key, record) {
    const field = record.fields.get(key.value);
    return G.fresh(v.boolean(field), [key.address, record.address, ...(field?.key ?? [])]);
  },
  keys(G, record) {
    const keyOf = ([name, { key }]) => G.fresh(v.text(name), [record.address, ...key]);
    return v.listOf(G, entriesOf(record).map(keyOf), [record.address]);
  },
  values: (G, record) =>
    v.listOf(
      G,
      entriesOf(record).map(([, { value }]) => value),
      [record.address],
    ),
  withValues(G, record, list) {
    const items = v.itemsOf(list);
    const entries = entriesOf(record).map(([name, { key }], i) => [name, { key, value: items[i] }]);
    return G.fresh(v.recordOf(entries), [record.address]);
  },
  dict_fromPairs(G, list) {
    const pairs = v.itemsOf(list);
    const entryOf = ({ args: [key, value] }) => [
      v.expectType("text", key).value,
      { value, key: [key.address] },
    ];
    return G.fresh(v.recordOf(pairs.map(entryOf)), v.addresses([...v.spineOf(list), ...pairs]));
  },
  dict_difference(G, a, b) {
    const entries = entriesOf(a).filter(([name]) => !b.fields.has(name));
    return G.fresh(v.recordOf(entries), v.addresses([a, b]));
  },
  dict_disjointUnion: (G, a, b) =>
    G.fresh(v.recordOf([a, b].flatMap(entriesOf)), v.addresses([a, b])),
  merge(G, a, b) {
    const fields = new Map(entriesOf(a));
    for (const [name, { key, value }] of entriesOf(b)) {
      fields.set(name, { key: fields.get(name)?.key ?? key, value });
    }
    return G.fresh(v.record(fields), v.addresses([a, b]));
  },
  intersection(G, a, b) {
    const shared = entriesOf(a).filter(([name]) => b.fields.has(name));
    const entries = shared.map(([name, left]) => {
      const right = b.fields.get(name);
      const value = G.fresh(v.construct("Pair", left.value, right.value), []);
      return [name, { value, key: [...left.key, ...right.key] }];
    });
    return G.fresh(v.recordOf(entries), v.addresses([a, b]));
  },
};

/** Φ, the number of operands that each takes. */
export const arityOf = (name) => scalars[name]?.length ?? foreign[name].length - 1;
