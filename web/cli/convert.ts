import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { loadFromDisk, loadOrExplain } from "../engine/disk.js";
import { textOf } from "../publish/carry.js";
import { translateSpec } from "../publish/spec.js";
import { stemOf } from "../vega-lite/detect.js";
import { UsageError } from "./arguments.js";
import type { Arguments } from "./arguments.js";
import { programOptions } from "./options.js";
import { say, tell } from "./print.js";
import { destinationOf, replaceFile } from "./replace-file.js";

export async function convert(args: Arguments): Promise<void> {
  const [file = ""] = args.positionals;
  const output = args.text("output");
  if (output === undefined) throw new UsageError("Name the program to write: -o OUT.fld.");
  if (!output.endsWith(".fld")) {
    throw new UsageError(`The output's name must end in .fld, unlike "${output}".`);
  }
  const text = textOf(await loadOrExplain(file));
  const destination = await destinationOf(output);
  if (realpathSync(file) === destination)
    throw new UsageError("The output would replace the spec.");

  // A data file is replaced only if it belongs to the program that is being replaced.
  const folder = path.dirname(output);
  const earlier = existsSync(output) ? textOf(await loadOrExplain(output)) : "";
  const isTaken = (name: string) =>
    existsSync(path.join(folder, name)) &&
    (!earlier.includes(JSON.stringify(name)) || text.includes(name));
  const { program, files, warnings } = await translateSpec(file, text, {
    stem: stemOf(path.basename(output)),
    data: programOptions(args).data ?? [],
    read: loadFromDisk,
    nameOf: (input) => path.relative(folder, input).split(path.sep).join("/"),
    isTaken,
  });

  const made = [...files].map(([name, content]) => [path.join(folder, name), content] as const);
  for (const [name, content] of [...made, [output, program]]) await replaceFile(name, content);
  for (const { message } of warnings) tell(`note: ${message}`);
  say(`Wrote ${[output, ...made.map(([name]) => name)].join(", ")}.`);
}
