import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { root } from "../../scripts/lib/shell.mjs";
import { execute, project } from "../support/cli.js";
import { expectLiveArticle, useChromium } from "../support/figures.js";
import { files } from "../support/orchard.js";

const newPage = useChromium();

const program = `import { evaluate, readTable, LimpidError } from "limpid-viz";
import "limpid-viz/element";

const figure = await evaluate('dataset sales = "sales.csv"; (last sales).sold');
const cells: string[] = await figure.demands([""]);
const { columns } = await readTable({ file: "a.csv", content: "a,b\\n1,2" }, { types: "text" });
console.log(await figure.value(), cells[0], columns[0]?.type, new LimpidError("x").name);

export function onlyChecked() {
  // @ts-expect-error A selection is a list of paths.
  figure.demands(1);
  return document.createElement("limpid-figure").reload();
}
`;

test("the tarball installs in an empty folder and publishes an article", async () => {
  const { folder, url, write } = project({ "package.json": '{ "type": "module" }' });
  const run = async (command, line, cwd = folder) => {
    const { status, stdout, stderr } = await execute(command, line.split(" "), { cwd });
    expect(status, stdout + stderr).toBe(0);
    return stdout;
  };
  // The tests run on a finished build, which packing must not start again.
  await run("npm", `pack --ignore-scripts --pack-destination ${folder}`, root);
  const tarball = readdirSync(folder).find((name) => name.endsWith(".tgz"));
  await run("npm", `install --offline --no-audit --no-fund ./${tarball}`);
  const installed = (name) => path.join(folder, "node_modules/limpid-viz", name);
  expect(readdirSync(installed("site/datasets"))).toContain("penguins.csv");
  expect(readdirSync(installed("site/datasets"))).not.toContain("flights.csv");
  expect(readFileSync(installed("dist/NOTICES.txt"), "utf8")).toMatch(
    /Abseil\s+Apache License.*Emscripten authors.*Rich Felker.*Niels Lohmann\s+Permission/s,
  );
  for (const [name, content] of Object.entries({ ...files, "use.ts": program }))
    write(name, content);

  await run("npx", "--no limpid build story.md -o story.html");
  const page = await newPage();
  await page.goto(url("story.html"));
  await expectLiveArticle(page);

  await run(
    path.join(root, "node_modules/.bin/tsc"),
    "--strict --module nodenext --target es2022 use.ts",
  );
  expect(await run(process.execPath, "use.js")).toBe("20 /sales/2/sold text LimpidError\n");
}, 180_000);
