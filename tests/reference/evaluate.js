/**
 * The paper's operational semantics (its section 3.2), one rule to a case. The names are the
 * paper's: γ is `env`, ρ is `group`, σ is `eliminator`, κ is `next` and α is `address`. G is
 * extended in place instead of being threaded through.
 */
import { foreign } from "./foreign.js";
import { Fault } from "./graph.js";
import { construct, expectType, number, record, recordOf } from "./values.js";

export const bind = (env, name, value) => ({ name, value, outer: env });

function lookUp(env, name) {
  for (let scope = env; scope; scope = scope.outer) if (scope.name === name) return scope.value;
  throw new Fault(`${name} is not defined`);
}

/** v̄, κ ⇝ γ, e, V. It adds to V in place, and gives nothing if the values do not match. */
function match(stack, next, env, V) {
  const [v, ...rest] = stack;
  switch (next.eliminates) {
    case undefined:
      return { env, body: next };
    case "variable":
      return match(rest, next.next, bind(env, next.name, v), V);
    case "record": {
      V.push(v.address);
      if (!next.fields.every((name) => v.fields?.has(name))) return undefined;
      const fields = next.fields.map((name) => v.fields.get(name).value);
      return match([...fields, ...rest], next.next, env, V);
    }
    // A number or a text is matched like a constructor without arguments.
    case "constructor": {
      V.push(v.address);
      const branch = next.branches.get(v.name ?? JSON.stringify(v.value));
      return branch && match([...(v.args ?? []), ...rest], branch, env, V);
    }
    // Not in the paper, whose clauses never overlap. What a failed clause inspected stays in V.
    case "inTurn":
      return match(stack, next.first, env, V) ?? match(stack, next.otherwise, env, V);
  }
}

/** γ, ρ, V, G ↠ γ′, G′, giving γ · γ′. */
function closeDefinitions(env, group, V, G) {
  let extended = env;
  for (const [name, eliminator] of group) {
    extended = bind(extended, name, G.fresh({ type: "closure", env, group, eliminator }, V));
  }
  return extended;
}

function enter(stack, eliminator, env, address, G) {
  const V = [address];
  const branch = match(stack, eliminator, env, V);
  if (!branch) throw new Fault("no pattern matches");
  return evaluate(branch.env, branch.body, V, G);
}

/** γ, e, V, G ⇒ v, G′ */
export function evaluate(env, e, V, G) {
  const part = (term) => evaluate(env, term, V, G);
  switch (e.form) {
    case "variable":
      return lookUp(env, e.name);
    case "literal":
      return G.fresh(e.raw, V);
    case "function":
      return G.fresh({ type: "closure", env, group: [], eliminator: e.eliminator }, V);
    case "record": {
      const fields = e.fields.map(([name, term]) => [name, { value: part(term), key: [] }]);
      return G.fresh(record(new Map(fields)), V);
    }
    case "constructor":
      return G.fresh(construct(e.name, ...e.args.map(part)), V);
    case "foreign":
      return foreign[e.name](G, ...e.args.map(part));
    case "project":
      return foreign.field(G, part(e.record), { value: e.name });
    case "let":
      return evaluate(bind(env, e.name, part(e.value)), e.body, V, G);
    case "letRec":
      return evaluate(closeDefinitions(env, e.group, V, G), e.body, V, G);
    case "application": {
      const closure = expectType("closure", part(e.callee));
      const inner = closeDefinitions(closure.env, closure.group, [closure.address], G);
      return enter([part(e.argument)], closure.eliminator, inner, closure.address, G);
    }

    // The paper leaves out the rest.
    case "applyToStack":
      return enter(e.args.map(part), e.eliminator, env, G.inStar(V), G);
    case "dictionary": {
      const entries = e.entries.map(([keyTerm, term]) => {
        const key = expectType("text", part(keyTerm));
        return [key.value, { value: part(term), key: [key.address] }];
      });
      return G.fresh(recordOf(entries), V);
    }
    case "matrix": {
      const [rows, columns] = part(e.size).args.map((side) => expectType("number", side));
      const indices = (side) =>
        Array.from({ length: side.value }, (_, i) => G.fresh(number(i + 1), [side.address]));
      const cell = (i, j) => evaluate(bind(bind(env, e.row, i), e.column, j), e.body, V, G);
      const cells = indices(rows).map((i) => indices(columns).map((j) => cell(i, j)));
      return G.fresh({ type: "matrix", rows, columns, cells }, V);
    }
  }
}
