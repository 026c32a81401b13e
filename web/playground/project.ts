import { declarations, isName, limpidLanguage } from "./language.js";

export interface ProjectFile {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
}

/** A program and the files beside it. Declarations bind them, so it runs the same from a folder. */
export interface Project {
  source: string;
  files: readonly ProjectFile[];
}

export const programFile = "chart.fld";

export function quote(text: string): string {
  return JSON.stringify(text);
}

/** The playground has no folders, so `../datasets/a.csv` is `a.csv`. */
function lastName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** Whether a string in the program names this file, as a declaration does. Comments do not count. */
export function mentions(source: string, file: string): boolean {
  const spelled = quote(file).slice(1, -1);
  const tokens = limpidLanguage.parser.parse(source).topNode.getChildren("string");
  return tokens.some(({ from, to }) => lastName(source.slice(from + 1, to - 1)) === spelled);
}

export function withFiles(
  files: readonly ProjectFile[],
  added: readonly ProjectFile[],
): ProjectFile[] {
  return [...files.filter((file) => !added.some(({ name }) => name === file.name)), ...added];
}

/** A variable for a file's contents: `Sales 2024.csv` gives `sales2024`. */
export function datasetName(file: string, isTaken: (name: string) => boolean): string {
  const stem = file.replace(/\.[^.]*$/, "");
  const unaccented = stem.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const [first = "table", ...rest] =
    unaccented.replace(/^[^a-z]+/, "").match(/[a-z][a-z\d]*|\d+/g) ?? [];
  const base =
    first +
    rest
      .slice(0, 2)
      .map((w) => w.charAt(0).toUpperCase() + w.slice(1))
      .join("");
  const isFree = (name: string): boolean =>
    name.length > 1 && isName(name) && !declarations.includes(name) && !isTaken(name);
  for (let n = 0; ; n++) {
    const name = n === 0 ? base : `${base}Data${n === 1 ? "" : n}`;
    if (isFree(name)) return name;
  }
}

/** GeoJSON and TopoJSON are taken for maps, and JSON-stat for a table. */
export function optionsFor({ bytes }: ProjectFile): { shape: "features" | "table" } | undefined {
  const ends = [bytes.subarray(0, 1000), bytes.subarray(-1000)];
  const text = ends.map((part) => new TextDecoder().decode(part)).join();
  if (!/^\s*\{/.test(text)) return undefined;
  if (/"type"\s*:\s*"(FeatureCollection|Topology)"/.test(text)) return { shape: "features" };
  const jsonStat = /"class"\s*:\s*"dataset"|"dimension"\s*:\s*\{[^]*"category"/;
  return jsonStat.test(text) ? { shape: "table" } : undefined;
}

export function declaration(name: string, file: ProjectFile): string {
  const shape = optionsFor(file)?.shape;
  const options = shape ? ` { shape: "${shape}" }` : "";
  return `dataset ${name} = ${quote(file.name)}${options};\n`;
}

/** Answers the engine's requests for files. Nothing is fetched, whatever a shared program asks. */
export function loaderOf({ files }: Project): (path: string) => Promise<Uint8Array> {
  return (path) => {
    const file = files.find(({ name }) => name === lastName(path));
    if (file) return Promise.resolve(file.bytes);
    return Promise.reject(new Error("there is no such file here; drop it on the page"));
  };
}

/** The project without the files that neither its program nor its modules name: they stay private. */
export function withoutUnusedFiles({ source, files }: Project): Project {
  const used = new Set<ProjectFile>();
  const visit = (code: string): void => {
    for (const file of files) {
      if (used.has(file) || !mentions(code, file.name)) continue;
      used.add(file);
      if (file.name.endsWith(".fld")) visit(new TextDecoder().decode(file.bytes));
    }
  };
  visit(source);
  return { source, files: files.filter((file) => used.has(file)) };
}
