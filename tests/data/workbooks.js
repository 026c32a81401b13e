/** Writes small workbooks, with each cell's XML under the test's control. */
import { strToU8, zipSync } from "fflate";

const relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const escape = (text) =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");
const links = (targets) =>
  `<Relationships>${targets.map(([type, target], i) => `<Relationship Id="r${i}" Type="${relationships}/${type}" Target="${target}"/>`).join("")}</Relationships>`;

/**
 * The XML parts of a workbook. A sheet is a list of rows, or `{ rows, hiddenRows, after, state }`.
 * A cell is a number, a boolean, a text, null, `{ value, format }`, or `{ type, xml }`.
 */
export function partsOf(sheets, { from1904 = false } = {}) {
  const strings = [];
  const formats = [0];
  const cellXml = (cell, address) => {
    if (cell === null) return "";
    const { value, format, type, xml } = typeof cell === "object" ? cell : { value: cell };
    const style = format === undefined ? "" : ` s="${formats.push(format) - 1}"`;
    const kind = type ?? { string: "s", boolean: "b" }[typeof value];
    const stored = typeof value === "string" ? strings.push(value) - 1 : Number(value);
    return `<c r="${address}"${style}${kind ? ` t="${kind}"` : ""}>${xml ?? `<v>${stored}</v>`}</c>`;
  };
  const parts = {};
  const names = Object.keys(sheets);
  for (const [index, sheet] of Object.values(sheets).entries()) {
    const { rows = sheet, hiddenRows = [], after = "" } = sheet;
    const rowXml = (cells, i) =>
      `<row r="${i + 1}"${hiddenRows.includes(i + 1) ? ' hidden="1"' : ""}>${cells.map((cell, column) => cellXml(cell, String.fromCharCode(65 + column) + (i + 1))).join("")}</row>`;
    parts[`xl/worksheets/sheet${index}.xml`] =
      `<worksheet><sheetData>${rows.map(rowXml).join("")}</sheetData>${after}</worksheet>`;
  }
  const custom = formats.map((code, i) =>
    typeof code === "string" ? `<numFmt numFmtId="${164 + i}" formatCode="${escape(code)}"/>` : "",
  );
  const styles = formats.map(
    (code, i) => `<xf numFmtId="${typeof code === "string" ? 164 + i : code}"/>`,
  );
  const listed = names.map(
    (name, i) =>
      `<sheet name="${escape(name)}" state="${sheets[name].state ?? "visible"}" r:id="r${i}"/>`,
  );
  return {
    "_rels/.rels": links([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook><workbookPr date1904="${from1904}"/><sheets>${listed.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": links([
      ...names.map((_, i) => ["worksheet", `worksheets/sheet${i}.xml`]),
      ["sharedStrings", "/xl/sharedStrings.xml"],
      ["styles", "styles.xml"],
    ]),
    "xl/sharedStrings.xml": `<sst>${strings.map((text) => `<si><t>${escape(text)}</t></si>`).join("")}</sst>`,
    "xl/styles.xml": `<styleSheet><numFmts>${custom.join("")}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs>${styles.join("")}</cellXfs></styleSheet>`,
    ...parts,
  };
}

export const zipped = (parts, options) =>
  zipSync(
    Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])),
    options,
  );

export const workbook = (sheets, options) => zipped(partsOf(sheets, options));

export const merged = (...ranges) =>
  `<mergeCells>${ranges.map((range) => `<mergeCell ref="${range}"/>`).join("")}</mergeCells>`;

/** A contents page, two sheets of data, and one that no page should carry. */
export const orchard = {
  Contents: [
    ["Sheet", "Tables"],
    ["Fruit crop", 1],
    ["Prices", 2],
  ],
  "Fruit crop": [
    [],
    [null, "Harvest"],
    [],
    [null, "farm", "tonnes"],
    [null, "Hill", 12.5],
    [null, "Vale", 30],
    [null, "Moor", 7],
  ],
  Prices: [
    ["fruit", "price"],
    ["plum", 3],
  ],
  Staff: [
    ["name", "pay"],
    ["Confidential", 1],
  ],
};
