/** What holds of every drawing, checked on the named cases and on seeded random charts. */
import { describe, expect, test } from "vitest";
import { standaloneSvg, toMarkup } from "../../web/views/index.js";
import { awkward, kinds } from "./cases.js";
import { find, overlap, reachable, scalarPaths, show, textBoxes } from "./inspect.js";
import { bars, lines, mark, matrix, plot, scatter, seeded, times, toValue } from "./values.js";

// A style would break a strict Content-Security-Policy, and an id would clash between figures.
const faultyTag = /<[^<>]*(NaN|Infinity|undefined|(width|height| r)="-| style=| id=)[^<>]*>/g;

function check(json, width) {
  const { root, panels } = show(json, { width });
  const paths = scalarPaths(json);
  expect(toMarkup(root).match(faultyTag)).toBeNull();
  panels.forEach(({ marks }, index) => {
    const [panel] = find(root, (tag) => tag.attributes["data-panel"] === index);
    const elements = find(panel, (tag) => "data-mark" in tag.attributes);
    const plot = find(panel, (tag) => "data-plot" in tag.attributes)[0]?.attributes;
    expect(elements).toHaveLength(marks.count);
    expect(reachable(marks)).toBe(marks.count);
    expect(plot?.width ?? 0).toBeLessThanOrEqual(width);
    const faults = elements.flatMap(({ attributes: { "data-mark": mark, "data-path": path } }) => {
      const box = marks.box(mark);
      const [x, y] = box ? [box.x + box.width / 2, box.y + box.height / 2] : [];
      const checks = {
        path: path === marks.path(mark),
        principal: marks.scalars(mark).includes(marks.principal(mark)),
        scalars: `${paths[marks.scalars(mark)[0]]}/`.startsWith(`${path}/`),
        description: marks.describe(mark).fields.length > 0,
        inside: !plot || (x >= 0 && x <= plot.width && y >= 0 && y <= plot.height),
      };
      return Object.keys(checks).flatMap((name) => (checks[name] ? [] : [`${path}: ${name}`]));
    });
    expect(faults).toEqual([]);
  });
}

describe.each([328, 720])("at %i pixels", (width) => {
  test.each(Object.entries({ ...awkward, ...kinds }))("%s", (_, json) => check(json, width));
});

// A fixed-width font as tall as any in common use, so that this holds on every machine.
const tall = Object.assign((text, size) => text.length * 0.6 * size, {
  ascent: 1.07,
  descent: 0.3,
});

test.each([328, 720])(
  "in a tall font at %i pixels, no label touches another or leaves its plot",
  (width) => {
    const faults = Object.entries({ ...awkward, ...kinds }).flatMap(([name, json]) =>
      find(
        show(json, { width, measure: tall }).root,
        (tag) => "data-plot" in tag.attributes,
      ).flatMap((svg) => {
        const boxes = name === "graphic" ? [] : textBoxes(svg, 7.2, 17);
        const outside = ({ x, y, width, height }) =>
          Math.max(-x, -y, x + width - svg.attributes.width, y + height - svg.attributes.height) >
          1;
        const touches = (box, i) => boxes.slice(0, i).some((other) => overlap(box, other, 0.5));
        return boxes
          .filter((box, i) => outside(box) || touches(box, i))
          .map(({ text }) => `${name}: ${text}`);
      }),
    );
    expect(faults).toEqual([]);
  },
);

function randomChart(random) {
  const pick = (...items) => items[Math.floor(random() * items.length)];
  const numbers = () => {
    const [centre, spread] = [
      pick(0, 0, 1, -50, 2000, 1e12, 1e-9),
      pick(0, 1e-7, 1, 100, 1e9, 1e200),
    ];
    const odd = pick(0, 0, 0.2, 1);
    return () =>
      random() < odd
        ? pick(null, NaN, Infinity, 0, -1e308, 5e-324)
        : centre + spread * (random() - 0.3);
  };
  const dates = (span) => () => new Date(Math.round(random() * span));
  const words = () => "wide ".repeat(pick(0, 1, 9)) + pick("a", "B", "日本", "", "7");
  const axis = () =>
    pick(
      {},
      {},
      { type: "log" },
      { domain: [1, 50] },
      { domain: [50, 1] },
      { domain: [0, null] },
      { domain: [null, 0] },
      { ticks: 40 },
    );
  const [x, y] = [pick(numbers(), numbers(), dates(pick(50, 1e8, 1e13)), words), numbers()];
  const some = (build) => times(pick(0, 1, 2, 3, 15), build);
  const more = {
    yaxis: axis(),
    size: pick({}, {}, { width: 10, height: 10 }),
    tickLabels: pick({}, {}, { x: { $: "Rotated" }, y: { $: "Rotated" } }),
    xlabel: pick(null, words()),
    ylabel: pick(null, words()),
  };
  const bounds = pick(
    () => ({}),
    () => ({ low: y(), high: y() }),
  );
  const flag = () => random() < 0.5;
  const named = (build) => Object.fromEntries(times(pick(1, 3), (i) => [words() + i, build()]));
  const maybe = (fields) => pick({}, fields);
  const layer = () => {
    const kind = pick("Bars", "Lines", "Areas", "Dots", "Rects", "Rules", "Labels");
    const channels = {
      x,
      y,
      text: words,
      ...maybe({ color: pick(words, y) }),
      ...pick({}, {}, { y2: y }, { x2: x }),
      ...pick(
        {},
        {},
        { facet: words },
        { row: words, column: flag },
        { group: flag },
        { label: words },
      ),
    };
    const row = () =>
      Object.fromEntries(Object.entries(channels).map(([name, make]) => [name, make()]));
    return mark(kind, some(row), {
      ...pick(
        {},
        {},
        { stack: pick("sum", "share", "center", "group", "none") },
        { axis: "right" },
      ),
      ...pick({}, {}, { series: "all" }, { name: "Own", color: "muted" }),
      ...(!/Rules|Labels/.test(kind) && maybe({ labels: true })),
    });
  };
  const layered = () =>
    plot(times(pick(1, 2), layer), {
      ...more,
      ...maybe({ free: "both" }),
      coloraxis: pick({}, { type: "category" }),
    });
  return pick(
    layered,
    layered,
    layered,
    layered,
    () =>
      scatter(
        some(() => ({ x: x(), y: y(), size: y(), color: x(), label: words(), ...bounds() })),
        more,
      ),
    () =>
      lines(
        named(() => some(() => ({ x: x(), y: y(), ...bounds() }))),
        { ...more, stacked: flag(), curve: pick("smooth", "step") },
      ),
    () =>
      bars(
        some(() => [x(), named(() => ({ z: y(), ...bounds() }))]),
        { ...more, grouped: flag(), horizontal: flag(), labels: flag() },
      ),
    () => ({ $: "HeatMap", cells: some((i) => ({ x: x(), y: i, z: y() })) }),
    () => matrix(times(3, () => times(4, pick(x, y)))),
  )();
}

test.each(times(6, (seed) => seed + 1))("random charts from seed %i", (seed) => {
  const random = seeded(seed);
  for (let i = 0; i < 100; i++) {
    const json = randomChart(random);
    try {
      check(json, [160, 328, 900][i % 3]);
      expect(standaloneSvg(toValue(json)).match(faultyTag)).toBeNull();
    } catch (error) {
      throw new Error(`Chart ${i}: ${JSON.stringify(json).slice(-900)}`, { cause: error });
    }
  }
});
