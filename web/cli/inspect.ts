/** The commands that evaluate a program and print something about it. */
import { LimpidError } from "../engine/error.js";
import { formula, formulaText } from "../engine/formula.js";
import type { Term } from "../engine/formula.js";
import { toJson } from "../engine/packed.js";
import type { Explanation, Session } from "../engine/types.js";
import { unpack } from "../engine/value.js";
import { paint } from "../publish/picture.js";
import { Program } from "../publish/program.js";
import { unknown, UsageError } from "./arguments.js";
import type { Arguments } from "./arguments.js";
import { queries } from "./flags.js";
import { programOptions } from "./options.js";
import { columns, say, sayJson, warn } from "./print.js";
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

const mostSteps = 12;

/** The formula, then any parts that it sums up, and the cells that it quotes. */
function explanationText(explanation: Explanation): string {
  const cells = new Map<string, string>();
  const steps: string[] = [];
  const visit = (term: Term) => {
    const { input, args, terms } = term.explanation;
    if (input !== undefined) cells.set(input, formulaText(term.explanation));
    if (
      term.closed &&
      terms &&
      term.explanation !== explanation &&
      args &&
      steps.length < mostSteps
    ) {
      steps.push(formulaText(term.explanation));
    }
    for (const part of term.parts) if (typeof part !== "string") visit(part);
  };
  visit(formula(explanation));
  const key = columns([...cells].map(([path, value]) => [value, path]));
  return [formulaText(explanation), ...steps, key]
    .filter(Boolean)
    .join("\n")
    .replaceAll("\n", "\n  ");
}

export function explain(args: Arguments): Promise<void> {
  return inspect(args, async (session) => {
    const explanation = await session.explain(args.positionals[1] ?? "");
    if (args.has("json")) sayJson(explanation);
    else say(explanationText(explanation));
  });
}
