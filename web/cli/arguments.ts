import { parseArgs } from "node:util";
import { commands, sharedFlags } from "./flags.js";
import type { CommandName, Flags } from "./flags.js";

/** The command was called wrongly, as opposed to a fault in what it was given to read. */
export class UsageError extends Error {}

function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const replace = (row[j] ?? 0) + (a[i] === b[j] ? 0 : 1);
      next.push(Math.min(replace, (row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1));
    }
    row = next;
  }
  return row[b.length] ?? 0;
}

export function unknown(what: string, name: string, known: Iterable<string>): UsageError {
  const [nearest] = [...known]
    .filter((other) => distance(name, other) <= 2)
    .sort((a, b) => distance(name, a) - distance(name, b));
  return new UsageError(
    `There is no ${what} ${name}.${nearest ? ` Did you mean ${nearest}?` : ""}`,
  );
}

export interface Setting {
  name: string;
  value: string;
}

export function numberOf(
  { name, value }: Setting,
  wanted: string,
  fits: (n: number) => boolean,
): number {
  const number = value.trim() === "" ? NaN : Number(value);
  if (Number.isFinite(number) && fits(number)) return number;
  throw new UsageError(`--${name} must be ${wanted}, not "${value}".`);
}

export const isCount = (n: number): boolean => Number.isInteger(n) && n >= 0;

export class Arguments {
  readonly positionals: string[] = [];
  /** The flags in the order given, which matters to reader options. */
  readonly settings: Setting[] = [];

  constructor(command: CommandName, args: string[]) {
    const { flags: own, arity, usage } = commands[command];
    const { program, reader } = sharedFlags(command);
    const flags: Flags = { ...own, ...program, ...reader, help: { short: "h", help: "" } };
    const options = Object.fromEntries(
      Object.entries(flags).map(([name, { value, short }]) => [
        name,
        { type: value ? "string" : "boolean", ...(short && { short }) } as const,
      ]),
    );
    // Not strict, so that the messages are ours and `--missing -99` needs no equals sign.
    for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
      if (token.kind === "positional") this.positionals.push(token.value);
      if (token.kind !== "option") continue;
      const { name, rawName, value } = token;
      const flag = Object.hasOwn(flags, name) ? flags[name] : undefined;
      if (!flag)
        throw unknown(
          "option",
          rawName,
          Object.keys(flags).map((known) => `--${known}`),
        );
      const tookNextFlag = !token.inlineValue && /^--[a-z]/.test(value ?? "");
      if (flag.value && (value === undefined || tookNextFlag)) {
        throw new UsageError(`${rawName} needs a value.`);
      }
      if (!flag.value && value !== undefined) throw new UsageError(`${rawName} takes no value.`);
      if (typeof flag.value === "object" && !flag.value.includes(value ?? "")) {
        const choices = flag.value.map((choice) => `"${choice}"`).join(" or ");
        throw new UsageError(`${rawName} must be ${choices}, not "${value ?? ""}".`);
      }
      this.settings.push({ name, value: value ?? "" });
    }

    if (this.has("help")) return;
    const [fewest, most] = arity;
    if (this.positionals.length < fewest) throw new UsageError(`Usage: limpid ${command} ${usage}`);
    const extra = this.positionals[most];
    if (extra !== undefined) throw new UsageError(`Unexpected argument "${extra}".`);
  }

  all(name: string): string[] {
    return this.settings.filter((setting) => setting.name === name).map(({ value }) => value);
  }

  text(name: string): string | undefined {
    return this.all(name).at(-1);
  }

  has(name: string): boolean {
    return this.all(name).length > 0;
  }

  number(
    name: string,
    wanted = "a positive number",
    fits = (n: number) => n > 0,
  ): number | undefined {
    const value = this.text(name);
    return value === undefined ? undefined : numberOf({ name, value }, wanted, fits);
  }
}
