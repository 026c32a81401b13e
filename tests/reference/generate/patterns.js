/** The forms that bind random patterns: clauses that may overlap, and comprehensions. */
import { fieldsOf } from "./types.js";

const literals = { int: ["0", "1", "2", "-1"], word: ['"a"', '"b"'], bool: ["True", "False"] };
literals.num = [...literals.int, "Missing"];
literals.text = [...literals.word, "Missing"];

/** A pattern for values of the type. It adds its variables to `scope`. */
function pattern(writer, type, scope, depth = 2) {
  const { random } = writer;
  const [name, ...args] = type;
  const part = (partType) => pattern(writer, partType, scope, depth - 1);
  const variable = () => {
    if (random.chance(0.2)) return "_";
    scope.push({ name: writer.freshName(), type });
    return scope.at(-1).name;
  };
  if (depth === 0 || random.chance(0.5 - 0.15 * depth)) return variable();
  if (name in literals) return random.pick(literals[name]);
  if (name === "Tuple") return `(${args.map(part).join(", ")})`;

  const fields = random.sample(fieldsOf(type), random.between(1, 2));
  if (fields.length > 0) return `{ ${fields.map(([key, t]) => `${key}: ${part(t)}`).join(", ")} }`;
  const items = () => `[${random.times(random.between(0, 2), () => part(args[0])).join(", ")}]`;
  const forms = {
    List: [items, () => `(${part(args[0])} : ${part(type)})`],
    Option: [() => "None", () => `(Some ${part(args[0])})`],
    Tree: [
      () => "Bare",
      () => `(Leaf ${part(args[0])})`,
      () => `(Node ${part(type)} ${part(type)})`,
    ],
  };
  return random.pick(forms[name] ?? [variable])();
}

/** Clauses over the parameters' types. The last one matches everything. */
function clauses(writer, parameters, goal, scope, size, arrow) {
  const count = writer.random.between(2, 4);
  return writer.random.times(count, (i) => {
    const inner = [...scope];
    const patterns = parameters.map((type) => pattern(writer, type, inner, i < count - 1 ? 2 : 0));
    // In brackets, so that a brace after `fun` or `as` is never a record's.
    return `(${patterns.join(") (")}) ${arrow} ${writer.expression(goal, inner, size / count)}`;
  });
}

export function matching(writer, goal, scope, size) {
  const { random } = writer;
  const types = random.times(random.between(1, 2), () => writer.someType(scope));
  const args = types.map((type) => writer.expression(type, scope, size / 3)).join(" ");
  const cases = (arrow) => clauses(writer, types, goal, scope, size, arrow);
  if (types.length === 1 && random.chance(0.6))
    return `match ${args} as { ${cases("->").join("; ")} }`;
  if (random.chance(0.4)) return `(fun { ${cases("->").join("; ")} }) ${args}`;
  const f = writer.freshName();
  return `let ${cases("=")
    .map((clause) => `${f} ${clause}`)
    .join("; ")} in ${f} ${args}`;
}

export function comprehension(writer, [, item], scope, size) {
  const { random } = writer;
  const inner = [...scope];
  const count = random.between(1, 4);
  const part = (type) => writer.expression(type, [...inner], size / (count + 1));
  const qualifiers = random.times(count, (i) => {
    const type = writer.someType(inner);
    if (random.chance(i === 0 ? 0.85 : 0.3)) {
      const source = part(["List", type]);
      return `${pattern(writer, type, inner, random.between(0, 2))} <- ${source}`;
    }
    if (random.chance(0.6)) return part(["bool"]);
    const bound = type[0] === "Tuple" ? type.slice(1) : [type];
    const value = part(type);
    return `let (${bound.map((each) => pattern(writer, each, inner, 0)).join(", ")}) = ${value}`;
  });
  return `[${part(item)} | ${qualifiers.join(", ")}]`;
}
