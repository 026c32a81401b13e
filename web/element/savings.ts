/** What the Save menus offer. */
import type { Selections } from "../interaction/selections.js";
import { counted } from "./dom.js";
import type { Edits } from "./edits.js";
import type { Chart } from "./marks/chart.js";
import { RowList } from "./pane/row-list.js";
import { pinnedIds, rowsOf, type Sheet } from "./pane/sheet.js";
import { csvFile, pngFile, svgFile } from "./save.js";
import type { Saving } from "./save-menu.js";

/** A file made from edited data says so in its name, since it travels without the notice. */
function fileName(base: string, edits: Edits, ending: string): string {
  return `${base}${edits.inputs.length ? "-edited" : ""}.${ending}`;
}

export function pictureSavings(chart: Chart, program: string | undefined, edits: Edits): Saving[] {
  const base = (program?.replace(/.*\/|\.\w+$/g, "") || "chart") + chart.path.replace("/", "-");
  return [
    { label: "Chart as SVG", fileName: fileName(base, edits, "svg"), make: () => svgFile(chart) },
    { label: "Chart as PNG", fileName: fileName(base, edits, "png"), make: () => pngFile(chart) },
  ];
}

/** The rows behind the pinned selection, or every row if nothing is pinned. */
export function rowSavings(sheets: Sheet[], selections: Selections, edits: Edits): Saving[] {
  const selected = sheets.map((sheet) => rowsOf(sheet, pinnedIds(sheet, selections)));
  const any = selected.some((rows) => rows.length);
  return sheets.flatMap((sheet, index) => {
    const list = new RowList(sheet.rows, any ? selected[index] : undefined);
    const { name } = sheet.dataset;
    if (!list.length) return [];
    return {
      label: `${counted(list.length, any ? "selected row" : "row")} of ${name} as CSV`,
      fileName: fileName(any ? `${name}-selection` : name, edits, "csv"),
      make: () => csvFile(sheet, list.slice(0, list.length), (id) => edits.at(id)?.text),
    };
  });
}
