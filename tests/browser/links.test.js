import { describe, expect, test } from "vitest";
import { articleOf, bar, files as fixtures, harvest } from "./fixtures.js";
import { at, expectLit, expectText, inView, reaches, reloaded, usePages } from "./harness.js";

const open = usePages();
const pinned = '[data-pinned="primary"]';
const queryOf = (page) => expect.poll(() => new URL(page.url()).search);

/** Written by the first version of the format. It must open like this for ever. */
const frozen =
  "?limpid=1&limpid.farm=Birch&limpid.from=2022&limpid.pears=true" +
  "&limpid:mark=/stackedBars/1/bars/0/z~lhzkng&limpid:cell=/orchard/0/trees~1pvs8mc";

async function visit(page, url) {
  await page.goto(url);
  await reaches(page.locator("limpid-figure").first(), "ready");
}

describe("the address", () => {
  test("follows the controls and pins, beside the host's own query, anchor and history", async () => {
    const page = await open(harvest('link show-data rows="all"'), { query: "?a=b%20c#/route" });
    const length = await page.evaluate(
      () => (history.replaceState({ own: 1 }, ""), history.length),
    );
    await page.getByLabel("Farm", { exact: true }).selectOption("Birch");
    await page.getByRole("slider").fill("2022");
    await page.getByLabel("Count pears").check();
    await queryOf(page).toContain("pears=true");
    await at(page, bar(1)).click();
    await at(page, "/orchard/0/trees").click({ modifiers: ["Shift"] });
    await queryOf(page).toBe(frozen.replace("?", "?a=b%20c&"));
    expect(await page.evaluate(() => [location.hash, history.length, history.state])).toEqual([
      "#/route",
      length,
      { own: 1 },
    ]);
    await page.getByRole("button", { name: "Clear" }).click();
    await page
      .locator("limpid-figure")
      .evaluate((figure) => figure.setControls({ farm: null, from: null, pears: null }));
    await queryOf(page).toBe("?a=b%20c");
  });

  test("restores them, and shows a cited cell that the figure does not use", async () => {
    const page = await open(harvest("link"), { query: frozen });
    expect(await page.getByLabel("Farm", { exact: true }).inputValue()).toBe("Birch");
    await expectLit(page, pinned, [bar(1), "/orchard/0/trees"]);
    expect(await at(page, bar(1)).getAttribute("aria-label")).toMatch(/2023.*37/);
    expect(await page.locator(".notice").textContent()).toBe("");
  });

  test("is neither read nor written without `link`", async () => {
    const page = await open(harvest(), { query: frozen });
    await at(page, bar(0)).click();
    await expectLit(page, pinned, [bar(0)]);
    expect(await page.getByRole("slider").inputValue()).toBe("2021");
    expect(new URL(page.url()).search).toBe(frozen);
    expect(await page.getByRole("button", { name: "Copy link" }).count()).toBe(0);
  });

  test("is left alone, with a warning, if the add-on does not load", async () => {
    const files = { "limpid-link.js": undefined };
    const page = await open(harvest("link"), { query: frozen, files, allow: /404/ });
    expect((await reloaded(page)).warnings[0].message).toContain("limpid-link.js");
    expect(await page.getByRole("slider").inputValue()).toBe("2021");
  });

  test("holds several figures, and a link scrolls to the one last pinned", async () => {
    const gap = '<p style="height: 4000px"></p>';
    const page = await open(harvest("link") + gap + harvest('link id="far"'));
    await at(page.locator("limpid-figure").first(), bar(0)).click();
    const far = page.locator("#far");
    await far.scrollIntoViewIfNeeded();
    await at(far, bar(2)).click();
    await queryOf(page).toMatch(/limpid:mark=.stackedBars.0.*limpid-far:mark=.stackedBars.2/);
    const url = page.url();
    await page.goto("about:blank");
    await visit(page, url);
    await expectLit(page, pinned, [bar(0), bar(2)]);
    await expect.poll(() => inView(at(far, bar(2)))).toBe(true);
  });
});

describe("what no longer fits", () => {
  test.each([
    ["a revised number", "Birch,2023,31", "Birch,2023,32", ["/orchard/0/trees"]],
    ["a revised row", "Ash,2021,10", "Ash,2020,10", [bar(1)]],
  ])("%s is not pinned, and the reader is told", async (_, was, now, kept) => {
    const files = { "orchard.csv": fixtures["orchard.csv"].replace(was, now) };
    const page = await open(harvest("link"), { query: frozen, files });
    await expectLit(page, pinned, kept);
    await expectText(page.locator(".notice")).toMatch(/changed or gone/);
  });

  test.each([
    [frozen.replace("Birch", "<i>Elm"), /asks for Farm: <i>Elm,/, "2022"],
    [`${frozen}&limpid.old=3`, /asks for old: 3,/, "2022"],
    [frozen.replace("limpid=1", "limpid=2"), /cannot read/, "2021"],
    ["?limpid=1&limpid:mark=/stackedBars/0-99999999999~x&limpid:cell=%", /changed or gone/, "2021"],
  ])("%s", async (query, notice, from) => {
    const page = await open(harvest("link"), { query });
    await expectText(page.locator(".notice")).toMatch(notice);
    expect(await page.getByRole("slider").inputValue()).toBe(from);
    await page.getByRole("button", { name: "Dismiss" }).click();
    expect(await page.locator(".notice").textContent()).toBe("");
  });
});

describe("copying a link", () => {
  const { markup, files } = articleOf(
    ['dataset rain = "rain.csv";', "sum [r.mm | r <- take 2 rain]"],
    `<p style="height: 3000px"></p><p>It was <limpid-slot section="1" inline></limpid-slot> mm.
      <a href="#note">Note</a></p><p style="height: 3000px"></p><p id="note">A footnote.</p>`,
    "link",
  );

  test("cites a number in prose, whatever footnotes the reader has followed", async () => {
    const permissions = ["clipboard-read", "clipboard-write"];
    const page = await open(markup, { files, permissions });
    await page.getByRole("link").click();
    await at(page, "/1").click();
    await queryOf(page).toContain("limpid:mark=/1~");
    await page.getByRole("button", { name: "Copy link" }).click();
    await expectText(page.locator("[aria-live]")).toBe("Link copied");
    const link = await page.evaluate(() => navigator.clipboard.readText());
    await page.goBack();
    await expect.poll(() => page.url()).toBe(link);
    await page.getByRole("link").click();
    expect(page.url()).toBe(`${link}#note`);
    await page.goto("about:blank");
    await visit(page, link);
    await expectLit(page, pinned, ["/1"]);
    expect(await inView(at(page, "/1"))).toBe(true);
  });

  test("shows the link where the clipboard is closed", async () => {
    const head = "<script>delete Navigator.prototype.clipboard</script>";
    const page = await open(harvest("link"), { head });
    await page.getByRole("button", { name: "Copy link" }).click();
    expect(await page.getByLabel("Copy this link:").inputValue()).toContain("limpid.farm=Ash");
  });
});
