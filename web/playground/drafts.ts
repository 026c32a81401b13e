/** The work in progress, kept in IndexedDB because data files outgrow localStorage. */
import { createStore, get, getMany, setMany, update } from "idb-keyval";
import type { Project } from "./project.js";

export interface Draft extends Project {
  /** False for an untouched example, link or starter chart, which can be had again. */
  edited: boolean;
}

/** A draft that something else replaced. The time, in milliseconds, also identifies it. */
export interface Shelved {
  time: number;
  draft: Draft;
}

const mostShelved = 20;
const store = createStore("limpid-playground-v1", "drafts");

/** Files are written only when they change, so that a keystroke costs only the source. */
let savedFiles: Project["files"] | undefined;
// Another tab may have stored its own files meanwhile.
const otherTabs = new BroadcastChannel("limpid-playground");
otherTabs.addEventListener("message", () => (savedFiles = undefined));

export async function saveDraft({ files, ...text }: Draft): Promise<void> {
  const entries: [string, unknown][] = [["draft", text]];
  if (savedFiles !== files) {
    entries.push(["files", (savedFiles = files)]);
    otherTabs.postMessage("files");
  }
  try {
    await setMany(entries, store);
  } catch (error) {
    savedFiles = undefined;
    throw error;
  }
}

export async function loadDraft(): Promise<Draft | undefined> {
  const [text, files] = (await getMany(["draft", "files"], store)) as [
    Omit<Draft, "files">?,
    Draft["files"]?,
  ];
  return text && { ...text, files: files ?? [] };
}

/** The newest first. */
export async function loadShelf(): Promise<Shelved[]> {
  return (await get<Shelved[]>("shelf", store)) ?? [];
}

export async function shelve(entry: Shelved): Promise<void> {
  await update<Shelved[]>("shelf", (shelf = []) => [entry, ...shelf].slice(0, mostShelved), store);
}

export async function unshelve({ time }: Shelved): Promise<void> {
  await update<Shelved[]>("shelf", (shelf = []) => shelf.filter((old) => old.time !== time), store);
}
