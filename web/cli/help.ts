import { commands, programFlags, queries, sharedFlags } from "./flags.js";
import type { CommandName, Flags } from "./flags.js";
import { columns } from "./print.js";

function section(title: string, rows: string[][]): string {
  return `${title}:\n${columns(rows).replace(/^/gm, "  ")}`;
}

function flagSection(title: string, flags: Flags): string | false {
  const rows = Object.entries(flags).map(([name, { short, value = "", help }]) => [
    `${short ? `-${short}, ` : ""}--${name} ${typeof value === "string" ? value : value.join("|")}`,
    help,
  ]);
  return rows.length > 0 && section(title, rows);
}

export function generalHelp(): string {
  const rows = Object.entries(commands).map(([name, { usage, summary }]) => [
    `${name} ${usage}`,
    summary,
  ]);
  return [
    "Limpid makes charts that show their working.",
    "Usage: limpid COMMAND [ARGUMENTS] [OPTIONS]",
    section("Commands", rows),
    flagSection("Options for commands that take a program", programFlags),
    flagSection("Other options", {
      json: { help: "Print JSON (run, query, explain, table)" },
      help: { short: "h", help: "Show this, or after a command all of its options" },
      version: { short: "v", help: "Show the version" },
    }),
  ].join("\n\n");
}

export function commandHelp(name: CommandName): string {
  const { usage, summary, flags, example } = commands[name];
  const { program, reader } = sharedFlags(name);
  return [
    `Usage: limpid ${name} ${usage} [OPTIONS]`,
    `${summary}.`,
    name === "build" &&
      "Without --trim, a page contains the whole of each dataset, not only the part that is drawn.",
    name === "query" &&
      section(
        "Queries",
        [...queries].map(([query, [, help]]) => [query, help]),
      ),
    flagSection("Options", { ...flags, ...program }),
    flagSection(
      program.data
        ? "Reader options (for the --data before them, or else for all)"
        : "Reader options",
      reader,
    ),
    `Example:\n  limpid ${name} ${example}`,
  ]
    .filter(Boolean)
    .join("\n\n");
}
