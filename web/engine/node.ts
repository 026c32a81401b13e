/** The package's entry point in Node. Files that a program declares are read from disk. */
import { loadFromDisk, nodeEngine } from "./disk.js";
import { createApi } from "./figure.js";

export * from "./exports.js";
export const { evaluate, readTable } = createApi(nodeEngine, { load: loadFromDisk });
