/** The work in progress, kept in IndexedDB because data files outgrow localStorage. */
import { createStore, getMany, setMany } from "idb-keyval";
import type { Project } from "./project.js";

export interface Draft extends Project {
  /** False for an untouched example, link or starter chart, which can be had again. */
  edited: boolean;
}

/** `current` is what the editor shows; `previous` is the last edited draft that was replaced. */
export type Slot = "current" | "previous";

const store = createStore("limpid-playground-v1", "drafts");

/** Files are written only when they change, so that a keystroke costs only the source. */
const savedFiles = new Map<Slot, Project["files"]>();
// Another tab may have stored its own files meanwhile.
const otherTabs = new BroadcastChannel("limpid-playground");
otherTabs.addEventListener("message", () => savedFiles.clear());

export async function saveDraft(slot: Slot, { files, ...text }: Draft): Promise<void> {
  const entries: [string, unknown][] = [[slot, text]];
  if (savedFiles.get(slot) !== files) {
    entries.push([`${slot}-files`, files]);
    savedFiles.set(slot, files);
    otherTabs.postMessage(slot);
  }
  try {
    await setMany(entries, store);
  } catch (error) {
    savedFiles.delete(slot);
    throw error;
  }
}

export async function loadDraft(slot: Slot): Promise<Draft | undefined> {
  const [text, files] = (await getMany([slot, `${slot}-files`], store)) as [
    Omit<Draft, "files">?,
    Draft["files"]?,
  ];
  return text && { ...text, files: files ?? [] };
}
