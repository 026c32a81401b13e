/** Turns flags into the options that the engine and the page builder take. */
import type { ColumnType, ControlValues, ReaderOptions } from "../engine/types.js";
import type { PageOptions } from "../publish/build.js";
import type { Binding, Theme } from "../publish/figure-page.js";
import type { ProgramOptions } from "../publish/program.js";
import { isCount, numberOf, UsageError } from "./arguments.js";
import type { Arguments, Setting } from "./arguments.js";
import { readerFlags } from "./flags.js";

function withType(types: ReaderOptions["types"], pair: string): ReaderOptions["types"] {
  const [, column, type] = /^\s*(.+)[=:]\s*(number|text|date|boolean)\s*$/.exec(pair) ?? [];
  if (!column || !type) {
    throw new UsageError(`A type is COLUMN=number, text, date or boolean, not "${pair}".`);
  }
  return {
    ...(typeof types === "object" ? types : {}),
    [column]: type as Exclude<ColumnType, "geometry">,
  };
}

function withOption(options: ReaderOptions, setting: Setting): ReaderOptions {
  const { name, value } = setting;
  switch (name) {
    case "header":
      if (value === "true" || value === "false") return { ...options, header: value === "true" };
      return { ...options, header: numberOf(setting, "a number of rows, or false", isCount) };
    case "skip":
      return { ...options, skip: numberOf(setting, "a number of lines", isCount) };
    case "delimiter":
      return { ...options, delimiter: value === "tab" || value === "\\t" ? "\t" : value };
    case "missing":
      return { ...options, missing: [options.missing ?? [], value].flat() };
    case "type":
      return { ...options, types: withType(options.types, value) };
    case "types":
      return {
        ...options,
        types: value === "text" ? value : value.split(",").reduce(withType, options.types),
      };
    default:
      return { ...options, [name]: value };
  }
}

export function readerOptions(args: Arguments): ReaderOptions {
  return args.settings.filter(({ name }) => name in readerFlags).reduce(withOption, {});
}

/** A reader option belongs to the --data before it, or to every one if it comes first. */
function bindings(args: Arguments): Binding[] {
  const data: Required<Binding>[] = [];
  let common: ReaderOptions = {};
  for (const setting of args.settings) {
    const last = data.at(-1);
    if (setting.name === "data") {
      const [, name, file] = /^([^=]+)=(.+)$/.exec(setting.value) ?? [];
      if (!name || !file) throw new UsageError(`--data must be NAME=FILE, not "${setting.value}".`);
      if (data.some((other) => other.name === name))
        throw new UsageError(`--data binds ${name} twice.`);
      data.push({ name, file, options: common });
    } else if (setting.name in readerFlags) {
      if (last) last.options = withOption(last.options, setting);
      else common = withOption(common, setting);
    }
  }
  const [unused] = data.length === 0 ? Object.keys(common) : [];
  if (unused) {
    throw new UsageError(
      `--${unused} applies to a file given with --data. For a declared dataset, put the option ` +
        'in the declaration: dataset sales = "sales.csv" { dates: "dmy" };',
    );
  }
  return data;
}

/** A name that comes more than once has a list of values. */
function controlValues(args: Arguments): ControlValues {
  const values = new Map<string, string | string[]>();
  for (const pair of args.all("set")) {
    const [, name, value = ""] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (!name) throw new UsageError(`--set must be NAME=VALUE, not "${pair}".`);
    const earlier = values.get(name);
    values.set(name, earlier === undefined ? value : [earlier, value].flat());
  }
  return Object.fromEntries(values);
}

export function programOptions(args: Arguments): ProgramOptions {
  return {
    data: bindings(args),
    imports: args.all("import"),
    controls: controlValues(args),
    lang: args.text("lang"),
    words: args.text("words"),
    seconds: args.number("max-seconds"),
    memoryMb: args.number("max-memory"),
  };
}

export function pageOptions(args: Arguments): PageOptions {
  return {
    title: args.text("title"),
    theme: args.text("theme") as Theme | undefined,
    showData: args.has("show-data"),
    noEdit: args.has("no-edit"),
  };
}
