import { existsSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { watchErrors } from "../support/browser.js";
import { project } from "../support/cli.js";
import { expectLiveArticle, expectLiveChart, useChromium } from "../support/figures.js";
import { article, bars, csv, files } from "../support/orchard.js";
import { contentsOf } from "../support/pages.js";

const newPage = useChromium();

describe("a chart's page", () => {
  test("works from disk with no other file, and says that it holds the data", async () => {
    const { output, url } = project(files);
    const printed = await output("build chart.fld -o out/chart.html");
    expect(printed).toContain("contains the whole of each dataset");
    expect(printed).toContain("sales: sales.csv, 3 rows, 3 columns");

    const page = await newPage();
    const errors = watchErrors(page);
    const requests = [];
    page.on("request", (request) => requests.push(request.url()));
    await page.goto(url("out/chart.html"));
    await expectLiveChart(page);
    expect(await page.title()).toBe("Fruit sold");
    expect(page.workers()).toHaveLength(1);
    expect(requests.filter((request) => !/^(blob|data):/.test(request))).toEqual([page.url()]);
    expect(errors).toEqual([]);
  });

  test("works in a sandboxed iframe", async () => {
    const frame = '<iframe sandbox="allow-scripts" src="chart.html" width="900" height="700">';
    const { output, url } = project({ ...files, "host.html": frame });
    await output("build chart.fld -o chart.html");
    const page = await newPage();
    await page.goto(url("host.html"));
    await expectLiveChart(page.frameLocator("iframe"));
  });

  test("shows its chart without JavaScript, within a phone's width", async () => {
    const { output, url } = project(files);
    await output("build chart.fld -o chart.html");
    const page = await newPage({ javaScriptEnabled: false, viewport: { width: 360, height: 700 } });
    await page.goto(url("chart.html"));
    const plums = await page
      .locator('svg [data-path="/stackedBars/2/bars/0"]:visible')
      .boundingBox();
    expect(plums.height).toBeGreaterThan(50);
    expect(plums.x + plums.width).toBeLessThanOrEqual(360);
  });

  test("carries --data, its options and --import, and none of the author's folders", async () => {
    const { output, url, read, at, folder } = project({
      "private/sales.csv": Buffer.from(`junk\n${csv.replace("Apples", "Äpfel")}`, "latin1"),
      "charts/lib/draw.fld": `import "../../lib/none.fld";\nlet picture sales = ${bars};`,
      "lib/none.fld": "let nothing = 0;",
      "charts/chart.fld": "picture sales",
    });
    await output([
      ...[
        "build",
        at("charts/chart.fld"),
        "-o",
        "chart.html",
        "--import",
        at("charts/lib/draw.fld"),
      ],
      ...["--data", `sales=${at("private/sales.csv")}`, "--skip", "1", "--type", "price=text"],
    ]);
    expect(contentsOf(read("chart.html"))).not.toMatch(new RegExp(`${folder}|private/`));
    const page = await newPage();
    await page.goto(url("chart.html"));
    await expectLiveChart(page);
    expect(await page.locator("svg").getByText("Äpfel").count()).toBeGreaterThan(0);
  });

  test("keeps markup in a caption or a cell as text, in the page and the picture", async () => {
    const text = "</script></title><!--<script><img src=x onerror=alert(1)> & $&";
    const { output, url } = project({
      "chart.fld": files["chart.fld"].replace("Fruit sold", () => text),
      "sales.csv": csv.replace("Apples", () => text),
    });
    await output("build chart.fld -o chart.html");
    await output("build chart.fld -o chart.svg");
    const page = await newPage({ javaScriptEnabled: false });
    for (const file of ["chart.html", "chart.svg"]) {
      await page.goto(url(file));
      expect(await page.locator("img, parsererror").count()).toBe(0);
      expect(await page.locator(":root").textContent()).toContain("</script></title>");
    }
    const live = await newPage();
    await live.goto(url("chart.html"));
    await expectLiveChart(live);
    expect(await live.title()).toBe(text);
  });
});

test("a picture is the SVG alone, at the width asked for, and the same each time", async () => {
  const { output, read } = project(files);
  expect(await output("build chart.fld -o a.svg --width 500")).not.toContain("dataset");
  await output("build story.md -o b.svg --width 500");
  expect(read("a.svg")).toMatch(/^<svg [^>]*width="500"/);
  expect(read("a.svg")).toContain("Plums");
  expect(read("a.svg")).not.toMatch(/<script|0\.75/);
  expect(read("b.svg")).toBe(read("a.svg"));
});

describe("an article", () => {
  test("is one graph, from prose to cell to chart", async () => {
    const { output, url } = project(files);
    await output("build story.md -o story.html");
    const page = await newPage();
    const errors = watchErrors(page);
    await page.goto(url("story.html"));
    await expectLiveArticle(page);
    expect(await page.title()).toBe("Market day");
    expect(errors).toEqual([]);
  });

  test("reads in full without JavaScript, with its images and without its comments", async () => {
    const { output, url, read } = project({
      ...files,
      "story.md": `${article}\n<!-- off the record -->\n\n![A dot](img/a%20dot.svg)`,
      "img/a dot.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="12" height="12"/>',
    });
    await output("build story.md -o out/story.html");
    expect(contentsOf(read("out/story.html"))).not.toContain("off the record");
    const page = await newPage({ javaScriptEnabled: false });
    await page.goto(url("out/story.html"));
    expect(await page.locator("article > p").first().innerText()).toBe(
      "We sold 39 pieces of fruit, and 7 were pears.",
    );
    expect(await page.locator("svg:visible [data-path]").count()).toBe(3);
    expect((await page.getByAltText("A dot").boundingBox()).width).toBe(12);
  });

  test.each([
    ["${total}", "${totl}", /^in\/story\.md:8:13.*total/ms],
    ["${total}", "${total +}", /^in\/story\.md:8:20/],
    ["${total}", "${sales}", /^in\/story\.md:8:13.*in a sentence/],
    ["${total}", "${}", /^in\/story\.md:8:13/],
    ["r.sold |", "r.sodl |", /^in\/story\.md:5:\d+.*sold/s],
    ["z: r.sold", "h: r.sold", /^in\/story\.md:1\d:\d+.*\bz\b/],
    ["# Market day", "![](gone.png)", /^in\/story\.md:1:5.*gone\.png.*no such file/],
  ])("with %s as %s fails at the Markdown's line", async (right, wrong, message) => {
    const story = article.replace(right, () => wrong);
    const { limpid } = project({ "in/sales.csv": csv, "in/story.md": story });
    const { status, stderr } = await limpid("build in/story.md -o story.html");
    expect(status).toBe(1);
    expect(stderr).toMatch(message);
  });

  test("from the manual runs as the manual says", async () => {
    const manual = readFileSync(new URL("../../docs/publishing.md", import.meta.url), "utf8");
    const { output, read } = project({
      ...files,
      "article.md": /````md\n(.*?)````/s.exec(manual)[1],
    });
    await output("build article.md -o article.html");
    expect(read("article.html").replace(/<[^>]*>/g, "")).toContain(
      "We sold 39 pieces of fruit, for $16.25.",
    );
    expect(await output("explain article.md /1")).toMatch(/^total = .* = 12 \+ 7 \+ 20 = 39\n/);
  });

  test("needs no code at all", async () => {
    const { output, url } = project({ "a.md": "# Only\n\nwords" });
    await output("build a.md -o a.html");
    const page = await newPage();
    await page.goto(url("a.html"));
    expect(await page.locator("main").innerText()).toBe("Only\n\nwords");
    expect(await page.locator("limpid-figure").count()).toBe(0);
  });
});

describe("a build that fails", () => {
  test("names a malformed chart's field, and leaves the last build alone", async () => {
    const { limpid, read, folder } = project({
      "a.fld": "ScatterPlot { points: [{ x: 1 }] }",
      "a.html": "old",
    });
    const { status, stderr } = await limpid("build a.fld -o a.html");
    expect(status).toBe(1);
    expect(stderr).toMatch(/^a\.fld:1:\d+: .*\by\b/);
    expect(read("a.html")).toBe("old");
    expect(readdirSync(folder)).toEqual(["a.fld", "a.html"]);
  });

  test("does not overwrite one of its inputs", async () => {
    const { limpid, read } = project({ "a.html": "1" });
    expect((await limpid("build a.html -o ./a.html")).stderr).toContain("overwrite");
    expect(read("a.html")).toBe("1");
  });

  test("says why it cannot write", async () => {
    const { limpid, at } = project({ "a.fld": "1", "a.html/inside": "" });
    expect(await limpid("build a.fld -o a.html")).toMatchObject({
      status: 1,
      stderr: "Cannot write a.html: it is a folder.\n",
    });
    expect(existsSync(at("a.html/inside"))).toBe(true);
  });
});
