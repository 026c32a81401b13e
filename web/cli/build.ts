import { existsSync, realpathSync } from "node:fs";
import type { Dataset } from "../engine/types.js";
import { buildPage, buildSvg } from "../publish/build.js";
import { UsageError } from "./arguments.js";
import type { Arguments } from "./arguments.js";
import { pageOptions, programOptions } from "./options.js";
import { count, say, warn } from "./print.js";
import { destinationOf, replaceFile } from "./replace-file.js";

function describe(dataset: Dataset): string {
  const size =
    dataset.kind === "table"
      ? `${count(dataset.rows, "row")}, ${count(dataset.columns.length, "column")}`
      : count(dataset.end - dataset.first, "value");
  const notes = dataset.notes.map((note) => `\n    ${note}`).join("");
  return `  ${dataset.name}: ${dataset.file ? `${dataset.file}, ` : ""}${size}${notes}`;
}

export async function build(args: Arguments): Promise<void> {
  const [file = ""] = args.positionals;
  const output = args.text("output");
  if (output === undefined)
    throw new UsageError("Name the file to write: -o OUT.html or -o OUT.svg.");
  const isPage = /\.html?$/i.test(output);
  if (!isPage && !/\.svg$/i.test(output)) {
    throw new UsageError(`The output's name must end in .html or .svg, unlike "${output}".`);
  }
  const width = args.number("width", "a number of pixels, 200 or more", (n) => n >= 200);
  if (isPage && width)
    throw new UsageError("--width is for .svg: a page fits the reader's window.");

  const destination = await destinationOf(output);
  const onRead = (input: string) => {
    if (existsSync(input) && realpathSync(input) === destination) {
      throw new Error("it is also the output, so building would overwrite it");
    }
  };
  const options = { ...programOptions(args), ...pageOptions(args), width, onRead };
  const { content, datasets, warnings } = await (isPage ? buildPage : buildSvg)(file, options);
  warn(warnings);
  await replaceFile(output, content);

  say(`Wrote ${output} (${Math.ceil(Buffer.byteLength(content) / 1000).toLocaleString("en")} kB).`);
  if (isPage && datasets.length > 0) {
    say("The page contains the whole of each dataset. Any reader can see every row and column of:");
    say(datasets.map(describe).join("\n"));
  }
}
