import { readdirSync, readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { evaluate } from "../../dist/index.js";
import { answered } from "./script.js";

const folder = fileURLToPath(new URL(".", import.meta.url));
const scripts = readdirSync(folder, { recursive: true }).filter(
  (file) => file.endsWith(".fld") && !file.startsWith("files/"),
);

const load = (path) =>
  readFile(folder + path).catch(() => Promise.reject(new Error("no such file")));

test.each(scripts.sort())("%s", async (file) => {
  const script = readFileSync(folder + file, "utf8");
  await expect(await answered(script, file, load)).toMatchFileSnapshot(folder + file);

  // However that ended, the same engine runs the next program.
  const next = await evaluate("6 * 7");
  expect(await next.value()).toBe(42);
  await next.dispose();
});
