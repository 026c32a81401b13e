/** The commands that evaluate a program and print something about it. */
import { LimpidError } from "../engine/error.js";
import { toJson } from "../engine/packed.js";
import type { Session } from "../engine/types.js";
import { unpack } from "../engine/value.js";
import { paint } from "../publish/picture.js";
import { Program } from "../publish/program.js";
import { unknown, UsageError } from "./arguments.js";
import type { Arguments } from "./arguments.js";
import { explanationText } from "./explain.js";
import { queries } from "./flags.js";
import { programOptions } from "./options.js";
import { say, sayJson, warn } from "./print.js";
import { valueText } from "./value-text.js";

function inspect(
  args: Arguments,
  work: (session: Session, program: Program) => void | Promise<void>,
): Promise<void> {
  const program = new Program(args.positionals[0] ?? "", programOptions(args));
  return program.use((session) => work(session, program)).finally(() => warn(program.told()));
}

export function run(args: Arguments): Promise<void> {
  return inspect(args, async (session, program) => {
    if (args.has("json")) sayJson(toJson(session.result));
    else say(valueText(unpack(session.result)));
    // The value is the answer whether or not it can be drawn, but its author will want to know.
    await paint(session, program.locale, program.warnings, (painter) => {
      for (const { value, path } of program.charts(painter.result)) {
        if (value.kind === "constructor") painter.check(value, path);
      }
    }).catch((error: unknown) => {
      if (!(error instanceof LimpidError)) throw error;
      program.warnings.push(error);
    });
  });
}

export function query(args: Arguments): Promise<void> {
  const [, word = "", ...paths] = args.positionals;
  const [name] = queries.get(word) ?? [];
  if (!name) throw unknown("query", word, queries.keys());
  const via = args.has("via") ? args.all("via") : undefined;
  if (via && !word.startsWith("linked")) {
    throw new UsageError("--via applies only to linked-inputs and linked-outputs.");
  }
  return inspect(args, async (session) => {
    const found = await session.queryPaths(name, paths, { via, structure: args.has("structure") });
    if (args.has("json")) sayJson(found);
    else say(found.join("\n"));
  });
}

export function explain(args: Arguments): Promise<void> {
  return inspect(args, async (session, program) => {
    const path = args.positionals[1] ?? "";
    if (args.has("json")) sayJson(await session.explain(path));
    else say(await explanationText(session, program, path));
  });
}
