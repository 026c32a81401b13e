/** How large a workbook may be, besides the limit on what any file unpacks to. */
import { FormatError } from "../packed.js";

export const sizeAdvice = "Save only the sheet that you need, as CSV.";

/** Counting the empty ones before a row's last. It keeps a sheet within the memory of a page. */
export const mostCells = 20_000_000;

export function tooManyCells(): FormatError {
  return new FormatError(
    `the sheet has more than the limit of ${mostCells / 1e6} million cells\n${sizeAdvice}`,
  );
}
