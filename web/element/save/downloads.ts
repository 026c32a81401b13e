/** What the Save menus offer. */
import type { Control } from "../../engine/types.js";
import type { Selections } from "../../interaction/selections.js";
import type { Locale } from "../../locale/locale.js";
import { settingsNote } from "../controls/settings.js";
import type { Edits } from "../edits.js";
import type { Chart } from "../marks/chart.js";
import { RowList } from "../pane/row-list.js";
import { pinnedIds, rowsOf, type Sheet } from "../pane/sheet.js";
import { csvFile, pngFile, svgFile } from "./files.js";
import type { Download } from "./menu.js";

/** A file made from edited data says so in its name, since it travels without the notice. */
function fileName(base: string, edits: Edits, ending: string): string {
  return `${base}${edits.inputs.length ? "-edited" : ""}.${ending}`;
}

/** A picture travels without the controls, so it says how they were set. */
export function pictureDownloads(
  chart: Chart,
  program: string | undefined,
  edits: Edits,
  controls: readonly Control[],
): Download[] {
  const { locale } = chart.context;
  const base = (program?.replace(/.*\/|\.\w+$/g, "") || "chart") + chart.path.replace("/", "-");
  const n = edits.inputs.length;
  const notes = [settingsNote(controls, locale), n ? locale.say("editedCells", { n }) : ""];
  return (["svg", "png"] as const).map((ending) => ({
    label: locale.say(ending === "svg" ? "saveSvg" : "savePng"),
    fileName: fileName(base, edits, ending),
    make: () => (ending === "svg" ? svgFile : pngFile)(chart, notes.filter(Boolean)),
  }));
}

/** The rows behind the pinned selection, or every row if nothing is pinned. */
export function rowDownloads(
  sheets: Sheet[],
  selections: Selections,
  edits: Edits,
  locale: Locale,
): Download[] {
  const selected = sheets.map((sheet) => rowsOf(sheet, pinnedIds(sheet, selections)));
  const any = selected.some((rows) => rows.length);
  return sheets.flatMap((sheet, index) => {
    const list = new RowList(sheet.rows, any ? selected[index] : undefined);
    const { name } = sheet.dataset;
    if (!list.length) return [];
    return {
      label: locale.say(any ? "saveSelectedRows" : "saveRows", { n: list.length, name }),
      fileName: fileName(any ? `${name}-selection` : name, edits, "csv"),
      make: () => csvFile(sheet, list.slice(0, list.length), (id) => edits.at(id)?.text),
    };
  });
}
