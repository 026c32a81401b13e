/** Random programs that seldom fail, written by the rules in rules.txt and patterns.js. */
import { readFileSync } from "node:fs";
import { datasetTypes, randomData } from "./data.js";
import { comprehension, matching } from "./patterns.js";
import { Random } from "./random.js";
import { allows, fieldsOf, fits, isVariable, parseType, unify } from "./types.js";

const readRules = (file) =>
  readFileSync(new URL(file, import.meta.url), "utf8")
    .split("\n")
    .filter((line) => /^[^#]/.test(line))
    .map((line) => {
      const [, ends, type, template] = /^(!?)(.*?) = (.*)/.exec(line);
      return { ends: Boolean(ends), type: parseType(type), template };
    });

const rules = readRules("rules.txt");
const loopRules = readRules("loops.txt");

const types = (list) => list.split("; ").map(parseType);
const common = types(
  "num; num; num; int; int; word; text; bool; date; Row; [num]; [Row]; (int, word)",
);
const rare = types("Option(num); Box(num, word); Tree(int); num -> num; (num, int, bool); [[int]]");
const results = types(
  "num; int; bool; word; text; date; [num]; [num]; [int]; [word]; [Row]; [bool]; [(word, num)]; " +
    "[[num]]; [Group(word, int)]; [(int, int)]; [(Row, Row)]; ([int], [num]); (int, int); " +
    "Option(num); Tree(num); Dict(num); Dict([int]); Matrix(num); Box(int, [num])",
);

/** A name in scope, and the parts that can be picked out of it with no risk of failure. */
function partsOf({ name, type }) {
  const fields = fieldsOf(type).flatMap(([key, t]) => partsOf({ name: `${name}.${key}`, type: t }));
  return [{ name, type }, ...fields];
}

const firstItems = { xs: 3, ns: 3, ws: 2, t: 2 };
const globals = datasetTypes.flatMap(({ name, type }) => {
  if (name === "long") return [];
  const item = (_, i) => ({ name: `(nth ${i} ${name})`, type: type[1] });
  return [{ name, type }, ...Array.from({ length: firstItems[name] ?? 0 }, item)].flatMap(partsOf);
});

class Writer {
  names = 0;

  /** It mostly takes one of the `favoured` rules, where one fits. */
  constructor(random, favoured = []) {
    this.random = random;
    this.favoured = favoured;
  }

  freshName() {
    return `v${++this.names}`;
  }

  /** A type for an intermediate value, often one that is at hand already. */
  someType(scope, variable = "a") {
    const { random } = this;
    const nearby = scope.flatMap(({ type }) => (type[0] === "List" ? [type, type[1]] : [type]));
    const pool = random.chance(0.3) ? [...nearby, ...rare] : common;
    return random.pick(pool.filter((type) => allows(variable, type)));
  }

  /** Mostly a local name or an input, since a constant would test no dependence. */
  leaf(goal, scope) {
    for (const names of [scope.flatMap(partsOf), globals]) {
      const suitable = names.filter(({ type }) => fits(type, goal));
      if (suitable.length > 0 && this.random.chance(0.8)) return this.random.pick(suitable).name;
    }
    return this.byRule(goal, scope, 0, (rule) => rule.ends);
  }

  /** An expression that can stand as an argument. `size` is roughly its number of leaves. */
  expression(goal, scope, size) {
    const { random } = this;
    if (size <= 1) return this.leaf(goal, scope);
    const favoured = this.favoured.filter((rule) => unify(rule.type, goal, {}));
    if (favoured.length > 0 && random.chance(0.9)) {
      return this.fill(random.pick(favoured), goal, scope, size);
    }
    if (random.chance(0.1)) return `(${matching(this, goal, scope, size)})`;
    if (goal[0] === "List" && random.chance(0.2)) return comprehension(this, goal, scope, size);
    const generic = random.chance(0.25);
    const scalar = goal.length === 1 && goal[0] !== "Row";
    return this.byRule(
      goal,
      scope,
      size,
      (rule) => isVariable(rule.type) === generic && !(scalar && rule.ends),
    );
  }

  byRule(goal, scope, size, accepts) {
    const rule = this.random.pick(rules.filter((r) => accepts(r) && unify(r.type, goal, {})));
    return this.fill(rule, goal, scope, size);
  }

  /** The type with a choice made for each variable that is still open. */
  resolve(type, bindings, scope) {
    const [name, ...args] = type;
    if (isVariable(type)) return (bindings[name] ??= this.someType(scope, name));
    return [name, ...args.map((arg) => this.resolve(arg, bindings, scope))];
  }

  fill(rule, goal, scope, size) {
    const bindings = {};
    unify(rule.type, goal, bindings);
    const resolve = (type) => this.resolve(type, bindings, scope);
    const names = {};
    const template = rule.template.replace(/\$\w/g, (name) => (names[name] ??= this.freshName()));
    const holes = template.split("@{").length - 1;
    const filled = template.replace(/@\{([^|}]*)\|?(.*?)\}/g, (_, type, declarations) => {
      const declared = [...declarations.matchAll(/(v\d+): (.*?)(?=, v\d|$)/g)];
      const locals = declared.map(([, name, t]) => ({ name, type: resolve(parseType(t)) }));
      // A lambda is no more than its body, so it costs nothing.
      const share = goal[0] === "Function" && rule.ends ? size : (size - 1) / Math.sqrt(holes);
      return this.expression(
        resolve(parseType(type)),
        [...scope, ...locals],
        share * this.random.next() ** 0.5,
      );
    });
    return /^[\w"]*$/.test(filled) ? filled : `(${filled})`;
  }
}

/** Odd seeds go through the rules in turn, so that the rare ones are tried as well. */
function root(writer, seed) {
  const { random } = writer;
  const size = random.pick([2, 4, 6, 10, 16, 24, 40]);
  const rule = seed % 2 === 1 ? rules[(seed >> 1) % rules.length] : undefined;
  let type = rule ? writer.resolve(rule.type, {}, []) : random.pick(results);
  let source = rule ? writer.fill(rule, type, [], size) : writer.expression(type, [], size);
  for (; type[0] === "Function"; type = type[2]) source += ` ${writer.expression(type[1], [], 3)}`;
  // Under a test V is live from the start, so that what is wrongly built or handed on shows.
  return random.chance(0.3) ? `if box.p < 9 then ${source} else error "never"` : source;
}

function withData(body, random, sizes) {
  const declaration = /Bare|Leaf|Node/.test(body)
    ? "datatype Tree = Bare | Leaf x | Node l r;\n"
    : "";
  const data = randomData(random, body.match(/\w+/g) ?? [], sizes);
  return { source: declaration + body, data, random };
}

/** The program and data of one seed, and the source of randomness to go on with. */
export function generate(seed) {
  const random = new Random(seed);
  return withData(root(new Writer(random), seed), random);
}

/** The same for a program of loops over a longer table, by the rules in loops.txt in turn. */
export function generateLoops(seed) {
  const random = new Random(seed);
  const writer = new Writer(random, loopRules);
  const roots = loopRules.filter(({ type }) => type[0] === "List");
  const rule = roots[seed % roots.length];
  const list = writer.fill(
    rule,
    writer.resolve(rule.type, {}, []),
    [],
    random.pick([3, 6, 10, 16]),
  );
  // A length depends on the cells, which the items alone would not show.
  const body = `let result = ${list} in (length result, [1 | _ : _ <- [drop 2 result]], result)`;
  const guarded = random.chance(0.2) ? `if box.p < 9 then ${body} else error "never"` : body;
  return withData(guarded, random, { t: [5, 11], xs: [5, 11] });
}
