import { existsSync, realpathSync } from "node:fs";
import { buildPage, buildSvg } from "../publish/build.js";
import { UsageError } from "./arguments.js";
import type { Arguments } from "./arguments.js";
import { contents } from "./contents.js";
import { pageOptions, programOptions } from "./options.js";
import { say, warn } from "./print.js";
import { destinationOf, replaceFile } from "./replace-file.js";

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
  const trim = args.has("trim");
  const options = { ...programOptions(args), ...pageOptions(args), width, trim, onRead };
  const built = await (isPage ? buildPage : buildSvg)(file, options);
  warn(built.warnings);
  await replaceFile(output, built.content);

  const kilobytes = Math.ceil(Buffer.byteLength(built.content) / 1000);
  say(`Wrote ${output} (${kilobytes.toLocaleString("en")} kB).`);
  if (isPage) say(contents(built).join("\n"));
}
