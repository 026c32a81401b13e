import { describe, expect, test } from "vitest";
import { accessibilityFaults, figuresReady, siteFiles, useSite } from "./support.js";

const visit = useSite();
const pages = [...siteFiles.keys()].filter((name) => name.endsWith(".html"));
const phone = { width: 360, height: 740 };

test("every link within the site leads to a file, and to a place in it", () => {
  const base = "https://site.invalid/top/";
  const broken = pages.flatMap((name) => {
    const addresses = String(siteFiles.get(name)).matchAll(
      /<\w[^<>]* (?:href|src|srcset)="([^"]*)"/g,
    );
    return Array.from(addresses, ([, address]) => address)
      .filter((address) => {
        if (/^\w+:/.test(address)) return false;
        const [file, anchor] = new URL(address, base + name).href.slice(base.length).split("#");
        const target = siteFiles.get(file);
        const isPlace = anchor && !anchor.includes("=");
        return !target || (isPlace && !target.includes(`id="${decodeURIComponent(anchor)}"`));
      })
      .map((address) => `${name}: ${address}`);
  });
  expect(broken).toEqual([]);
});

describe.each(pages)("%s", (name) => {
  // Pages take turns, so that each kind is seen in both themes without doubling the time.
  const colorScheme = pages.indexOf(name) % 2 ? "dark" : "light";

  test(`works under a sub-path, passes axe-core in ${colorScheme} and fits a phone`, async () => {
    const page = await visit(name, { colorScheme });
    await figuresReady(page);
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.setViewportSize(phone);
    await expect
      .poll(() => page.evaluate(() => document.documentElement.scrollWidth))
      .toBe(phone.width);
  });
});

test("an example shows its source and credits, and leads to the playground", async () => {
  const page = await visit("index.html");
  await page.getByRole("link", { name: "Linked charts" }).click();
  expect(await page.locator(".listing").textContent()).toContain("groupBy (fun r -> r.year)");
  expect(await page.locator(".credit").textContent()).toContain("Energy Information");
  await page.getByRole("link", { name: "Edit in the playground" }).click();
  await page.locator('[data-path="/share/points/16"]').waitFor();
});

test("the story reads in full without JavaScript", async () => {
  const page = await visit("examples/story.html", { javaScriptEnabled: false });
  expect(await page.locator("article").innerText()).toContain("By 2017 they made 38.8%");
  expect(await page.locator("article svg").count()).toBeGreaterThan(1);
});
