import type { DataFile, ReaderOptions, TableContents } from "../engine/types.js";

/** All that the translator needs of the world. */
export interface Host {
  /** Starts the names of the files made for inline data: `chart` gives `chart-data.json`. */
  stem: string;
  /** Reads a file by its path from the spec. It rejects, with the reason, if it cannot. */
  read(path: string): Promise<Uint8Array>;
  readTable(file: DataFile, options?: ReaderOptions): Promise<TableContents>;
  /** For a dataset's name, the path of a file to use in place of the one that the spec names.
   * Where there is no way to bind one, files are dropped on a page, and messages say so. */
  bound?: ReadonlyMap<string, string>;
  /** Turns a path from the spec into one from the program, if they are in different folders. */
  relocate?(path: string): string;
  /** Whether a new file may not have this name. */
  isTaken?(name: string): boolean;
}

export interface Translation {
  program: string;
  /** The inline data, by the names that the program declares. */
  files: Map<string, string>;
  /** For the author: what was left out or had to be decided. */
  notes: string[];
}
