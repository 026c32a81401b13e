/** Several views as one figure, side by side while there is room. */
import { max } from "d3-array";
import { captionFields, columnWidth } from "./base/block.js";
import type { Captions, Context, Rows, View } from "./base/block.js";
import { recordOf } from "./base/cursor.js";
import type { Cursor } from "./base/cursor.js";
import { counted, isScalar } from "./base/format.js";
import { readSize } from "./base/size.js";

const mostViews = 500;

type Named = [name: string, at: Cursor];

/** The least width at which a view reads well beside others. Paragraphs get a row to themselves. */
function leastWidth({ value }: Cursor): number {
  if (value.kind === "matrix")
    return Math.min(300, Math.max(140, (value.rows[0]?.length ?? 0) * 40));
  if (value.kind === "text") return Infinity;
  if (isScalar(value)) return 140;
  if (value.kind !== "constructor") return 300;
  return ["LinkedText", "MultiView", "MultiPlot"].includes(value.name) ? Infinity : 300;
}

/** Splits views into runs of a like size, and each run into rows that are as even as can be. */
function intoRows(views: Named[], width: number, most: number | undefined): Named[][] {
  const runs: Named[][] = [];
  const kind = ([, at]: Named): number => (isScalar(at.value) ? 0 : 1);
  for (const view of views) {
    const run = runs.at(-1);
    const last = run?.at(-1);
    const joins =
      last && kind(last) === kind(view) && leastWidth(last[1]) + leastWidth(view[1]) < Infinity;
    if (joins) run?.push(view);
    else runs.push([view]);
  }
  return runs.flatMap((run) => {
    const least = max(run, ([, at]) => leastWidth(at)) ?? 0;
    let columns = Math.min(run.length, most ?? (least < 300 ? 4 : 3));
    while (columns > 1 && columnWidth(width, columns) < least) columns--;
    if (most === undefined) columns = Math.ceil(run.length / Math.ceil(run.length / columns));
    return Array.from({ length: Math.ceil(run.length / columns) }, (_, row) =>
      run.slice(row * columns, (row + 1) * columns),
    );
  });
}

const heightOf = ([, at]: Named): number | undefined =>
  at.value.kind === "constructor" && recordOf(at.value) && leastWidth(at) < Infinity
    ? readSize(at).height
    : undefined;

export function multiView(at: Cursor, context: Context, view: View): Rows {
  const captions: Captions = {};
  let most: number | undefined;
  const views: Named[] = [];
  for (const [name, field] of at.fields()) {
    const caption = captionFields.find((known) => known === name);
    if (caption && field.value.kind === "text") captions[caption] = field.text();
    else if (name === "columns" && field.value.kind === "number")
      most = Math.ceil(field.positive());
    else views.push([name, field]);
  }
  if (views.length > mostViews)
    at.fail(`has ${counted(views.length, "view")}, and a page can hold ${mostViews}.`);
  const rows = intoRows(views, context.width, most).map((row) => {
    const width = columnWidth(context.width, row.length);
    const height = max(row, heightOf);
    return row.map(([name, field]) => view(field, { ...context, width, height, name }));
  });
  return { captions, rows };
}
