/**
 * The surface language in terms of the core. A pattern is `{ variable }`, `{ fields, args }` for a
 * record, or `{ name, args }`. A clause is `{ patterns, body }`.
 */

export const variable = (name) => ({ form: "variable", name });
export const constructor = (name, ...args) => ({ form: "constructor", name, args });
export const foreign = (name, ...args) => ({ form: "foreign", name, args });
export const apply = (callee, ...args) =>
  args.reduce((f, argument) => ({ form: "application", callee: f, argument }), callee);

/** A library function, whatever the program has since called by that name. */
export const library = (name) => variable(`library ${name}`);

export const list = (items) =>
  items.reduceRight((rest, item) => constructor("Cons", item, rest), constructor("Nil"));

let names = 0;
const freshName = () => `#${++names}`;

const functionOf = (eliminator) => ({ form: "function", eliminator });

/**
 * One clause as an eliminator without branches. Its variables are named by position, so that it
 * can merge with a clause that calls them something else; a `let`, which keeps V, renames them.
 */
function eliminatorOf({ patterns, body }, prefix, curried) {
  const bound = [];
  const walk = ([pattern, ...rest], finish) => {
    if (!pattern) return finish();
    if (pattern.variable) {
      const name = `${prefix}.${bound.push(pattern.variable) - 1}`;
      return { eliminates: "variable", name, next: walk(rest, finish) };
    }
    const next = walk([...pattern.args, ...rest], finish);
    return pattern.fields
      ? { eliminates: "record", fields: pattern.fields, next }
      : { eliminates: "constructor", branches: new Map([[pattern.name, next]]) };
  };
  const rename = (inner, name, i) => ({
    form: "let",
    name,
    value: variable(`${prefix}.${i}`),
    body: inner,
  });
  const leaf = () => ({ ...bound.reduceRight(rename, body), leaf: true });
  const curry = ([pattern, ...rest]) =>
    walk([pattern], () => (rest.length > 0 ? functionOf(curry(rest)) : leaf()));
  return curried ? curry(patterns) : walk(patterns, leaf);
}

/** Two eliminators as one trie, or nothing if they overlap. */
function merge(a, b) {
  if (!a || a.leaf || b.leaf || a.eliminates !== b.eliminates) return undefined;
  if (a.form === "function") {
    const eliminator = merge(a.eliminator, b.eliminator);
    return eliminator && functionOf(eliminator);
  }
  if (!a.branches) {
    const next = String(a.fields) === String(b.fields) && merge(a.next, b.next);
    return next ? { ...a, next } : undefined;
  }
  const [[name, branch]] = b.branches;
  const next = a.branches.has(name) ? merge(a.branches.get(name), branch) : branch;
  return next && { ...a, branches: new Map([...a.branches, [name, next]]) };
}

/** A curried function. Clauses that make no trie wait for all the arguments, and are tried in turn. */
export function lambda(clauses) {
  const prefix = freshName();
  const trie = clauses.map((clause) => eliminatorOf(clause, prefix, true)).reduce(merge);
  if (trie) return functionOf(trie);
  const eliminator = clauses
    .map((clause) => eliminatorOf(clause, prefix, false))
    .reduceRight((otherwise, first) => ({ eliminates: "inTurn", first, otherwise }));
  return abstract(clauses[0].patterns.length, (args) => ({
    form: "applyToStack",
    eliminator,
    args,
  }));
}

/** A function of so many arguments, whose body `build` makes from them. */
export function abstract(arity, build) {
  const parameters = Array.from({ length: arity }, freshName);
  const patterns = parameters.map((name) => ({ variable: name }));
  return lambda([{ patterns, body: build(parameters.map(variable)) }]);
}

const branch = (pattern, body) => ({ patterns: [pattern], body });

export const match = (subject, clauses) => apply(lambda(clauses), subject);

export function conditional(test, yes, no) {
  const truth = (name) => ({ name, args: [] });
  return match(test, [branch(truth("True"), yes), branch(truth("False"), no)]);
}

export function operator(symbol, a, b) {
  const [yes, no] = [constructor("True"), constructor("False")];
  if (symbol === "&&") return conditional(a, conditional(b, yes, no), no);
  if (symbol === "||") return conditional(a, yes, conditional(b, yes, no));
  if (symbol === "|>") return apply(b, a);
  if (symbol === ":") return constructor("Cons", a, b);
  if (symbol === "++") return apply(library("plusPlus"), a, b);
  return foreign(symbol, a, b);
}

/** A field without a name is a record to copy. One that stands alone is copied into a new record. */
export function record(fields) {
  if (fields.every(([name]) => name !== undefined)) return { form: "record", fields };
  const parts = fields.map((field) => (field[0] === undefined ? field[1] : record([field])));
  if (parts.length === 1) parts.push(record([]));
  return parts.reduce((a, b) => foreign("merge", a, b));
}

/** A constructor with too few arguments waits for the rest, having evaluated those it has. */
export function applyConstructor(name, arity, args) {
  if (args.length === arity) return constructor(name, ...args);
  const saturated = abstract(arity, (all) => constructor(name, ...all));
  return apply(saturated, ...args);
}

/** A definition is `{ pattern, body }`, or a clause with its function's `name`. */
export function define(definitions, body) {
  if (definitions.length === 0) return body;
  const [{ pattern, body: value }, ...later] = definitions;
  if (pattern?.variable) {
    return { form: "let", name: pattern.variable, value, body: define(later, body) };
  }
  if (pattern) return match(value, [branch(pattern, define(later, body))]);

  const end = [...definitions, { pattern: true }].findIndex((d) => d.pattern);
  const clauses = definitions.slice(0, end);
  const group = [...new Set(clauses.map((clause) => clause.name))].map((name) => [
    name,
    lambda(clauses.filter((clause) => clause.name === name)).eliminator,
  ]);
  return { form: "letRec", group, body: define(definitions.slice(end), body) };
}

/** A qualifier is `{ guard }`, `{ definition }` or `{ pattern, source }`. */
export function comprehension(item, [qualifier, ...later]) {
  if (!qualifier) return list([item]);
  const rest = comprehension(item, later);
  if (qualifier.guard) return conditional(qualifier.guard, rest, list([]));
  if (qualifier.definition) return define([qualifier.definition], rest);
  const each = lambda([branch(qualifier.pattern, rest), branch({ variable: "_" }, list([]))]);
  return apply(library("concatMap"), each, qualifier.source);
}
