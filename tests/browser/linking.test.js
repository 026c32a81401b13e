import { describe, expect, test } from "vitest";
import { article, inline, orchard, rain } from "./fixtures.js";
import {
  at,
  centre,
  drag,
  engineCalls,
  expectLit,
  expectText,
  paths,
  reaches,
  usePages,
} from "./harness.js";

const open = usePages();
const mm = (...rows) => rows.map((row) => `/rain/${row}/mm`);
const segment = (year, farm) => `/bars/stackedBars/${year}/bars/${farm}`;

describe("hovering", () => {
  test("a cell lights the marks it feeds and the cells used along with it", async () => {
    const page = await open(rain);
    await at(page, "/rain/6/mm").hover();
    await expectLit(page, '[data-hover="primary"]', mm(6));
    // No day lights: a cell's links run through the y that it feeds, not through the whole point.
    await expectLit(page, '[data-hover="linked"]', [
      "/plots/0/points/3",
      ...[1, 2, 3].map((point) => `/plots/1/points/${point}`),
      ...mm(2, 4, 8, 10),
    ]);
    await page.mouse.move(0, 0);
    await expectLit(page, "[data-hover]", []);
  });

  test("a mark lights its cells and the marks that share them", async () => {
    const page = await open(orchard);
    await at(page, segment(1, 0)).hover();
    await expectLit(page, '[data-hover="primary"]', [segment(1, 0)]);
    await expectLit(page, '[data-hover="linked"]', [
      "/orchard/2/apples",
      "/orchard/2/pears",
      "/dots/points/1",
    ]);
    await expectText(page.locator(".tooltip")).toMatch(/Ash.*18/);
  });

  test("moves nothing, whichever rows are shown", async () => {
    const page = await open(`${orchard}<p>After</p>`);
    const boxes = () =>
      page
        .locator("limpid-figure, td, button, [data-panel], main > p")
        .evaluateAll((elements) =>
          elements.map((element) => JSON.stringify(element.getBoundingClientRect())),
        );
    for (const rows of ["Used", "Selected"]) {
      await page.getByRole("button", { name: rows, exact: true }).click();
      await expect.poll(() => page.locator("tbody tr").count()).toBe(rows === "Used" ? 6 : 0);
      const before = await boxes();
      await at(page, "/dots/points/2").hover();
      await expectLit(page, '[data-hover="primary"]', ["/dots/points/2"]);
      expect(await boxes()).toEqual(before);
    }
  });

  test("near a small mark is enough", async () => {
    const page = await open(orchard);
    const [x, y] = await centre(at(page, "/dots/points/1"));
    await page.mouse.move(x + 10, y - 10);
    await expectLit(page, '[data-hover="primary"]', ["/dots/points/1"]);
    await page.mouse.move(x + 40, y + 40);
    await expectLit(page, "[data-hover]", []);
  });

  test("asks only about the newest pick while the engine is busy", async () => {
    const page = await open(rain);
    await page.evaluate(() => (window.heldCalls = []));
    for (const path of mm(0, 2, 4, 6, 8, 12)) await at(page, path).hover();
    await expectLit(page, "[data-hover]", mm(12));
    await page.evaluate(() => {
      const held = window.heldCalls;
      window.heldCalls = undefined;
      for (const send of held) send();
    });
    await expectLit(page, "[data-hover]", [
      ...mm(8, 10, 12),
      "/plots/0/points/6",
      "/plots/1/points/4",
    ]);
    expect((await engineCalls(page)).filter((call) => call === "linked")).toHaveLength(2);
  });
});

describe("pinning", () => {
  test("a pinned and a hovered selection show together", async () => {
    const page = await open(orchard);
    await at(page, "/dots/points/1").click();
    await at(page, segment(1, 1)).hover();
    await expectLit(page, '[data-pinned="primary"]', ["/dots/points/1"]);
    await expectLit(page, '[data-pinned="linked"]', [
      ...[2, 3].flatMap((row) => [`/orchard/${row}/apples`, `/orchard/${row}/trees`]),
      segment(1, 0),
      segment(1, 1),
    ]);
    await expectLit(page, "td[data-pinned][data-hover]", ["/orchard/3/apples"]);
    expect(await page.locator(":is([data-hover], [data-pinned]):not([data-path])").count()).toBe(0);
  });

  test("a click replaces or unpins, Shift adds, and Escape or Clear clears", async () => {
    const page = await open(orchard);
    const pinned = (...expected) => expectLit(page, '[data-pinned="primary"]', expected);
    await at(page, segment(0, 0)).click();
    await at(page, segment(2, 1)).click();
    await pinned(segment(2, 1));
    await at(page, "/orchard/0/trees").click({ modifiers: ["Shift"] });
    await pinned(segment(2, 1), "/orchard/0/trees");
    await at(page, segment(2, 1)).click();
    await pinned("/orchard/0/trees");
    await page.keyboard.press("Escape");
    await expectLit(page, "[data-pinned]", []);
    await at(page, segment(0, 0)).click();
    await page.getByRole("button", { name: "Clear" }).click();
    await expectLit(page, "[data-pinned]", []);
  });

  test("dragging pins a region of marks or a range of cells", async () => {
    const page = await open(orchard);
    const [[left, bottom], [right, top]] = await Promise.all(
      [0, 1].map((i) => centre(at(page, `/dots/points/${i}`))),
    );
    await drag(page, [right + 25, top - 25], [left - 8, bottom + 8]);
    await expectLit(page, '[data-pinned="primary"]', ["/dots/points/0", "/dots/points/1"]);
    await drag(
      page,
      await centre(at(page, "/orchard/2/pears")),
      await centre(at(page, "/orchard/1/apples")),
    );
    const range = [1, 2].flatMap((row) => [`/orchard/${row}/apples`, `/orchard/${row}/pears`]);
    await expectLit(page, '[data-pinned="primary"]', range);
  });

  test("limpid-select gives the paths", async () => {
    const page = await open(orchard);
    await page.evaluate(() =>
      document.addEventListener(
        "limpid-select",
        ({ detail }) => (window[detail.layer] = JSON.stringify(detail)),
      ),
    );
    await at(page, segment(0, 1)).click();
    await expect
      .poll(() => page.evaluate(() => JSON.parse(window.pinned ?? "null")))
      .toEqual({
        layer: "pinned",
        picked: { inputs: [], outputs: [`${segment(0, 1)}/z`] },
        linked: {
          inputs: ["/orchard/1/apples", "/orchard/1/pears"],
          outputs: [`${segment(0, 1)}/z`, "/dots/points/0/y"],
        },
      });
  });

  test("two figures keep their selections apart", async () => {
    const page = await open(orchard + orchard);
    const [first, second] = await page.locator("limpid-figure").all();
    await reaches(second, "ready");
    await at(first, segment(0, 0)).click();
    await at(second, segment(1, 0)).click();
    await expectLit(second, '[data-pinned="primary"]', [segment(1, 0)]);
    await page.keyboard.press("Escape");
    await expectLit(second, "[data-pinned]", []);
    expect(await paths(first, '[data-pinned="primary"]')).toEqual([segment(0, 0)]);
  });
});

describe("every view answers", () => {
  test.each([
    ["a plain value", "{ total: a + b, other: 1 }", "/total"],
    ["a table", "[{ total: a + b }, { total: 1 }]", "/0/total"],
    ["a matrix", "[| if i == j then a + b else 0 | (i, j) in (1, 2) |]", "/0/0"],
    ["linked text", 'LinkedText ["It came to ", a + b, "."]', "/args/0/1"],
    [
      "graphics",
      'Viewport 0 0 20 20 "none" 0 (Scale 1 1) (Translate 0 0) (Rect 2 0 5 (a + b) "teal")',
      "/args/8",
    ],
  ])("%s", async (_, result, mark) => {
    const page = await open(inline(`let [a, b, _] = xs in ${result}`, { xs: "[3, 4, 5]" }));
    await at(page, "/xs/0").hover();
    await expectLit(page, '[data-hover="linked"]', ["/xs/1", mark]);
    await at(page, mark).click();
    await expectLit(page, "[data-pinned]", ["/xs/0", "/xs/1", mark]);
  });

  test("an article links its prose, its charts and one pane that stays in view", async () => {
    const { markup, files } = article();
    const page = await open(markup, { files });
    expect(await at(page, "/1").textContent()).toBe("42.5");
    expect(await page.locator("article").innerText()).not.toContain("waiting");
    await page.getByRole("button", { name: "Data" }).click();
    await at(page, "/1").hover();
    await expectLit(page, '[data-hover="linked"]', [
      ...mm(0, 2),
      "/2/stackedBars/0/bars/0",
      "/2/stackedBars/1/bars/0",
    ]);

    await page.evaluate(() => scrollTo(0, 1500));
    const [pane, prose] = [
      await page.locator(".pane").boundingBox(),
      await page.locator("article").boundingBox(),
    ];
    expect(pane.y).toBeGreaterThan(0);
    expect(prose.x + prose.width).toBeLessThanOrEqual(pane.x);
  });
});
