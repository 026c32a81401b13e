/**
 * Runs Fluid, the paper's authors' system, in this process. Its package is a command and exports
 * nothing, so a copy of its bundle is loaded that exports what the command would have called.
 */
import assert from "node:assert/strict";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { Dialect } from "./fluid-dialect.mjs";
import { importPackage } from "./limpid.mjs";
import { scratch, unpackPeer } from "./peers.mjs";

/** @returns {Promise<{ fluid: any, library: string }>} */
async function load() {
  const dist = path.join(unpackPeer("@explorable-viz/fluid"), "dist/fluid");
  const command = readFileSync(path.join(dist, "shared/fluid.mjs"), "utf8").trimEnd();
  assert.ok(command.endsWith("main();"), "Fluid's bundle no longer ends by calling main");
  const names = "loadProgCxt3 as context, prepConfig3 as prepare, graphEval2 as evaluate, runAff";
  const file = path.join(dist, "shared/exported.mjs");
  writeFileSync(file, `${command.slice(0, -"main();".length)}export { ${names}, $Tuple as pair };`);
  return { fluid: await import(pathToFileURL(file).href), library: path.join(dist, "fluid/lib") };
}

/** @type {ReturnType<typeof load> | undefined} */
let loaded;

/**
 * Fluid reads only its own syntax, so a table is turned into a list of records, outside the timing.
 * @param {import("./suite.mjs").TextFile} file
 */
async function toSource(file) {
  if (file.file.endsWith(".fld")) return file.content;
  const { columns, rows } = await (await importPackage()).readTable(file);
  const records = rows.map((row) =>
    columns.map(({ name }, i) => `${name}: ${JSON.stringify(row[i])}`),
  );
  return `[${records.map((fields) => `{ ${fields.join(", ")} }`).join(",\n")}]`;
}

/** @type {(list: any) => any[]} */
const unlink = (list) => (list.tag === "Cons" ? [list._1, ...unlink(list._2)] : []);

/**
 * A value of Fluid's in Limpid's JSON form.
 * @param {any} annotated
 * @param {string} at Its path.
 * @param {Map<string, string>} vertices Gets the vertex at each path.
 * @returns {unknown}
 */
function toJson({ _1: vertex, _2: value }, at, vertices) {
  vertices.set(at, vertex);
  /** @type {(parts: any[], base: string) => unknown[]} */
  const list = (parts, base) => parts.map((part, i) => toJson(part, `${base}/${i}`, vertices));
  switch (value.tag) {
    case "Matrix":
      return Array.from(value._1._1, (row, i) => list(row, `${at}/${i}`));
    case "Dictionary": {
      const fields = Object.keys(value._1);
      return Object.fromEntries(
        fields.map((key) => [key, toJson(value._1[key]._2, `${at}/${key}`, vertices)]),
      );
    }

    case "Constr":
      break;
    default:
      return value._1;
  }
  const [$, args] = [value._1, unlink(value._2)];
  /** @type {(cell: any) => any[]} */
  const items = (cell) => (cell._1 === ":" ? [cell._2._1, ...items(cell._2._2._1._2)] : []);
  if ($ === ":" || $ === "Nil") return list(items(value), at);
  if ($ === "Pair") return list(args, at);
  if (args.length === 0) return $ === "True" || ($ !== "False" && { $ });
  const wrapsRecord = args.length === 1 && args[0]._2.tag === "Dictionary";
  return Object.assign(
    { $ },
    wrapsRecord ? toJson(args[0], at, vertices) : { args: list(args, `${at}/args`) },
  );
}

/**
 * Everything that a vertex demands. This plain search is kinder to Fluid than its own query, which
 * builds a subgraph. A vertex's neighbours are the keys of a 2-3 tree.
 * @type {(edges: any, start: string | undefined) => Set<unknown>}
 */
function reach(edges, start) {
  const seen = new Set([start]);
  for (const vertex of seen) {
    for (const trees = [edges[vertex ?? ""]._1]; trees.length > 0;) {
      const { tag, _1, _2, _4, _5, _7 } = trees.pop();
      if (tag === "Leaf") continue;
      seen.add(_2);
      trees.push(_1, _4);
      if (tag === "Two") continue;
      seen.add(_5);
      trees.push(_7);
    }
  }
  return seen;
}

/**
 * The counterpart of prepareRun in limpid.mjs.
 * @param {import("./suite.mjs").Program} program
 * @param {string} output
 */
export async function prepareFluidRun({ source, data, modules }, output) {
  const { fluid, library } = await (loaded ??= load());
  const dialect = new Dialect();
  const folder = path.join(scratch, "fluid-run");
  cpSync(library, path.join(folder, "lib"), { recursive: true });
  /** @type {(name: string, text: string) => string} */
  const write = (name, text) => {
    writeFileSync(path.join(folder, `${name}.fld`), dialect.translate(text));
    return name;
  };
  write("program", source);
  const imports = modules.map(({ content }, i) => write(`import-${i}`, content));
  /** @type {unknown[]} */
  const datasets = [];
  for (const [name, file] of Object.entries(data)) {
    datasets.push(fluid.pair(name, write(`dataset-${name}`, await toSource(file))));
  }

  /** @type {(effect: unknown) => Promise<any>} */
  const perform = (effect) =>
    new Promise((resolve, reject) => {
      /** @type {(either: any) => () => void} */
      const settle = (either) => () => (either.tag === "Left" ? reject : resolve)(either._1);
      fluid.runAff(settle)(effect)();
    });

  return async () => {
    const context = await perform(fluid.context([folder])(imports)(datasets));
    const prepared = await perform(fluid.prepare([folder])("program")(context));
    const result = await perform(fluid.evaluate(prepared.gconfig)(prepared.e));
    const vertices = new Map();
    const value = toJson(result["outα"], "", vertices);
    reach(result.g._1.out, vertices.get(output));
    return dialect.restore(value);
  };
}
