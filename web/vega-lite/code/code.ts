/** The syntax tree of the program being written. Text enters only as a literal or a field's key. */

export type Scalar = string | number | boolean | null;

type Form =
  | "literal"
  | "name"
  | "defined"
  | "list"
  | "tuple"
  | "record"
  | "entry"
  | "spread"
  | "call"
  | "operator"
  | "pipe"
  | "function"
  | "if"
  | "field"
  | "each";

/** Every form has the same members, so that a walk need not tell them apart. */
export interface Code {
  form: Form;
  /** A literal's value, a name, an operator, an entry's key or a bound variable. */
  word: Scalar;
  parts: Code[];
  definition?: Definition;
}

/** A top-level name. It is printed only if the result needs it, and is named at that time. */
export interface Definition {
  keyword: "dataset" | "control" | "let";
  /** The words to make its name from. */
  hint: string;
  parameters?: string[];
  /** A dataset's is its file, applied to its options if it has any. */
  body: Code;
}

export type Fields = Record<string, Code | undefined>;

const make = (form: Form, word: Scalar, ...parts: Code[]): Code => ({ form, word, parts });

export const literal = (value: Scalar): Code => make("literal", value);
export const name = (word: string): Code => make("name", word);
export const list = (items: Code[]): Code => ({ form: "list", word: null, parts: items });
export const tuple = (...items: Code[]): Code => make("tuple", null, ...items);
export const apply = (callee: Code, ...args: Code[]): Code => make("call", null, callee, ...args);
export const call = (callee: string, ...args: Code[]): Code => apply(name(callee), ...args);
export const operator = (left: Code, word: string, right: Code): Code =>
  make("operator", word, left, right);
export const lambda = (parameter: string, body: Code): Code => make("function", parameter, body);
export const project = (of: Code, key: string | Code): Code =>
  make("field", null, of, typeof key === "string" ? literal(key) : key);
export const each = (body: Code, variable: string, source: Code): Code =>
  make("each", variable, body, source);
export const defined = (definition: Definition): Code => ({ ...make("defined", null), definition });

export const missing = literal(null);
export const yes = literal(true);
export const no = literal(false);
/** The row that a channel, a filter or a calculation is given. */
export const row = name("d");

export function choose(test: Code, then: Code, otherwise: Code): Code {
  if (test.form === "literal") return test.word ? then : otherwise;
  return make("if", null, test, then, otherwise);
}

export function pipe(first: Code, ...steps: Code[]): Code {
  if (steps.length === 0) return first;
  return make("pipe", null, ...(first.form === "pipe" ? first.parts : [first]), ...steps);
}

/** For keys that come from a spec, which a plain object would reorder or mistake for its own. */
export function entries(pairs: Iterable<readonly [string, Code | undefined]>, from?: Code): Code {
  const parts = [...pairs].flatMap(([key, value]) => (value ? [make("entry", key, value)] : []));
  return make("record", null, ...(from ? [make("spread", null, from)] : []), ...parts);
}

export const record = (fields: Fields): Code => entries(Object.entries(fields));

/** The record, unless it would be empty. */
export function options(fields: Fields): Code | undefined {
  const code = record(fields);
  return code.parts.length > 0 ? code : undefined;
}

export const flag = (on: boolean | undefined): Code | undefined => (on ? yes : undefined);
export const maybe = (value: Scalar | undefined): Code | undefined =>
  value === undefined ? undefined : literal(value);

export function contains(code: Code, test: (part: Code) => boolean): boolean {
  return test(code) || code.parts.some((part) => contains(part, test));
}

export function same(a: Code, b: Code | undefined): boolean {
  return (
    a.form === b?.form &&
    Object.is(a.word, b.word) &&
    a.definition === b.definition &&
    a.parts.length === b.parts.length &&
    a.parts.every((part, i) => same(part, b.parts[i]))
  );
}

export const readsRow = (code: Code): boolean => contains(code, (part) => same(part, row));

/** The column's name, if the code only takes that column from the row. */
export function columnIn({ form, parts: [of, key] }: Code): string | undefined {
  const isColumn = form === "field" && same(row, of) && key?.form === "literal";
  return isColumn && typeof key.word === "string" ? key.word : undefined;
}

export const ofRow = (body: Code): Code =>
  readsRow(body) ? lambda("d", body) : call("const", body);

/** What the library takes for a field: a column's name, or else a function of a row. */
export function asField(body: Code): Code {
  const column = columnIn(body);
  return column === undefined ? ofRow(body) : literal(column);
}
