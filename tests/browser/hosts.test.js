/** Pages and browsers that are not the usual ones. */
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { article, bar, harvest, inline, rain, table } from "./fixtures.js";
import { at, expectLit, expectText, reaches, usePages } from "./harness.js";

const open = usePages();
const pictured = (figure) => figure.replace(">", '><p slot="picture">Still</p>');
const style = (locator, property) =>
  locator.evaluate((element, name) => getComputedStyle(element)[name], property);
const dark = "<style>body { color: #eee; background: #111 }</style>";

describe("older browsers", () => {
  /** Gives these features names that no browser knows, wherever a sheet uses or tests them. */
  const oldest = `<script>
    const replace = CSSStyleSheet.prototype.replaceSync;
    CSSStyleSheet.prototype.replaceSync = function (css) {
      replace.call(this, css.replace(/light-dark|color-mix|:has(?=\\()/g, "$&-unknown"));
    };
    delete HTMLElement.prototype.togglePopover;
  </script>`;

  test.each([
    ["light", "", ["rgb(30, 104, 180)", "rgb(27, 31, 36)", "rgb(107, 116, 127)"]],
    ["dark", dark, ["rgb(79, 151, 234)", "rgb(233, 236, 240)", "rgb(138, 148, 160)"]],
  ])("have the %s colours without light-dark()", async (_, head, colours) => {
    const page = await open(rain, { head: oldest + head });
    const parts = ["/plots/0/points/0", "/rain/0/mm", "/rain/0/station"];
    expect(await Promise.all(parts.map((path) => style(at(page, path), "color")))).toEqual(colours);
    expect(await style(page.locator(".frame"), "borderTopStyle")).toBe("solid");
  });

  test.each(["ShadowRoot.prototype.adoptedStyleSheets", "window.WebAssembly"])(
    "keep the picture and get a message without %s",
    async (feature) => {
      const head = `<script>delete ${feature}</script>`;
      const page = await open(pictured(rain), { head, state: "error" });
      expect(await page.getByText("Still").isVisible()).toBe(true);
      expect(await page.getByText(/newer browser/).isVisible()).toBe(true);
    },
  );

  test.each([
    ["zoom", "zoom: 1.5", ""],
    ["a transform", "transform: translate(90px, 40px) scale(0.7)", ""],
    ["a transform, with no popovers", "transform: translate(90px, 40px) scale(0.7)", oldest],
  ])("the tooltip stands by its mark under %s", async (_, css, head) => {
    const page = await open(`<div style="width: 600px; ${css}">${rain}</div>`, { head });
    const mark = at(page, "/plots/0/points/4");
    await mark.hover();
    await expectText(page.locator(".tooltip.open")).toContain("27");
    const [tip, dot] = [await page.locator(".tooltip").boundingBox(), await mark.boundingBox()];
    expect(Math.abs(tip.x + tip.width / 2 - dot.x - dot.width / 2)).toBeLessThan(3);
    expect(Math.abs(tip.y + tip.height + 10 - dot.y)).toBeLessThan(3);
  });
});

describe("memory", () => {
  const hungry = "length (sortBy id [i * 2 | i <- [1 .. 5000000]])";

  test("that the browser refuses leaves the picture and a message", async () => {
    const head = `<script>
      const refusal = "WebAssembly.Memory.prototype.grow = () => { throw new RangeError() };";
      window.Blob = class extends Blob { constructor(parts, type) { super([refusal, ...parts], type) } };
    </script>`;
    const page = await open(pictured(inline(hungry)), { head, state: "error" });
    expect(await page.getByText("Still").isVisible()).toBe(true);
    expect(await page.locator(".error").innerText()).toMatch(/not enough memory.*other tabs/);
  });

  test("is limited by max-memory", async () => {
    const page = await open(inline(hungry, {}, 'max-memory="8"'), { state: "error" });
    expect(await page.locator(".error").textContent()).toContain("8 MB");
  });
});

test("a React host keeps its nodes, and can change and unmount them", async () => {
  const { markup, files } = article();
  const contents = `import { createElement as h } from "react";
    import { createRoot } from "react-dom/client";
    const root = createRoot(document.getElementById("app"));
    const sections = ${JSON.stringify(/sections="(.*?)"/.exec(markup)[1])};
    window.show = (still, farm) => root.render([
      h("limpid-figure", { key: 1, src: "harvest.fld", set: JSON.stringify({ farm }) },
        still && h("p", { slot: "picture" }, still)),
      h("limpid-figure", { key: 2, src: "story.md", sections },
        h("limpid-slot", { section: 1, inline: "" }, still && h("b", null, still))),
    ]);
    window.unmount = () => root.unmount();
    window.show("Still", "Ash");`;
  const stdin = { contents, resolveDir: import.meta.dirname };
  const [app] = buildSync({ stdin, bundle: true, write: false, minify: true }).outputFiles;
  const body = '<div id="app"></div><script type="module" src="app.js"></script>';
  const page = await open(body, { files: { ...files, "app.js": app.text } });
  await expectText(at(page, "/1")).toBe("42.5");
  expect(await page.getByText("Still").count()).toBe(2);
  expect(await page.getByText("Still").filter({ visible: true }).count()).toBe(0);
  await page.evaluate(() => window.show(null, "Birch"));
  await expect.poll(() => at(page, bar(0)).getAttribute("aria-label")).toMatch(/2021.*20/);
  expect(await at(page, "/1").isVisible()).toBe(true);
  await page.evaluate(() => window.unmount());
  expect(await page.locator("#app").innerHTML()).toBe("");
});

test("a figure that is moved into an iframe keeps its styles, and works there", async () => {
  const { markup, files } = article();
  const page = await open(`<iframe width="700" height="880"></iframe>${harvest()}${markup}`, {
    files,
  });
  await reaches(page.locator("limpid-figure").last(), "ready");
  await page.evaluate(() =>
    frames[0].document.body.append(...document.querySelectorAll("limpid-figure")),
  );
  const frame = page.frameLocator("iframe");
  expect(await style(at(frame, bar(0)), "color")).toBe("rgb(30, 104, 180)");
  expect(await style(at(frame, "/1"), "textDecorationStyle")).toBe("dotted");
  const plot = frame.locator("svg[data-plot]").first();
  await expect.poll(async () => Number(await plot.getAttribute("width"))).toBeLessThan(700);
  await frame.getByLabel("Count pears").check();
  await at(frame, bar(0)).click();
  await expectText(frame.locator(".tooltip.open")).toContain("14");
  await page.keyboard.press("Escape");
  await expectLit(frame, "[data-pinned]", []);
});

test("a dark figure prints dark on light, canvas and all", async () => {
  const source = 'ScatterPlot { title: "Dots", points: [{ x: r.x, y: r.y } | r <- t] }';
  const data = { t: table("x,y", 6000, (i) => `${i % 80},${Math.floor(i / 80)}`) };
  const page = await open(inline(source, data, ""), { head: dark, colorScheme: "dark" });
  const looks = async () => [
    await style(page.getByText("Dots", { exact: true }), "color"),
    await page.locator("canvas.marks").evaluate((canvas) => canvas.toDataURL()),
  ];
  const onScreen = await looks();
  await page.evaluate(() =>
    addEventListener("beforeprint", () => {
      const root = document.querySelector("limpid-figure").shadowRoot;
      const { color, backgroundColor } = getComputedStyle(root.querySelector(".limpid"));
      window.printed = [color, backgroundColor, root.querySelector("canvas").toDataURL()];
    }),
  );
  await page.pdf();
  const [ink, paper, canvas] = await page.evaluate(() => window.printed);
  expect([ink, paper]).toEqual(["rgb(27, 31, 36)", "rgb(255, 255, 255)"]);
  expect(canvas === onScreen[1]).toBe(false);
  await expect.poll(async () => (await looks()).join() === onScreen.join()).toBe(true);
});

describe("declared files", () => {
  const counting = (...paths) =>
    `${paths.map((path, i) => `dataset t${i} = "${path}";`).join("\n")}
     sum [${paths.map((_, i) => `(head t${i}).a`).join()}]`;

  test("are found by odd names, and as URLs with queries", async () => {
    const names = ["sales #1.csv", "50%.csv", "a?b.csv", "plain.csv", "my t.csv"];
    const files = Object.fromEntries(names.map((name, i) => [`my dir/${name}`, `a\n${10 ** i}`]));
    files["my dir/p.fld"] = counting(...names.slice(0, 3), "plain.csv?v=2", "my%20t.csv");
    const page = await open('<limpid-figure src="my%20dir/p.fld"></limpid-figure>', { files });
    expect((await at(page, "").textContent()).replace(",", "")).toBe("11111");
  });

  test("are beside the program after a redirect, or else where it was asked for", async () => {
    const files = {
      "latest/p.fld": { redirect: "/v/2/p.fld" },
      "v/2/p.fld": counting("t.csv", "../up.csv", "stayed.csv"),
      "v/2/t.csv": "a\n1",
      "latest/t.csv": "a\n5",
      "v/up.csv": "a\n10",
      "latest/stayed.csv": "a\n100",
    };
    const body = '<limpid-figure src="latest/p.fld"></limpid-figure>';
    expect(await at(await open(body, { files, allow: /404/ }), "").textContent()).toBe("111");
  });
});
