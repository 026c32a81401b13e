/** Random datasets. Few distinct values make for zeros, ties, repeated keys and Missing. */
import { Matrix } from "../positions.js";
import { fieldsOf, parseType } from "./types.js";

const cells = {
  int: (random) => random.between(-1, 4),
  num: (random) => random.pick([null, 0, 0, 1, 2, 2, 3, -2, 0.5, 2.25, 7, 10.1, -0.3]),
  word: (random) => random.pick(["a", "a", "b", "c", "a b", "é"]),
  text: (random) => random.pick([null, "", "a", "b", "B", " ab", "12", "a,b"]),
  bool: (random) => random.chance(0.5),
  date: (random) => new Date(Date.UTC(2024, random.between(0, 2), random.pick([1, 2, 29]))),
};

/** Each dataset's type and, for a list, its least and greatest length. */
const datasets = {
  xs: ["[num]", 3, 6],
  ns: ["[int]", 3, 5],
  ws: ["[word]", 2, 4],
  t: ["[Row]", 2, 6],
  u: ["[Row]", 1, 3],
  grid: ["[[num]]", 1, 3],
  box: ["Box(int, text)"],
  m: ["Matrix(num)"],
  // Long enough for the engine to pack cons cells into blocks and to fold explanations.
  long: ["[num]", 55, 75],
};

export const datasetTypes = Object.entries(datasets).map(([name, [type]]) => ({
  name,
  type: parseType(type),
}));

/** Builds a value of the type, asking `cell` for each scalar, and `size` for each list's length. */
function build(type, path, cell, size) {
  const [name, item] = type;
  const items = (count, at, make) => Array.from({ length: count }, (_, i) => make(`${at}/${i}`));
  const part = (at) => build(item, at, cell, size);
  if (name in cells) return cell(name, path);
  if (name === "List") return items(size(path), path, part);
  if (name === "Matrix") return new Matrix(items(2, path, (row) => items(3, row, part)));
  const field = ([key, fieldType]) => [key, build(fieldType, `${path}/${key}`, cell, size)];
  return Object.fromEntries(fieldsOf(type).map(field));
}

const at = (data, path) =>
  path
    .split("/")
    .slice(1)
    .reduce((value, step) => (value.rows ?? value)[step], data);

function buildAll(names, cell, size) {
  const wanted = datasetTypes.filter(({ name }) => names.includes(name));
  return Object.fromEntries(
    wanted.map(({ name, type }) => [name, build(type, `/${name}`, cell, size)]),
  );
}

/** `sizes` may give a dataset another least and greatest length. */
export function randomData(random, names, sizes = {}) {
  const bounds = (name) => sizes[name] ?? datasets[name]?.slice(1) ?? [0, 3];
  const size = (path) => random.between(...bounds(path.slice(1)));
  return buildAll(names, (type) => cells[type](random), size);
}

/** The same data, with a new value drawn for each cell whose path `changes` accepts. */
export function perturb(random, data, changes) {
  const cell = (type, path) => (changes(path) ? cells[type](random) : at(data, path));
  return buildAll(Object.keys(data), cell, (path) => at(data, path).length);
}

/** As the engine takes it. A matrix can only come from a `.fld` file. */
export function forEngine(data) {
  const convert = ([name, value]) => {
    if (!(value instanceof Matrix)) return [name, value];
    const rows = JSON.stringify(value.rows).replaceAll("null", "Missing");
    return [name, { file: "m.fld", content: `[| nth2 i j ${rows} | (i, j) in (2, 3) |]` }];
  };
  return Object.fromEntries(Object.entries(data).map(convert));
}

export const cellAt = at;
