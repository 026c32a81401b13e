/** The part of the Open menu that lists the drafts that were put aside. */
import { html } from "../element/dom.js";
import { type Draft, loadShelf, shelve, type Shelved, unshelve } from "./drafts.js";
import { withoutUnusedFiles } from "./project.js";

const when = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

function nameOf(draft: Draft): string {
  const { source, files } = withoutUnusedFiles(draft);
  const title = /\btitle: *"([^"]+)"/.exec(source)?.[1];
  return (title ?? files[0]?.name ?? source.trim()).slice(0, 40);
}

export class Shelf {
  #entries: Shelved[] = [];

  constructor(
    private readonly group: HTMLElement,
    private readonly onStorageFault: () => void,
  ) {
    this.#refresh(Promise.resolve());
  }

  add(draft: Draft): Shelved {
    const entry = { time: Date.now(), draft };
    this.#refresh(shelve(entry));
    return entry;
  }

  remove(entry: Shelved): void {
    this.#refresh(unshelve(entry));
  }

  /** The entry that an option of the menu stands for, if any. */
  find(value: string): Shelved | undefined {
    return this.#entries.find(({ time }) => String(time) === value);
  }

  #refresh(change: Promise<void>): void {
    change.then(loadShelf).then((entries) => {
      this.#entries = entries;
      this.group.hidden = entries.length === 0;
      this.group.replaceChildren(
        ...entries.map(({ time, draft }) =>
          html("option", { value: time }, `${nameOf(draft)} · ${when.format(time)}`),
        ),
      );
    }, this.onStorageFault);
  }
}
