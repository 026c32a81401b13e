/** Ways for a program or its data to come in: a gallery example, or the author's own files. */
import { LimpidError } from "../engine/error.js";
import type { Dataset, Engine } from "../engine/types.js";
import { readExample } from "../gallery/catalogue.js";
import { libraryNames } from "./library.js";
import { datasetName, declaration, optionsFor, type Project, type ProjectFile } from "./project.js";
import { starterChart } from "./starter.js";

/** Names that the starter charts define. */
const starterNames = ["key", "rows", "shown"];

export async function fetchOk(url: string): Promise<Response> {
  const response = await fetch(url).catch(() => undefined);
  if (!response?.ok) throw new LimpidError(`Cannot load ${url}.`);
  return response;
}

export async function fetchExample(name: string): Promise<Project> {
  const text = await (await fetchOk(`../examples/${encodeURIComponent(name)}.fld`)).text();
  const source = `${readExample(name, text).code}\n`;
  const paths = /"\.\.\/datasets\/([^"]+)"/g;
  const files = Array.from(source.matchAll(paths), async ([, file = ""]) => ({
    name: file,
    bytes: new Uint8Array(await (await fetchOk(`../datasets/${file}`)).arrayBuffer()),
  }));
  return { source: source.replace(paths, '"$1"'), files: await Promise.all(files) };
}

/** How the engine reads a file. It rejects, naming the cause and the line, if it cannot. */
export async function describe(engine: Engine, file: ProjectFile): Promise<Dataset | undefined> {
  const session = await engine.open({
    source: "0",
    data: { file: { file: file.name, content: file.bytes, options: optionsFor(file) } },
  });
  await session.dispose();
  return session.datasets[0];
}

/** A declaration for each file, under a name that neither the library nor `source` has taken. */
export function declare(
  files: readonly ProjectFile[],
  source = "",
): { names: string[]; text: string } {
  const library = libraryNames.map(({ name }) => name);
  const taken = new Set([...library, ...starterNames, ...(source.match(/[\w']+/g) ?? [])]);
  const names: string[] = [];
  let text = "";
  for (const file of files) {
    const name = datasetName(file.name, (word) => taken.has(word) || names.includes(word));
    names.push(name);
    text += declaration(name, file);
  }
  return { names, text };
}

/** A program that binds all of the files and charts the first. */
export async function startFrom(
  engine: Engine,
  files: readonly [ProjectFile, ...ProjectFile[]],
): Promise<Project> {
  const [first] = files;
  const [dataset] = await Promise.all(files.map((file) => describe(engine, file)));
  const {
    names: [name = ""],
    text,
  } = declare(files);
  const body =
    dataset?.kind === "table"
      ? starterChart(
          name,
          await engine.readTable({ file: first.name, content: first.bytes }, optionsFor(first)),
        )
      : name;
  return { source: `${text}\n${body}\n`, files };
}
