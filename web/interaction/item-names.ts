/** What the items of a list are about, as opposed to where they stand or how large they are. */
import { type Column, rowsOf } from "../engine/columns.js";
import { Kind } from "../engine/packed.js";
import { itemAt, lengthOf, type ListValue } from "../engine/value.js";

/** These always say which thing a row is. A colour or a label may only follow a control. */
const namingFields = /^(id|name|series|facet|row|column|group)$/;
const wordKinds = [Kind.text, Kind.date, Kind.boolean, Kind.atom];

export const isDots = (owner: string): boolean => owner === "Dots" || owner === "ScatterPlot";

/** The fields that name a list's rows, and those to add for as long as two rows have one name. */
function fieldsFor(list: ListValue, owner: string): { always: string[]; asNeeded: string[] } {
  const rows = rowsOf(list);
  const { names } = rows;
  const worded = names.filter((name) =>
    wordKinds.some((kind) => rows.column(name)?.kinds.includes(kind)),
  );
  const seriesByColour = /^(Lines|Areas)$/.test(owner) && !names.includes("series");
  const always = names.filter(
    (name) =>
      namingFields.test(name) ||
      (worded.includes(name) && (/^[xy]$/.test(name) || (seriesByColour && name === "color"))),
  );
  const spellsNumbers = (name: string) => /^\W*\d/.test(rows.column(name)?.labels[0] ?? "");
  const asNeeded = [
    // Both places of a dot are measurements, as is the x of a bar that lies along a category.
    ...(isDots(owner) || worded.includes("y") ? [] : ["x"]),
    ...worded.filter((name) => !spellsNumbers(name)),
    ...(/^(Rects|HeatMap)$/.test(owner) ? ["y"] : []),
    // A table's first column, such as its years.
    ...(owner && owner !== "Table" && owner !== "MultiView" ? [] : names.slice(0, 1)),
  ];
  return { always, asNeeded };
}

/** A constructor's name, such as a layer's, or the text that is all of an item. */
function ownNames(list: ListValue): string[] {
  const allRows = list.packed && rowsOf(list).notRecord < 0;
  return Array.from({ length: lengthOf(list) }, (_, index) => {
    const item = allRows ? undefined : itemAt(list, index);
    return item?.kind === "constructor" ? item.name : item?.kind === "text" ? item.value : "";
  });
}

function spell(column: Column | undefined, row: number): string {
  const [kind, number = NaN] = [column?.kinds[row], column?.numbers[row]];
  return String(kind === Kind.text || kind === Kind.atom ? column?.labels[number] : number);
}

/** Names for the items of two lists alike. `owner` is the nearest constructor, such as Dots. */
export function nameItems(old: ListValue, now: ListValue, owner: string): string[][] {
  const lists = [old, now].map((list) => ({ rows: rowsOf(list), names: ownNames(list) }));
  const add = (field: string) => {
    for (const list of lists) {
      const column = list.rows.column(field);
      list.names = list.names.map((name, row) => `${name}\n${spell(column, row)}`);
    }
  };
  const { always, asNeeded } = fieldsFor(old, owner);
  always.forEach(add);
  for (const field of asNeeded) {
    if (lists.some(({ names }) => new Set(names).size < names.length)) add(field);
  }
  return lists.map(({ names }) => names);
}
