import { once } from "node:events";
import { renameSync } from "node:fs";
import { get } from "node:http";
import { expect, test } from "vitest";
import { project } from "../support/cli.js";
import { expectLiveArticle, expectLiveChart, useChromium } from "../support/figures.js";
import { article, chart, csv, files } from "../support/orchard.js";

const newPage = useChromium();

/** Sends the path as it is, which fetch would tidy first. */
async function statusOf(url, path, headers) {
  const [response] = await once(get(url, { path, headers }), "response");
  response.resume();
  return response.statusCode;
}

async function show(folder, line) {
  const server = await folder.serve(line);
  const page = await newPage();
  await page.goto(server.url);
  return {
    server,
    page,
    sees: (text) => page.getByText(text).locator("visible=true").first().waitFor(),
  };
}

test("a chart follows its program and its data, and shows a mistake until it is mended", async () => {
  const folder = project(files);
  const { server, page, sees } = await show(folder, "chart.fld");
  await expectLiveChart(page);

  // As many editors save: a new file takes the old one's name.
  folder.write("draft", csv.replace("Plums", "Quinces"));
  renameSync(folder.at("draft"), folder.at("sales.csv"));
  await sees("Quinces");

  folder.write("chart.fld", chart.replace("r.sold", "r.slod"));
  await sees(/chart\.fld:4:\d+/);
  expect(await page.locator("limpid-figure").getAttribute("state")).toBe("error");
  await expect.poll(() => server.stderr).toMatch(/chart\.fld:4:\d+/);

  folder.write("chart.fld", chart.replace("Fruit sold", "Mended"));
  await sees("Mended");
  expect(await page.locator("limpid-figure").getAttribute("show-data")).not.toBeNull();
});

test("a missing file is shown, and picked up when it appears, even from another folder", async () => {
  const folder = project({ "in/chart.fld": chart.replace("sales.csv", "../data/sales.csv") });
  const { page, sees } = await show(folder, "in/chart.fld");
  await sees(/data\/sales\.csv/);
  folder.write("data/sales.csv", csv);
  await sees("Plums");
  await expectLiveChart(page);
});

test("an article follows its prose, and shows a mistake at its line", async () => {
  const folder = project(files);
  const { page, sees } = await show(folder, "story.md");
  await expectLiveArticle(page);
  folder.write("story.md", article.replace("{total}", "{totl}"));
  await sees(/story\.md:8:13/);
  await sees("pieces of fruit");
  await page.reload();
  await sees(/story\.md:8:13/);
  folder.write("story.md", article.replace("pieces", "kilos"));
  await sees("kilos of fruit");
});

test("only the figure's own files are served, and only to loopback's names", async () => {
  const folder = project({
    "in/chart.fld": chart,
    "in/sales.csv": csv,
    "in/notes.txt": "",
    "above.txt": "",
  });
  const { url } = await folder.serve("in/chart.fld");
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  for (const path of ["/", "/chart.fld", "/sales.csv"]) expect(await statusOf(url, path)).toBe(200);
  for (const path of [
    "/notes.txt",
    "/../above.txt",
    "/%2e%2e%2fabove.txt",
    `/${folder.at("above.txt")}`,
  ]) {
    expect(await statusOf(url, path), path).toBe(404);
  }
  expect(await statusOf(url, "/%")).toBe(400);
  expect(await statusOf(url, "/sales.csv", { host: "example.org" })).toBe(403);

  folder.write("in/chart.fld", "1");
  expect(await statusOf(url, "/sales.csv")).toBe(404);
});

test("with no file it serves the gallery, and nothing above it", async () => {
  const { url } = await project().serve();
  expect(await (await fetch(url)).text()).toContain("<limpid-figure");
  expect(await statusOf(url, "/../package.json")).toBe(404);
});

test("a port in use or a missing program is a fault", async () => {
  const folder = project(files);
  const { port } = new URL((await folder.serve("chart.fld")).url);
  expect(await folder.limpid(`serve chart.fld --port ${port}`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("in use"),
  });
  expect(await folder.limpid("serve absent.fld")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Cannot read absent.fld"),
  });
});
