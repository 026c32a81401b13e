/** What stands above a dataset's table: its name, what was withheld, and the reader's notes. */
import type { Locale } from "../../locale/locale.js";
import { html } from "../dom.js";
import type { Sheet } from "./sheet.js";

function disclosure(summary: string, body: HTMLElement): HTMLElement {
  return html("details", { class: "notes" }, html("summary", {}, html("bdi", {}, summary)), body);
}

export function heading({ dataset, rows }: Sheet, locale: Locale): HTMLElement[] {
  const { name, file = "", notes } = dataset;
  const { sheet, withheld } = dataset.kind === "table" ? dataset : {};
  const facts = [file.replace(/.*\//, ""), sheet, locale.say("rowCount", { n: rows })]
    .flatMap((fact) => (fact ? [", ", html("bdi", {}, fact)] : []))
    .slice(1);
  const parts: HTMLElement[] = [
    html("p", { class: "name" }, html("b", {}, name), html("span", {}, ...facts)),
  ];
  if (withheld?.cells) {
    const text = locale.say("withheldCells", { n: withheld.cells });
    parts.push(html("p", { class: "notes withholding" }, text));
  }
  if (withheld?.columns.length) {
    const summary = locale.say("withheldColumns", { n: withheld.columns.length });
    parts.push(disclosure(summary, html("p", {}, locale.list(withheld.columns))));
  }
  if (notes.length) {
    const items = notes.map((note) => html("li", {}, note));
    const list = html("ul", { lang: "en", dir: "ltr" }, ...items);
    parts.push(disclosure(locale.say("readingNotes", { n: notes.length }), list));
  }
  return parts;
}
