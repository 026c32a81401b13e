/** Every flag and command, once, for parsing and for `--help`. */
import type { QueryName } from "../engine/types.js";

export interface Flag {
  /** What stands for its value in the help, or its choices. Without it, it takes no value. */
  value?: string | readonly string[];
  short?: string;
  help: string;
}

export type Flags = Record<string, Flag>;

const json: Flags = { json: { help: "Print JSON" } };

export const programFlags: Flags = {
  data: { value: "NAME=FILE", help: "Bind a dataset, over any declaration (repeatable)" },
  import: { value: "MODULE", help: "Evaluate a module before the program (repeatable)" },
  set: {
    value: "NAME=VALUE",
    help: "Give a control a value (repeatable, also for several choices)",
  },
  lang: { value: "TAG", help: "The language of numbers, dates and the figure's words, such as de" },
  "max-seconds": { value: "N", help: "The time limit" },
  "max-memory": { value: "MB", help: "The memory limit" },
};

export const readerFlags: Flags = {
  header: { value: "N", help: "How many rows the header has; 0 or false for none" },
  skip: { value: "N", help: "Lines to pass over before the table" },
  delimiter: { value: "CHAR", help: 'What separates cells; "tab" for a tab' },
  decimal: { value: [".", ","], help: "The decimal mark" },
  dates: { value: ["dmy", "mdy", "ymd"], help: "The order of day, month and year" },
  encoding: { value: "NAME", help: "Such as utf-8, utf-16le or windows-1252" },
  missing: { value: "TEXT", help: "Another mark for a missing cell (repeatable)" },
  type: { value: "COLUMN=TYPE", help: "number, text, date or boolean (repeatable)" },
  types: { value: "text", help: "Keep every cell as typed" },
  shape: {
    value: ["table", "value", "features"],
    help: "Read JSON as a table, as written, or as a map",
  },
  sheet: { value: "NAME", help: "A workbook's sheet, by name or number" },
  object: { value: "NAME", help: "The TopoJSON object that holds the features" },
};

const pageFlags: Flags = {
  title: { value: "TEXT", help: "The page's title" },
  theme: { value: ["light", "dark"], help: "A page otherwise follows the reader's setting" },
  words: { value: "FILE", help: "Your own translation of the figure's words" },
  "show-data": { help: "Start with the data pane open" },
  "no-edit": { help: "Do not let readers try other values in cells" },
};

export const queries = new Map<string, [QueryName, string]>([
  ["demands", ["demands", "outputs -> the inputs that they use"]],
  ["demanded-by", ["demandedBy", "inputs -> the outputs that use them"]],
  ["only-for", ["onlyFor", "outputs -> the inputs that no other output uses"]],
  ["suffices", ["suffices", "inputs -> the outputs that use no other input"]],
  ["linked-inputs", ["linkedInputs", "inputs -> the inputs used along with them"]],
  ["linked-outputs", ["linkedOutputs", "outputs -> the outputs that share an input with them"]],
  ["influences", ["influences", "outputs -> every input that could change them"]],
  ["influenced-by", ["influencedBy", "inputs -> every output that they could change"]],
]);

export interface Command {
  usage: string;
  summary: string;
  /** The fewest and the most arguments. */
  arity: [number, number];
  flags: Flags;
  /** A program by default. That decides which shared flags it has. */
  takes?: "data" | "nothing";
  example: string;
}

export const commands = {
  run: {
    usage: "PROGRAM",
    summary: "Print a program's result",
    arity: [1, 1],
    flags: json,
    example: "chart.fld --data sales=sales.csv --json",
  },
  query: {
    usage: "PROGRAM QUERY PATH...",
    summary: "List what parts of the result or the data are linked to",
    arity: [3, Infinity],
    flags: {
      ...json,
      via: { value: "PATH", help: "Link only through these paths (repeatable)" },
      structure: { help: "Let records, constructors and list cells take part" },
    },
    example: "chart.fld demands /plots/0/points/4/y",
  },
  explain: {
    usage: "PROGRAM PATH",
    summary: "Show how one value was computed",
    arity: [2, 2],
    flags: json,
    example: "chart.fld /plots/0/points/4/y",
  },
  words: {
    usage: "[LANGUAGE]",
    summary: "Print the figure's own words as JSON, to translate or change",
    arity: [0, 1],
    flags: {},
    takes: "nothing",
    example: "> italian.json",
  },
  table: {
    usage: "FILE",
    summary: "Show how a data file is read",
    arity: [1, 1],
    flags: { ...json, rows: { value: "N", help: 'How many rows to show, or "all" (20)' } },
    takes: "data",
    example: "sales.csv --dates dmy --type zip=text",
  },
  serve: {
    usage: "[PROGRAM | ARTICLE.md]",
    summary: "Preview in a browser, reloading on save; the gallery by default",
    arity: [0, 1],
    flags: {
      port: { value: "N", short: "p", help: "The port on 127.0.0.1; 0 for any that is free" },
      ...pageFlags,
    },
    example: "article.md",
  },
  build: {
    usage: "PROGRAM | ARTICLE.md -o OUT",
    summary: "Write one self-contained HTML page, or an SVG picture",
    arity: [1, 1],
    flags: {
      output: { value: "OUT", short: "o", help: "A name that ends in .html or .svg" },
      ...pageFlags,
      trim: { help: "Publish only the cells that the figure needs" },
      width: { value: "PIXELS", help: "The width of an SVG picture" },
    },
    example: "article.md -o article.html",
  },
  convert: {
    usage: "SPEC.vl.json -o OUT.fld",
    summary: "Write a Vega-Lite or Altair chart as a program",
    arity: [1, 1],
    flags: {
      output: {
        value: "OUT",
        short: "o",
        help: "The program. Inline data goes in files beside it",
      },
      data: { value: "NAME=FILE", help: "Read this file in place of a URL (repeatable)" },
    },
    takes: "nothing",
    example: "chart.vl.json -o chart.fld",
  },
} satisfies Record<string, Command>;

export type CommandName = keyof typeof commands;

export function isCommand(name: string): name is CommandName {
  return Object.hasOwn(commands, name);
}

/** The flags of a command that others have too: those for a program, and those for a data file. */
export function sharedFlags(name: CommandName): { program: Flags; reader: Flags } {
  const { takes }: Command = commands[name];
  return { program: takes ? {} : programFlags, reader: takes === "nothing" ? {} : readerFlags };
}
