import { expect, test } from "vitest";
import { watchErrors } from "../support/browser.js";
import { project } from "../support/cli.js";
import { useChromium } from "../support/figures.js";
import { files } from "../support/orchard.js";

const newPage = useChromium();
const ready = 'limpid-figure[state="ready"]';

const article = (head) => `---
title: Markt
author: [Hof, Molkerei]
date: 2024-03-01
${head}
---

\`\`\`limpid
control n = Slider { label: "Faktor", min: 1, max: 3, step: 0.5, value: 1.5 };
control wide = Toggle { label: "Breit" };
\`\`\`

\${control n}: \${n * 10000.5}, \${date 2024 3 2}, \${[1, 2, 3]}.
`;

test("an article reads the same in its language before and after it comes to life", async () => {
  const { output, url } = project({ "a.md": article("lang: de") });
  await output("build a.md -o a.html");
  const still = await newPage({ javaScriptEnabled: false });
  await still.goto(url("a.html"));
  expect(await still.locator(".byline").innerText()).toBe("Hof und Molkerei · 1. März 2024");
  expect(await still.locator('limpid-control[name="wide"]').innerText()).toBe("Breit: aus");
  const before = await still.locator("limpid-slot").allInnerTexts();
  expect(before).toEqual([expect.stringMatching(/^15\.00[01]/), "2. März 2024", "1, 2 und 3"]);

  const page = await newPage();
  const errors = watchErrors(page);
  await page.goto(url("a.html"));
  await page.locator(ready).waitFor();
  for (const [i, text] of before.entries())
    await page.locator("limpid-slot").nth(i).getByText(text).first().waitFor();
  await page.locator("p").getByRole("slider", { name: "Faktor" }).press("End");
  await page.getByText(/^30\.00[12]/).waitFor();
  await page.getByRole("button", { name: "Link kopieren" }).waitFor();
  expect(errors).toEqual([]);
});

test("a page takes a direction, an author's words and a control's value from the command", async () => {
  const { output, url, write } = project({
    ...files,
    "chart.fld": files["chart.fld"].replace("\n", '\ncontrol on = Toggle { label: "On" };\n'),
  });
  write("he.json", JSON.stringify({ ...JSON.parse(await output("words")), save: "שמירה" }));
  await output("build chart.fld -o a.html --lang he --words he.json --set on=true");
  const page = await newPage();
  await page.goto(url("a.html"));
  await page.locator(ready).getByText("שמירה").waitFor();
  expect(await page.locator("html").getAttribute("dir")).toBe("rtl");
  expect(await page.getByLabel("On", { exact: true }).isChecked()).toBe(true);
});

test("an author is warned, with the line, of format's text and of what a chart ignored", async () => {
  const chart = "```limpid\nScatterPlot {\n  points: [{ x: 1, y: 1 }],\n  trend: True }\n```";
  const { limpid, read, serve } = project({
    "a.md": `---\nlang: de\n---\n\${format ",.1f" 1759.5}\n\n${chart}\n`,
  });
  const { stderr } = await limpid("build a.md -o a.html");
  expect(stderr).toMatch(/a\.md:4:\d+: .*localFormat.*a\.md:9:\d+: .*trend/s);
  expect(read("a.html")).not.toMatch(/[“`]trend/);

  const page = await newPage();
  await page.goto((await serve("a.md")).url);
  await page.getByText("2 warnings, which readers will not see").waitFor();
});

test("a function named control is still called", async () => {
  const { output } = project({
    "a.md": "```limpid\nlet control x = x + 1; n = 1;\n```\n${control n}",
  });
  expect(JSON.parse(await output("run a.md --json"))).toEqual({ 1: 2 });
});
