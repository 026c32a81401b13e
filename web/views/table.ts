/** A list of records, as a table. */
import { sum } from "d3-array";
import { rowsOf } from "../engine/columns.js";
import { firstItems, lengthOf } from "../engine/value.js";
import type { Value } from "../engine/value.js";
import type { Locale } from "../locale/locale.js";
import type { PanelBlock, Context } from "./base/block.js";
import type { Cursor } from "./base/cursor.js";
import { commonFormat, isScalar, readable } from "./base/format.js";
import { inGrid, nth, textMarks } from "./base/marks.js";
import { segment, tag } from "./base/tag.js";
import type { Child, Picture } from "./base/tag.js";
import { bold, label, truncate, widest } from "./base/text.js";
import type { Measure } from "./base/text.js";
import { print, spell } from "./printed.js";

/** A page slows to a crawl with many more cells than this. */
const mostCells = 5000;
const mostRows = 1000;
const mostColumns = 100;

interface Column {
  name: string;
  /** The kind of all of its cells that are not missing, if they agree. */
  kind: Value["kind"] | undefined;
  cells: (Cursor | undefined)[];
  texts: string[];
}

export const isTable = (value: Value): boolean =>
  value.kind === "list" &&
  value.end > value.id &&
  firstItems(value, mostRows).every((row) => row.kind === "record") &&
  rowsOf(value).notRecord < 0;

const exact = (cell: Cursor, locale: Locale): string =>
  isScalar(cell.value)
    ? readable(cell.value, locale)
    : print(cell, locale, Infinity, 6)
        .map((token) => spell(token, locale))
        .join("");

function readColumn(rows: Cursor[], name: string, locale: Locale): Column {
  const cells = rows.map((row) => row.get(name));
  const values = cells.flatMap((cell) =>
    cell && cell.value.kind !== "missing" ? [cell.value] : [],
  );
  const kind = values.every((value) => value.kind === values[0]?.kind)
    ? values[0]?.kind
    : undefined;
  const format = commonFormat(
    values.flatMap((v) => (v.kind === "number" ? [v.value] : [])),
    5,
    9,
    locale,
  );
  const texts = cells.map((cell) => {
    if (!cell) return "";
    if (cell.value.kind === "missing") return "–";
    return cell.value.kind === "number" ? format(cell.value.value) : exact(cell, locale);
  });
  return { name, kind, cells, texts };
}

function picture(columns: Column[], rows: number, measure: Measure): Picture {
  const [leading, pad, longest] = [measure.lineHeight + 12, 10, 320];
  const widths = columns.map(({ name, texts }) =>
    Math.min(longest, Math.max(measure(name) * bold, widest(texts, measure))),
  );
  const width = sum(widths) + 2 * pad * columns.length;
  const content: Child[] = [];
  for (let row = 0; row <= rows; row++) {
    const y = (row + 1) * leading - 0.5;
    content.push(segment(0, y, width, y, { class: row ? "lv-grid" : "lv-axis" }));
    let x = pad;
    columns.forEach(({ name, kind, texts }, c) => {
      const text = row ? nth(texts, row - 1) : name;
      const look = {
        class: row ? "lv-text" : "lv-text lv-strong",
        "text-anchor": kind === "number" ? "end" : undefined,
      };
      const at = kind === "number" ? x + nth(widths, c) : x;
      content.push(label(truncate(text, longest, measure), at, y - leading / 2, look, text));
      x += nth(widths, c) + 2 * pad;
    });
  }
  return { width, height: (rows + 1) * leading, content };
}

export function table(at: Cursor, { measure, name, locale }: Context): PanelBlock {
  const total = "items" in at.value ? lengthOf(at.value) : 0;
  const first = at.items(mostRows);
  const names = [...new Set(first.flatMap((row) => row.keys()))];
  const shown = names.slice(0, mostColumns);
  const rows = first.slice(0, Math.floor(mostCells / shown.length));
  const columns = shown.map((column) => readColumn(rows, column, locale));

  const parts: Cursor[] = [];
  const places: number[] = [];
  const markAt = new Int32Array(rows.length * columns.length).fill(-1);
  const body = rows.map((_, r) => {
    const cells = columns.map(({ cells, texts, kind }, c) => {
      const cell = cells[r];
      if (!cell || cell.value.end === cell.value.id) return tag("td", {}, [texts[r]]);
      const mark = parts.push(cell) - 1;
      places.push(r * columns.length + c);
      markAt[r * columns.length + c] = mark;
      const classes = [
        "lv-cell",
        ...(kind === "number" || kind === "date" ? [`lv-${kind}`] : []),
        ...(cell.value.kind === "missing" ? ["lv-missing"] : []),
      ];
      const attributes = { class: classes.join(" "), "data-mark": mark, "data-path": cell.path };
      return tag("td", attributes, [texts[r]]);
    });
    return tag("tr", {}, cells);
  });
  const head = columns.map((column) =>
    tag("th", { scope: "col", class: column.kind === "number" ? "lv-number" : undefined }, [
      column.name,
    ]),
  );

  const placeOf = (mark: number): number => nth(places, mark);
  const rowOf = (mark: number): number => Math.floor(placeOf(mark) / columns.length);
  const marks = textMarks(
    parts,
    (mark) => ({
      title: locale.say("tableRow", { n: rowOf(mark) + 1 }),
      fields: [[nth(shown, placeOf(mark) % columns.length), exact(nth(parts, mark), locale)]],
    }),
    (mark) => nth(nth(columns, placeOf(mark) % columns.length).texts, rowOf(mark)),
    inGrid(rows.length, columns.length, placeOf, (cell) => nth(markAt, cell)),
  );
  const size = [
    locale.say("tableRows", { n: total }),
    locale.say("tableColumns", { n: names.length }),
  ];
  const summary = [...(name ? [name] : []), ...size].join(", ");
  return {
    captions: {},
    name,
    notes: [
      ...(rows.length < total
        ? [locale.say("firstRowsShown", { shown: rows.length, n: total })]
        : []),
      ...(shown.length < names.length
        ? [locale.say("firstColumnsShown", { shown: shown.length, n: names.length })]
        : []),
    ],
    panel: { path: at.path, label: locale.say("tableLabel", { summary }), marks },
    html: tag("div", { class: "lv-scroll", tabindex: 0 }, [
      tag("table", { class: "lv-table" }, [
        tag("thead", {}, [tag("tr", {}, head)]),
        tag("tbody", {}, body),
      ]),
    ]),
    picture: () => picture(columns, rows.length, measure),
  };
}
