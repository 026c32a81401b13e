/** Tells an author what readers can see of the data in a page. */
import type { Dataset } from "../engine/types.js";
import type { Built } from "../publish/build.js";
import type { Trimmed } from "../publish/trim/trim.js";
import { count } from "./print.js";

const mostNames = 12;

function listOf(names: readonly string[]): string {
  const more = names.length - mostNames;
  return names.slice(0, mostNames).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

function entry(dataset: Dataset, size: string, details: (string | false)[]): string {
  const head = `  ${dataset.name}: ${dataset.file ? `${dataset.file}, ` : ""}${size}`;
  return [head, ...dataset.notes, ...details].filter(Boolean).join("\n    ");
}

function whole(dataset: Dataset, unread: readonly string[] = []): string {
  const size =
    dataset.kind === "table"
      ? `${count(dataset.rows, "row")}, ${count(dataset.columns.length, "column")}`
      : count(dataset.end - dataset.first, "value");
  return entry(dataset, size, [
    unread.length > 0 && `Published, but never read: ${listOf(unread)}.`,
  ]);
}

function part({ dataset, kept, unused }: Trimmed): string {
  const size = `${kept.toLocaleString("en")} of ${count(dataset.end - dataset.first, "cell")}`;
  return entry(dataset, size, [unused.length > 0 && `Left out: ${listOf(unused)}.`]);
}

export function contents({ datasets, trimmed, unread }: Built): string[] {
  if (datasets.length === 0) return [];
  if (!trimmed) {
    return [
      "The page contains the whole of each dataset. Any reader can see every row and column of:",
      ...datasets.map((dataset) => whole(dataset, unread?.get(dataset.name))),
      "With --trim, it would hold only the cells that the figure needs.",
    ];
  }
  const cutOf = (name: string) => trimmed.find(({ dataset }) => dataset.name === name);
  return [
    "The page contains only the cells that the figure needs, and gives the same result and links:",
    ...datasets.map((dataset) => {
      const cut = cutOf(dataset.name);
      return cut ? part(cut) : whole(dataset);
    }),
    ...(trimmed.some(({ withheld }) => withheld > 0)
      ? ["Readers cannot edit cells, since an edit could make a withheld one matter."]
      : []),
  ];
}
