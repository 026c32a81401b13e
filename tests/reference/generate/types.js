/**
 * The types that guide generation; the language itself has none. A type is an array of its name
 * and its arguments, and one letter alone is a variable.
 *
 * `int` is a small whole number and `word` a text, and neither is ever Missing; `num` and `text`
 * may be. `Row` is a row of a table, `Box(a, b)` is `{ p: a, q: b }`, `Group(k, a)` is what
 * `groupBy` gives, and `Tree(a)` is a declared datatype.
 */

export function parseType(source) {
  const words = source.match(/->|\w+|\S/g);
  const list = () => {
    const types = [type()];
    while (words.shift() === ",") types.push(type());
    return types;
  };
  const atom = () => {
    const word = words.shift();
    if (word === "[") return ["List", ...list()];
    if (word !== "(") return words[0] === "(" && words.shift() ? [word, ...list()] : [word];
    const parts = list();
    return parts.length === 1 ? parts[0] : ["Tuple", ...parts];
  };
  const type = () => {
    const left = atom();
    return words[0] === "->" && words.shift() ? ["Function", left, type()] : left;
  };
  return type();
}

export const isVariable = ([name]) => name.length === 1;
export const sameType = (a, b) => JSON.stringify(a) === JSON.stringify(b);

const wider = { int: "num", word: "text" };

/** Whether a value of the first type will do for the second. */
export function fits([name, ...args], [wanted, ...wantedArgs]) {
  if (name !== wanted || args.length !== wantedArgs.length) return wider[name] === wanted;
  return args.every((arg, i) => (name === "Function" ? sameType : fits)(arg, wantedArgs[i]));
}

/** The variables `k` and `e` stand only for types that can be ordered, and compared for equality. */
export function allows(variable, type) {
  const simple = ["num", "int", "text", "word", "bool", "date", "Tuple"];
  const names = { k: simple, e: [...simple, "List", "Option", "Box", "Row"] }[variable];
  return !names || type.flat(Infinity).every((name) => names.includes(name));
}

/** Binds the pattern's variables so that it becomes the type, and returns whether it can. */
export function unify(pattern, type, bindings) {
  const [name, ...args] = pattern;
  if (isVariable(pattern)) return allows(name, type) && sameType((bindings[name] ??= type), type);
  if (name !== type[0] || pattern.length !== type.length) return false;
  return args.every((arg, i) => unify(arg, type[i + 1], bindings));
}

const rowFields = { k: "word", note: "text", g: "int", v: "num", ok: "bool", on: "date" };

/** A record type's fields, each as its name and type. */
export function fieldsOf([name, a, b]) {
  if (name === "Row") return Object.entries(rowFields).map(([field, type]) => [field, [type]]);
  if (name === "Group") return Object.entries({ key: a, rows: ["List", b] });
  return name === "Box" ? Object.entries({ p: a, q: b }) : [];
}
