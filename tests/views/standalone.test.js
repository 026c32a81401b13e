import { lab, rgb } from "d3-color";
import { expect, test } from "vitest";
import { themeColour } from "../../web/views/base/theme.js";
import { standaloneSvg } from "../../web/views/index.js";
import { awkward, kinds } from "./cases.js";
import { times, toValue } from "./values.js";

const some = ["mixed signs", "gap", "no points", "long category", "dates", "markup"];
const pictures = { ...kinds, ...Object.fromEntries(some.map((name) => [name, awkward[name]])) };

// Each snapshot is a picture: open it to judge a change. `vitest -u` writes them again.
test.each(Object.entries(pictures))("%s, as a file", async (name, json) => {
  const text = standaloneSvg(toValue(json));
  expect(text).not.toMatch(/foreignObject|var\(|currentColor|class=|<style|<div/);
  const lines = text.replace(/><(?!\/|tspan)/g, ">\n<");
  await expect(lines).toMatchFileSnapshot(`__snapshots__/${name.replaceAll(" ", "-")}.svg`);
});

test("a file takes the dark theme, or the colours and font of a page", () => {
  const value = toValue(kinds.lines);
  const dark = standaloneSvg(value, { theme: "dark" });
  expect(dark).toContain(themeColour("background", "dark"));
  expect(dark).not.toContain(themeColour("series-1", "light"));
  const colour = (property) => (property === "--lv-series-1" ? "hotpink" : "grey");
  expect(standaloneSvg(value, { colour, fontFamily: "Georgia" })).toMatch(
    /"Georgia".*stroke="hotpink"/,
  );
});

/** Machado, Oliveira and Fernandes (2009), at full severity, on linear RGB. */
const sight = {
  typical: [1, 0, 0, 0, 1, 0, 0, 0, 1],
  protanopia: [0.152, 1.053, -0.205, 0.115, 0.786, 0.099, -0.004, -0.048, 1.052],
  deuteranopia: [0.367, 0.861, -0.228, 0.28, 0.673, 0.047, -0.012, 0.043, 0.969],
  tritanopia: [1.256, -0.077, -0.179, -0.078, 0.931, 0.148, 0.005, 0.691, 0.304],
};

function seen(colour, weights) {
  const linear = (c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4);
  const encoded = (c) => (c <= 0.0031308 ? 12.92 * c : 1.055 * c ** (1 / 2.4) - 0.055);
  const light = ["r", "g", "b"].map((channel) => linear(rgb(colour)[channel] / 255));
  const mixed = times(3, (row) => light.reduce((sum, c, i) => sum + c * weights[3 * row + i], 0));
  return lab(rgb(...mixed.map((c) => 255 * encoded(Math.min(1, Math.max(0, c))))));
}

test.each(Object.entries(sight))("the palette's colours stay apart with %s sight", (_, weights) => {
  for (const theme of ["light", "dark"]) {
    const colours = times(10, (i) => seen(themeColour(`series-${i + 1}`, theme), weights));
    const gaps = colours.flatMap((a, i) =>
      colours.slice(0, i).map((b) => Math.hypot(a.l - b.l, a.a - b.a, a.b - b.b)),
    );
    expect(Math.min(...gaps)).toBeGreaterThan(16);
  }
});
