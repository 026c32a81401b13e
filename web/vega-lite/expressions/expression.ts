/** A Vega expression as code. It is parsed, and never run. */
import { parseExpression } from "vega-expression";
import { call, type Code, entries, list, name, project, type Scalar } from "../code/code.js";
import { all, any, not } from "../code/logic.js";
import { descend } from "../data/table.js";
import { member } from "../spec/json.js";
import type { Part } from "../spec/part.js";
import { Arguments, type Functions } from "./arguments.js";
import { dateFunctions } from "./date-functions.js";
import { constants, functions } from "./functions.js";
import { indexed } from "./indexing.js";
import { binary, conditional, unify } from "./operators.js";
import { membership, textMatch } from "./patterns.js";
import type { Scope } from "./scope.js";
import {
  constant,
  constantIn,
  isTruthy,
  nothing,
  toOperand,
  toText,
  truth,
  type Value,
} from "./value.js";

type Node = ReturnType<typeof parseExpression>;
type NodeOf<T> = Extract<Node, { type: T }>;

const known = { ...functions, ...dateFunctions };

/** `a.b["c"]` gives `a` and then b and c. */
function pathIn(node: Node, path: string[] = []): [Node, string[]] {
  if (node.type !== "MemberExpression") return [node, path];
  const { object, property, computed } = node;
  if (!computed && property.type === "Identifier")
    return pathIn(object as Node, [property.name, ...path]);
  if (property.type !== "Literal") return [node, path];
  return pathIn(object as Node, [String(property.value), ...path]);
}

class Translator {
  constructor(
    private readonly scope: Scope,
    private readonly at: Part,
  ) {}

  /** Where only the truth of the result matters. */
  test(node: Node): Code {
    if (node.type !== "LogicalExpression") return isTruthy(this.value(node));
    return (node.operator === "&&" ? all : any)([this.test(node.left), this.test(node.right)]);
  }

  value(node: Node): Value {
    const { at } = this;
    switch (node.type) {
      case "Literal":
        if ("regex" in node) at.refuse("a regular expression is supported only in test().");
        return constant(node.value as Scalar);
      case "Identifier":
      case "MemberExpression":
        return this.reference(...pathIn(node));
      case "UnaryExpression":
        return this.unary(node);
      case "BinaryExpression": {
        const [left, right] = [this.value(node.left as Node), this.value(node.right)];
        const within = membership(node.operator, left, right);
        return within ? truth(within) : binary(node.operator, left, right, at);
      }
      case "LogicalExpression":
        return this.logical(node);
      case "ConditionalExpression":
        return this.choice(node.test, node.consequent, node.alternate);
      case "CallExpression":
        return this.call(node);
      case "ArrayExpression": {
        const { codes, type } = unify(
          node.elements.map((item) => this.value(item as Node)),
          at,
        );
        return { code: list(codes), kind: "list", item: type };
      }
      case "ObjectExpression":
        return this.object(node);
      default:
        return at.refuse("this kind of expression is not supported.");
    }
  }

  private reference(root: Node, path: string[]): Value {
    const { scope, at } = this;
    const last = path.at(-1);
    if (last === "length" || /^\d+$/.test(last ?? "")) {
      const isColumn = root.type === "Identifier" && root.name === "datum" && path.length === 1;
      const of = isColumn ? undefined : this.reference(root, path.slice(0, -1));
      if (of?.item ?? of?.kind === "text") {
        return last === "length"
          ? this.apply("length", [of])
          : indexed(of, constant(Number(last)), at);
      }
    }
    if (root.type === "MemberExpression") return path.reduce(descend, this.computed(root));
    if (root.type !== "Identifier") return path.reduce(descend, this.value(root));
    if (root.name === "datum") return scope.datum(path, at);
    if (root.name === "NaN" || root.name === "undefined") return nothing;
    const code = member(constants, root.name) as Code | undefined;
    return code ? { code, kind: "number" } : scope.parameter(root.name, path, at);
  }

  /** `a[b]`, where b is not a literal. */
  private computed({ object, property }: NodeOf<"MemberExpression">): Value {
    const key = this.value(property as Node);
    if (object.type !== "Identifier" || object.name !== "datum") {
      return indexed(this.value(object as Node), key, this.at);
    }
    const names =
      key.choices ?? this.at.refuse("datum[...] needs a name, or a choice among names.");
    const { type } = unify(
      names.map((each) => this.scope.datum([String(each)], this.at)),
      this.at,
    );
    return { ...type, code: project(name("d"), toText(key, this.at).code) };
  }

  private unary({ operator: word, argument }: NodeOf<"UnaryExpression">): Value {
    if (word === "!") return truth(not(this.test(argument)));
    if (word !== "+" && word !== "-") this.at.refuse(`the operator ${word} is not supported.`);
    const number = toOperand(this.value(argument), this.at);
    const value = constantIn(number);
    if (word === "+") return number;
    return typeof value === "number"
      ? constant(-value)
      : { ...number, code: call("negate", number.code) };
  }

  private logical(node: NodeOf<"LogicalExpression">): Value {
    const [left, right] = [this.value(node.left), this.value(node.right)];
    if (left.kind === "boolean" && right.kind === "boolean") return truth(this.test(node));
    if (node.operator === "&&") return conditional(isTruthy(left), right, left, this.at);
    return conditional(isTruthy(left), { ...left, gap: undefined }, right, this.at);
  }

  private choice(test?: Node, then?: Node, otherwise?: Node): Value {
    if (!test || !then || !otherwise) return this.at.refuse("if needs three arguments.");
    return conditional(this.test(test), this.value(then), this.value(otherwise), this.at);
  }

  private call(node: NodeOf<"CallExpression">): Value {
    const { scope, at } = this;
    const callee = node.callee.type === "Identifier" ? node.callee.name : "";
    const args = node.arguments as Node[];
    const [first, second] = args;
    if (callee === "if") return this.choice(...args);
    if (callee === "random")
      return scope.random?.() ?? at.refuse(`random() is supported only in "calculate".`);
    if (callee === "test" && first && second) {
      return truth(
        textMatch(first, toText(this.value(second), at).code, (part) => this.value(part), at),
      );
    }
    return this.apply(
      callee,
      args.map((arg) => this.value(arg)),
    );
  }

  private apply(callee: string, values: Value[]): Value {
    const translate = member(known, callee) as Functions[string] | undefined;
    if (!translate) this.at.refuse(`the function ${callee}() is not supported.`);
    return translate(new Arguments(callee, values, this.at));
  }

  private object({ properties }: NodeOf<"ObjectExpression">): Value {
    const pairs = (properties as { key: Node; value: Node }[]).map(({ key, value }) => {
      const word = key.type === "Identifier" ? key.name : String((key as NodeOf<"Literal">).value);
      return [word, this.value(value)] as const;
    });
    const fields = new Map(pairs);
    return {
      kind: "record",
      fields,
      code: entries([...fields].map(([key, { code }]) => [key, code])),
    };
  }
}

function parse(source: Part): Node {
  try {
    return parseExpression(String(source.scalar()));
  } catch (error) {
    return source.refuse(`it is not an expression: ${(error as Error).message}.`);
  }
}

export const expression = (source: Part, scope: Scope): Value =>
  new Translator(scope, source).value(parse(source));

export const testExpression = (source: Part, scope: Scope): Code =>
  new Translator(scope, source).test(parse(source));

/** A property that is a constant or `{ expr }`. */
export function valueOrExpression(part: Part, scope: Scope): Value {
  const source = part.given("expr") ?? part.given("signal");
  if (source) return expression(source, scope);
  if (!Array.isArray(part.value)) return constant(part.scalar());
  const { codes, type } = unify(
    part.items().map((item) => valueOrExpression(item, scope)),
    part,
  );
  return { code: list(codes), kind: "list", item: type };
}
