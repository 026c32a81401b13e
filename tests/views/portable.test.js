/** Saved pictures, as a renderer that is no browser draws them. */
import { execFileSync } from "node:child_process";
import { inflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { standaloneSvg } from "../../web/views/index.js";
import { kinds } from "./cases.js";
import { bars, toValue } from "./values.js";

/** The red of each pixel of an opaque PNG of eight-bit channels, by row. */
function reds(png) {
  const [width, height, step] = [png.readUInt32BE(16), png.readUInt32BE(20), png[25] === 6 ? 4 : 3];
  const chunks = [];
  for (let at = 8; at < png.length; at += 12 + png.readUInt32BE(at)) {
    if (png.toString("latin1", at + 4, at + 8) === "IDAT")
      chunks.push(png.subarray(at + 8, at + 8 + png.readUInt32BE(at)));
  }
  const bytes = inflateSync(Buffer.concat(chunks));
  const rows = [];
  for (let y = 0; y < height; y++) {
    const [start, row] = [y * (width * step + 1), []];
    for (let x = 0; x < width; x++) {
      const [left = 0, up = 0, corner = 0] = [row[x - 1], rows[y - 1]?.[x], rows[y - 1]?.[x - 1]];
      const off = (value) => Math.abs(left + up - corner - value);
      const paeth = [left, up, corner].sort((a, b) => off(a) - off(b))[0];
      const guess = [0, left, up, (left + up) >> 1, paeth][bytes[start]];
      row.push((bytes[start + 1 + x * step] + guess) & 255);
    }
    rows.push(row);
  }
  return rows;
}

const render = (svg) => reds(execFileSync("rsvg-convert", { input: svg }));
const count = (rows, test) => rows.flat().filter(test).length;

const chart = (more) =>
  standaloneSvg(
    toValue(
      bars(
        [
          ["a", { s: 12 }],
          ["b", { s: 31 }],
        ],
        more,
      ),
    ),
    { width: 360 },
  );

test("gridlines are faint lines across the plot", () => {
  const rows = render(chart());
  const grid = rows.filter((row) => count([row], (red) => red > 215 && red < 245) > 60);
  expect(grid.length).toBeGreaterThanOrEqual(3);
});

test("a label's halo does not cover its letters", () => {
  const svg = chart({ labels: true });
  const withoutLabels = svg.replace(/<text[^>]*>(12|31)<\/text>/g, "");
  const dark = (picture) => count(render(picture), (red) => red < 140);
  expect(svg).toMatch(/stroke="#ffffff"[^>]*>31</);
  expect(dark(svg) - dark(withoutLabels)).toBeGreaterThan(15);
});

test.each(Object.keys(kinds))("%s uses nothing that SVG 1.1 lacks", (name) => {
  const svg = standaloneSvg(toValue(kinds[name]));
  expect(svg).not.toMatch(/paint-order|#[0-9a-f]{8}\b|rgba\(|var\(|currentColor|"transparent"/);
});

test.each([
  ["rgba(255, 0, 0, 0.5)", 'fill="#ff0000" fill-opacity="0.5"'],
  ["rgb(255 0 0 / 25%)", 'fill="#ff0000" fill-opacity="0.25"'],
  ["color(srgb 0 0.2 1)", 'fill="#0033ff"'],
  ["hsl(120deg 100% 50%)", 'fill="#00ff00"'],
])("the colour %s is spelled plainly", (css, expected) => {
  expect(standaloneSvg(toValue(1), { colour: () => css })).toContain(expected);
});
