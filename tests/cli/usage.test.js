import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { commands } from "../../web/cli/flags.js";
import { commandHelp } from "../../web/cli/help.js";
import { project } from "../support/cli.js";

const read = (file) => readFileSync(new URL(`../../${file}`, import.meta.url), "utf8");

test("--version prints the package's version", async () => {
  expect(await project().output("--version")).toBe(`${JSON.parse(read("package.json")).version}\n`);
});

test("--help lists the commands, and a command's help its options", async () => {
  const { output } = project();
  const help = await output("--help");
  for (const name of Object.keys(commands)) expect(help).toMatch(new RegExp(`^  ${name} `, "m"));
  expect(await output("query --help")).toContain("linked-outputs");
  expect(await output("help build")).toContain("whole of each dataset");
});

test("the manual has every option", () => {
  const manual = read("docs/cli.md");
  const flags = Object.keys(commands).flatMap((name) => commandHelp(name).match(/--[a-z-]+/g));
  expect(flags.filter((flag) => !manual.includes(flag))).toEqual([]);
});

test.each([
  ["", "Usage: limpid COMMAND"],
  ["biuld a.fld", "no command biuld. Did you mean build?"],
  ["run", "Usage: limpid run PROGRAM"],
  ["run a.fld b.fld", 'Unexpected argument "b.fld"'],
  ["run a.fld --jsno", "no option --jsno. Did you mean --json?"],
  ["run a.fld --constructor", "no option --constructor"],
  ["run a.fld --json=yes", "--json takes no value"],
  ["run a.fld --data --json", "--data needs a value"],
  ["run a.fld --data sales.csv", "--data must be NAME=FILE"],
  ["run a.fld --data a=x.csv --data a=y.csv", "binds a twice"],
  ["run a.fld --max-seconds soon", '--max-seconds must be a positive number, not "soon"'],
  ["run a.fld --dates dmy", "applies to a file given with --data"],
  ["query a.fld demand /0", "no query demand. Did you mean demands?"],
  ["query a.fld demands /0 --via /1", "--via applies only to linked-"],
  ["table a.csv --dates ydm", '--dates must be "dmy" or "mdy" or "ymd"'],
  ["table a.csv --type zip=words", "A type is COLUMN="],
  ["build a.fld", "Name the file to write"],
  ["build a.fld -o a.png", "must end in .html or .svg"],
  ["serve a.fld --port 70000", "--port must be a port"],
])("limpid %s is wrong usage", async (line, message) => {
  const { status, stdout, stderr } = await project().limpid(line);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain(message);
});
