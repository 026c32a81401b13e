/** What a cell's number stands for, which only its format says. */
import { isoDate } from "../../engine/packed.js";

/** A number is how many digits a code such as 01001 is padded to. */
export type Meaning = "number" | "percent" | "date" | "time" | "duration" | number;

/** The formats that a workbook need not spell out. Those from 27 on are East Asian and Thai. */
export function builtInMeaning(id: number): Meaning {
  const within = (...ranges: [number, number][]) =>
    ranges.some(([low, high]) => id >= low && id <= high);
  if (within([9, 10], [67, 68])) return "percent";
  if (id === 46 || id === 79) return "duration";
  if (within([18, 21], [32, 33], [45, 47], [75, 76], [78, 80])) return "time";
  return within([14, 22], [27, 36], [50, 58], [71, 81]) ? "date" : "number";
}

/** Only the code's first section counts, less its literal text, colours and locale. */
export function meaningOf(code: string): Meaning {
  const bare = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, "");
  const [section = ""] = bare.toLowerCase().split(";");
  if (section.includes("[")) return "duration";
  if (/[dy]|mmm/.test(section)) return "date";
  if (/[hs]/.test(section)) return "time";
  if (/^[^0#?]*m[^0#?]*$/.test(section)) return "date";
  if (section.includes("%")) return "percent";
  return /^0{3,}$/.test(code) ? code.length : "number";
}

const day = 86_400_000;

/** "09:30", or "36:00:05" for a duration. */
function clockText(days: number): string {
  const time = Math.round(Math.abs(days) * day);
  const hours = String(Math.floor(time / 3_600_000)).padStart(2, "0");
  const rest = new Date(time % 3_600_000).toISOString().slice(13, -1);
  return (days < 0 ? "-" : "") + hours + rest.replace(/(:00)?\.000$/, "");
}

/** A count of days from 1900 or from 1904. The first system has a 29 February 1900. */
function dateText(days: number, from1904: boolean): string {
  const before1970 = from1904 ? 24_107 : days > 0 && days < 60 ? 25_568 : 25_569;
  return isoDate(Math.round((days - before1970) * day)).replace("Z", "");
}

/** The text that a number stands for, or nothing if it is a number. */
export function textOf(value: number, meaning: Meaning, from1904: boolean): string | undefined {
  if (meaning === "number" || meaning === "percent") return undefined;
  if (typeof meaning === "number") {
    const digits = String(value);
    return /^\d+$/.test(digits) && digits.length < meaning
      ? digits.padStart(meaning, "0")
      : undefined;
  }
  // Past the year 9999 a spreadsheet shows no date either.
  if (Math.abs(value) > 2_958_465) return undefined;
  // A format may show only the time of a full date.
  if (meaning === "duration" || (meaning === "time" && value < 366)) return clockText(value);
  return dateText(value, from1904);
}
