import { randomBytes } from "node:crypto";
import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { loaderOf, withoutUnusedFiles } from "../../web/playground/project.js";
import { fromFragment, toFragment } from "../../web/playground/share.js";
import { frozenLink } from "./frozen-link.js";

const bytes = (text) => new TextEncoder().encode(text);
const fragmentOf = (plain) => `v1=${deflateSync(plain).toString("base64url")}`;

test("a version 1 link, made once and never again, still opens", async () => {
  expect(await fromFragment(frozenLink.fragment)).toEqual(frozenLink.project);
});

test("any text and any bytes come back as they went", async () => {
  const project = {
    source: '-- 雨 🌧 </script>\r\n"a\\nb"',
    files: [
      { name: 'a "b".csv', bytes: Uint8Array.from({ length: 256 }, (_, i) => i) },
      { name: "empty.csv", bytes: new Uint8Array() },
      { name: "c.json", bytes: bytes("[1]\n") },
    ],
  };
  const fragment = await toFragment(project);
  expect(fragment).toMatch(/^v1=[\w-]+$/);
  expect(await fromFragment(fragment)).toEqual(project);
});

test("a link that is cut short anywhere is called damaged", async () => {
  const { fragment } = frozenLink;
  for (let length = 3; length < fragment.length; length += 7) {
    await expect(fromFragment(fragment.slice(0, length))).rejects.toThrow("damaged");
  }
});

test.each([
  "not JSON\n",
  "null\n",
  '{"source":1,"files":[]}\n',
  '{"source":"","files":[{"name":"a","size":9}]}\nabc',
])("a link that holds %j is called damaged", async (plain) => {
  await expect(fromFragment(fragmentOf(plain))).rejects.toThrow("damaged");
});

test("a link from a later format says so", async () => {
  await expect(fromFragment("v2=abc")).rejects.toThrow("newer Limpid");
});

test("another kind of fragment is not a link", async () => {
  expect(await fromFragment("example=penguins")).toBeUndefined();
});

test("data that no browser would open as a link is refused", async () => {
  const project = { source: "", files: [{ name: "noise.csv", bytes: randomBytes(800_000) }] };
  await expect(toFragment(project)).rejects.toThrow("too large for a link");
});

test("a link takes the files that the program or its modules name, by any path", async () => {
  const project = withoutUnusedFiles({
    source: 'import "./lib.fld";\n-- dataset s = "secret.csv";\ndataset a = "../data/a.csv";\na',
    files: [
      { name: "lib.fld", bytes: bytes('dataset b = "b.csv";') },
      ...["a.csv", "b.csv", "secret.csv"].map((name) => ({ name, bytes: bytes(name) })),
    ],
  });
  expect(project.files.map(({ name }) => name)).toEqual(["lib.fld", "a.csv", "b.csv"]);
  expect(await loaderOf(project)("../data/a.csv")).toEqual(bytes("a.csv"));
});
