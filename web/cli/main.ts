#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { packageFile } from "../engine/disk.js";
import { LimpidError } from "../engine/error.js";
import { Arguments, unknown, UsageError } from "./arguments.js";
import { build } from "./build.js";
import { convert } from "./convert.js";
import { commands, isCommand } from "./flags.js";
import type { CommandName } from "./flags.js";
import { commandHelp, generalHelp } from "./help.js";
import { explain, query, run } from "./inspect.js";
import { say, tell } from "./print.js";
import { serve } from "./serve.js";
import { table } from "./table.js";
import { words } from "./words.js";

const actions: Record<CommandName, (args: Arguments) => Promise<void>> = {
  run,
  query,
  explain,
  table,
  words,
  serve,
  build,
  convert,
};

function version(): string {
  return (JSON.parse(readFileSync(packageFile("package.json"), "utf8")) as { version: string })
    .version;
}

async function main([first, ...rest]: string[]): Promise<void> {
  if (first === undefined) throw new UsageError(generalHelp());
  if (["--version", "-v", "-V"].includes(first)) {
    say(version());
  } else if (["--help", "-h", "help"].includes(first)) {
    const [topic = ""] = rest;
    say(isCommand(topic) ? commandHelp(topic) : generalHelp());
  } else if (isCommand(first)) {
    const args = new Arguments(first, rest);
    if (args.has("help")) say(commandHelp(first));
    else await actions[first](args);
  } else if (first.startsWith("-")) {
    throw new UsageError(`A command must come before ${first}.`);
  } else {
    throw unknown("command", first, Object.keys(commands));
  }
}

function report(error: unknown, command = ""): void {
  const message = error instanceof Error ? error.message : String(error);
  process.exitCode = error instanceof UsageError ? 2 : 1;
  if (error instanceof LimpidError) tell(message);
  else if (!(error instanceof UsageError)) tell(`Limpid failed unexpectedly: ${message}`);
  else tell(`${message}\n\nSee limpid ${isCommand(command) ? command : "COMMAND"} --help.`);
}

// A reader such as `head` may close the pipe once it has seen enough.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") report(new LimpidError(`Cannot print the result: ${error.message}`));
  process.exit();
});

await main(process.argv.slice(2)).catch((error: unknown) => report(error, process.argv[2]));
