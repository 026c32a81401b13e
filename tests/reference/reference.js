/** The reference evaluator: a program and its data in, the value and the IO relation out. */
import { readFileSync } from "node:fs";
import * as core from "./desugar.js";
import { bind, evaluate } from "./evaluate.js";
import { arityOf, foreign } from "./foreign.js";
import { Graph, TooLarge } from "./graph.js";
import { operators, Parser } from "./parse.js";
import { inputOf, layOut } from "./positions.js";

export const librarySource = readFileSync(new URL("library.fld", import.meta.url), "utf8");

/**
 * Wraps each foreign function and operator in a closure, then evaluates each `let` of a library in turn.
 * Nothing in it depends on any input.
 */
export function loadLibrary(source) {
  const G = new Graph();
  const parser = new Parser(source);
  let env = undefined;
  for (const name of Object.keys(foreign).filter((word) => /^[a-z]/.test(word))) {
    const closure = core.abstract(arityOf(name), (operands) => core.foreign(name, ...operands));
    env = bind(env, name, evaluate(undefined, closure, [], G));
  }
  for (const symbol of operators) {
    const closure = core.abstract(2, ([a, b]) => core.operator(symbol, a, b));
    env = bind(env, `library ${symbol}`, evaluate(undefined, closure, [], G));
  }
  while (parser.peek()) {
    const definitions = parser.definitions();
    const name = definitions[0].name ?? definitions[0].pattern.variable;
    const value = evaluate(env, core.define(definitions, core.variable(name)), [], G);
    env = bind(bind(env, `library ${name}`, value), name, value);
  }
  return { env, parents: G.parents };
}

const textbook = loadLibrary(librarySource);

/**
 * Gives the value, and `relation(structure)`: the inputs' paths, and each output's path with those
 * of the inputs that reach it. Throws Fault or TooLarge.
 */
export function runReference(source, data, library = textbook) {
  const G = new Graph();
  G.parents = [...library.parents];
  let env = library.env;
  const inputs = [];
  for (const [name, json] of Object.entries(data)) {
    env = bind(env, name, inputOf(G, json));
    layOut(env.value, `/${name}`, inputs);
  }

  const outputs = [];
  const program = new Parser(source).program();
  let value;
  try {
    value = layOut(evaluate(env, program, [], G), "", outputs);
  } catch (error) {
    throw /call stack/.test(error.message) ? new TooLarge() : error;
  }

  const reaching = G.reachability(inputs.map((input) => input.vertices));
  const relation = (structure) => {
    const paths = (positions) => positions.filter((p) => structure || p.scalar).map((p) => p.path);
    const sources = new Map(
      outputs.map((y) => [y.path, reaching(y.vertices).map((i) => inputs[i])]),
    );
    return {
      inputs: paths(inputs),
      demands: paths(outputs).map((y) => [y, paths(sources.get(y))]),
    };
  };
  return { value, relation };
}
