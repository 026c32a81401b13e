/** The fields that every chart has. */
import { captionFields } from "../base/block.js";
import type { Captions, Context } from "../base/block.js";
import { Cursor, quoted } from "../base/cursor.js";
import { readSize, usualHeight } from "../base/size.js";

export const commonFields: string[] = [
  ...captionFields,
  ...[
    "alt",
    "size",
    "xlabel",
    "ylabel",
    "xaxis",
    "yaxis",
    "tickLabels",
    "colors",
    "legend",
    "rules",
  ],
];

/** For what is drawn as a chart, but has no record of options. */
export const noOptions = new Cursor({ kind: "record", keys: [], values: [], id: 0, end: 0 });

/** What reading a chart needs of its surroundings. */
export type Reader = Pick<Context, "locale" | "warn"> & Partial<Pick<Context, "prepared">>;

/** Refuses a misspelt field, and warns of one that is unlike any that is known. */
export function checkFields(at: Cursor, known: readonly string[], reader: Reader): void {
  for (const name of at.unknownFields(known)) {
    reader.warn(at.need(name).path, `The field ${quoted(name)} is not an option, and was ignored.`);
  }
}

export interface Chart {
  context: Context;
  captions: Captions;
  width: number;
  /** The author's height, if any, and the height to use otherwise. */
  height: number | undefined;
  usualHeight: number;
  rotated: { x: boolean; y: boolean };
  legend: boolean | undefined;
}

export const readCaptions = (at: Cursor): Captions =>
  Object.fromEntries(captionFields.map((name) => [name, at.option(name)?.text()]));

export function readChart(at: Cursor, context: Context): Chart {
  const given = at.option("size");
  if (given) checkFields(given, ["width", "height"], context);
  const size = readSize(at);
  const width = Math.min(context.width, size.width ?? Infinity);
  const rotated = (axis: string): boolean =>
    at.option("tickLabels")?.option(axis)?.choice(["Default", "Rotated"]) === "Rotated";
  return {
    context,
    captions: readCaptions(at),
    width,
    height: size.height,
    usualHeight: usualHeight(width, context.height),
    rotated: { x: rotated("x"), y: rotated("y") },
    legend: at.option("legend")?.flag(),
  };
}
