/** Several views as one figure, side by side while there is room. */
import { max } from "d3-array";
import { recordOf } from "../engine/columns.js";
import { firstItems } from "../engine/value.js";
import type { Value } from "../engine/value.js";
import { captionFields, columnWidth } from "./base/block.js";
import type { Captions, Context, Rows, View } from "./base/block.js";
import type { Cursor } from "./base/cursor.js";
import { counted, isScalar } from "./base/format.js";
import { readSize } from "./base/size.js";
import type { Size } from "./base/size.js";

const mostViews = 500;

type Named = [name: string | undefined, at: Cursor];

/** Whether a value is a chart, or a list, tuple or record with one in it at any depth. */
export function holdsChart(value: Value, isChart: (value: Value) => boolean): boolean {
  if (value.kind === "constructor") return isChart(value);
  const parts =
    value.kind === "record" ? value.values : "items" in value ? firstItems(value, 100) : [];
  return parts.some((part) => holdsChart(part, isChart));
}

const fillsRow = ({ value }: Cursor): boolean =>
  value.kind === "text" ||
  (value.kind === "constructor" && ["LinkedText", "MultiView", "MultiPlot"].includes(value.name));

const sizeOf = (at: Cursor): Size =>
  at.value.kind === "constructor" && recordOf(at.value) && !fillsRow(at) ? readSize(at) : {};

/** The least width at which a view reads well beside others. Paragraphs get a row to themselves. */
function leastWidth(at: Cursor, asked: boolean): number {
  const { value } = at;
  if (fillsRow(at)) return Infinity;
  if (isScalar(value)) return 140;
  // An author who asks for columns accepts smaller charts than we would choose.
  const usual = asked ? 200 : 300;
  if (value.kind === "matrix")
    return Math.min(usual, Math.max(140, (value.rows[0]?.length ?? 0) * 40));
  return Math.min(usual, 0.9 * (sizeOf(at).width ?? Infinity));
}

/** Splits views into runs of a like size, and each run into rows that are as even as can be. */
function intoRows(views: Named[], width: number, most?: number): [Named[], columns: number][] {
  const runs: Named[][] = [];
  for (const view of views) {
    const [run, [, at]] = [runs.at(-1), view];
    const [, last] = run?.at(-1) ?? [];
    const joins =
      last && isScalar(last.value) === isScalar(at.value) && !fillsRow(last) && !fillsRow(at);
    if (joins) run?.push(view);
    else runs.push([view]);
  }
  return runs.flatMap((run) => {
    const least = max(run, ([, at]) => leastWidth(at, most !== undefined)) ?? 0;
    let columns = Math.min(run.length, most ?? (least < 300 ? 4 : 3));
    while (columns > 1 && columnWidth(width, columns) < least) columns--;
    if (most === undefined) columns = Math.ceil(run.length / Math.ceil(run.length / columns));
    // The charts of a list are there to be compared, so the last of them is no wider than the rest.
    const even = most !== undefined || run.every(([name]) => name === undefined);
    return Array.from({ length: Math.ceil(run.length / columns) }, (_, i): [Named[], number] => {
      const row = run.slice(i * columns, (i + 1) * columns);
      return [row, even ? columns : row.length];
    });
  });
}

/** Draws a `MultiView`, or a list, tuple or record of charts. */
export function multiView(
  at: Cursor,
  context: Context,
  view: View,
  isChart: (value: Value) => boolean,
): Rows {
  const captions: Captions = {};
  let most: number | undefined;
  const opened = (name: string | undefined, part: Cursor): Named[] =>
    "items" in part.value && !isChart(part.value) && holdsChart(part.value, isChart)
      ? part.items().flatMap((item) => opened(undefined, item))
      : [[name, part]];
  const views: Named[] = "items" in at.value ? opened(undefined, at) : [];
  for (const [name, field] of "items" in at.value ? [] : at.fields()) {
    const caption = captionFields.find((known) => known === name);
    if (caption && field.value.kind === "text") captions[caption] = field.text();
    else if (name === "columns" && field.value.kind === "number")
      most = Math.ceil(field.positive());
    else views.push(...opened(name, field));
  }
  if (views.length > mostViews)
    at.fail(`has ${counted(views.length, "view")}, and a page can hold ${mostViews}.`);
  const rows = intoRows(views, context.width, most).map(([row, columns]) => {
    const width = columnWidth(context.width, columns);
    const height = max(row, ([, field]) => sizeOf(field).height);
    const blocks = row.map(([name, field]) => view(field, { ...context, width, height, name }));
    return { blocks, columns, width };
  });
  return { captions, rows };
}
