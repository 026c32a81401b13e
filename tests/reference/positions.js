/** Values to and from their JSON form, and the positions in them. */
import { toText } from "./scalars.js";
import * as v from "./values.js";

/** Marks an array of rows as a matrix in a dataset. */
export class Matrix {
  constructor(rows) {
    this.rows = rows;
  }
}

export function rawOf(scalar) {
  if (scalar === null) return v.missing;
  if (scalar instanceof Date) return v.date(+scalar);
  return { number: v.number, string: v.text, boolean: v.boolean }[typeof scalar](scalar);
}

export function scalarOf(value) {
  if (value.type === "date") return new Date(value.value);
  if (value.type === "closure") return { $: "function" };
  const constants = { Missing: null, True: true, False: false };
  return value.value ?? (value.name in constants ? constants[value.name] : { $: value.name });
}

/** A dataset, in which every part has an address of its own. */
export function inputOf(G, json) {
  const part = (item) => inputOf(G, item);
  if (Array.isArray(json)) return v.listOf(G, json.map(part), []);
  if (json instanceof Matrix) {
    const [rows, columns] = [json.rows.length, json.rows[0].length].map(part);
    const cells = json.rows.map((row) => row.map(part));
    return G.fresh({ type: "matrix", rows, columns, cells }, []);
  }
  if (json?.constructor !== Object) return G.fresh(rawOf(json), []);
  const fields = Object.entries(json).map(([name, item]) => [name, { value: part(item), key: [] }]);
  return G.fresh(v.record(new Map(fields)), []);
}

/** Gives a value's JSON form, and adds each of its positions, in order, to `positions`. */
export function layOut(value, path, positions, wrapper = []) {
  const note = (suffix, { address }, scalar = false) =>
    positions.push({ path: path + suffix, vertices: [address, ...wrapper], scalar });
  const part = (item, step) => layOut(item, `${path}/${step}`, positions);

  if (v.isList(value)) {
    return v.spineOf(value).flatMap((cell, i) => {
      note(cell.name === "Nil" ? "/~end" : `/${i}/~cell`, cell);
      return cell.args.slice(0, 1).map((item) => part(item, i));
    });
  }
  if (value.args?.length === 1 && value.args[0].fields) {
    return { $: value.name, ...layOut(value.args[0], path, positions, [value.address]) };
  }
  const scalar = !value.fields && !value.cells && !value.args?.length;
  note("", value, scalar);
  if (scalar) return value.type === "date" ? toText(scalarOf(value)) : scalarOf(value);
  if (value.fields) {
    const escape = (name) => name.replaceAll("~", "~0").replaceAll("/", "~1");
    return Object.fromEntries(
      [...value.fields].map(([name, field]) => [name, part(field.value, escape(name))]),
    );
  }
  if (value.cells) {
    note("/~rows", value.rows);
    note("/~columns", value.columns);
    return value.cells.map((row, i) => row.map((cell, j) => part(cell, `${i}/${j}`)));
  }
  if (v.isTuple(value)) return value.args.map(part);
  return { $: value.name, args: value.args.map((arg, i) => part(arg, `args/${i}`)) };
}
