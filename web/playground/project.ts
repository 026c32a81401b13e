import { declarations, isName } from "./language.js";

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

/** Whether the program names this file, as a declaration does. */
export function mentions(source: string, file: string): boolean {
  return source.includes(quote(file));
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
  const [first = "table", ...rest] = unaccented.match(/[a-z][a-z\d]*|(?<=[a-z].*)\d+/g) ?? [];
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

export function declaration(name: string, file: string): string {
  return `dataset ${name} = ${quote(file)};\n`;
}

/** Answers the engine's requests for files. Nothing is fetched, whatever a shared program asks. */
export function loaderOf({ files }: Project): (path: string) => Promise<Uint8Array> {
  return (path) => {
    const file = files.find(({ name }) => name === path);
    if (file) return Promise.resolve(file.bytes);
    return Promise.reject(new Error("there is no such file here; drop it on the page"));
  };
}

/** The project without the files that its program does not name, so that they stay private. */
export function withoutUnusedFiles({ source, files }: Project): Project {
  return { source, files: files.filter(({ name }) => mentions(source, name)) };
}
