/** What must hold of charts of random untidy data. Every case comes from a seed. */
import { pairs, range, sum } from "d3-array";
import { expect, test } from "vitest";
import { overlap, ringsOf, show, withClass } from "./inspect.js";
import { mark, plot, seeded, times } from "./values.js";

/** Runs a check on some cases, and names the one that fails. */
function forAll(count, make, check) {
  const random = seeded(count);
  const pick = (...items) => items[Math.floor(random() * items.length)];
  for (let i = 0; i < count; i++) {
    const json = make(pick, random);
    try {
      check(show(json, { width: pick(343, 640) }), json);
    } catch (error) {
      throw new Error(`Case ${i}: ${error.message}\n${JSON.stringify(json)}`, { cause: error });
    }
  }
}

/** Keys that repeat, are out of order or are absent, and values of both signs, zero or missing. */
const untidy = (pick, keys) =>
  times(pick(2, 6, 20), () => ({
    x: pick(...keys),
    y: pick(0, 1, 2, 5, 9, -3, -7, null),
    color: pick("p", "q", "r"),
  }));

const units = { k: 1e3, M: 1e6, B: 1e9, G: 1e9, T: 1e12, m: 1e-3, µ: 1e-6, "%": 0.01 };

function readNumber(text) {
  const [, digits, unit] = /^(-?[\d.]+(?:e[-+]?\d+)?)(\D?)$/.exec(
    text.replace(/[,$]/g, "").replace("−", "-"),
  );
  return Number(digits) * (units[unit] ?? 1);
}

/** The ticks beside a plot, as a value and a pixel each. */
const ticksOf = (chart) =>
  withClass(chart.root, "lv-ticks")[1].children.map((tag, i) => [
    readNumber(chart.beside()[i]),
    tag.attributes.y,
  ]);

const fixedAxis = { yaxis: { domain: [-200, 200], ticks: [0, 100] } };

/** From a pixel back to a value, for a plot with `fixedAxis`. */
function valueAt(chart) {
  const [[, zero], [, hundred]] = ticksOf(chart);
  return (pixel) => (100 * (zero - pixel)) / (zero - hundred);
}

/** A series at a key: its values there added up, or between its neighbours. */
function interpolated(rows, x) {
  const keys = [...new Set(rows.map((row) => row.x))].sort((a, b) => a - b);
  const at = (key) => {
    const values = rows.filter((row) => row.x === key && row.y !== null).map(({ y }) => y);
    return values.length ? sum(values) : NaN;
  };
  const [from, to] = [keys.findLast((key) => key < x), keys.find((key) => key > x)];
  return at(from) + ((at(to) - at(from)) * (x - from)) / (to - from) || 0;
}

/** The stretches of a vertical line that are inside a path. */
function crossings(path, x) {
  return ringsOf(path).flatMap((ring) => {
    const edges = pairs([...ring, ring[0]]).filter(([[a], [b]]) => a < x !== b < x);
    const ys = edges.map(([[x0, y0], [x1, y1]]) => y0 + ((y1 - y0) * (x - x0)) / (x1 - x0));
    expect([0, 2]).toContain(ys.length);
    return ys.length ? [ys] : [];
  });
}

test("stacked areas tile: no gap, no overlap, and each as thick as its value", () => {
  const make = (pick) =>
    plot(
      [
        mark("Areas", untidy(pick, [0, 1, 2.5, 4, 7, 10]), {
          curve: pick("linear", "linear", "smooth", "step"),
        }),
      ],
      {
        ...fixedAxis,
        xaxis: { domain: [0, 10], ticks: [0, 10] },
        colors: { p: "red", q: "green", r: "blue" },
        legend: true,
      },
    );
  forAll(120, make, (chart, { marks: [{ data, curve }] }) => {
    const [left, right] = withClass(chart.root, "lv-ticks")[0].children.map(
      (tag) => tag.attributes.x,
    );
    const fills = withClass(chart.root, "lv-trace").filter((tag) =>
      tag.attributes.class.includes("lv-fill"),
    );
    const value = valueAt(chart);
    for (const x of range(0.213, 10, 0.71)) {
      const layers = fills.flatMap((path) =>
        crossings(path, left + ((right - left) * x) / 10).map((ys) => {
          const [from, to] = ys.map(value).sort((a, b) => a - b);
          return { from, to, name: { red: "p", green: "q", blue: "r" }[path.attributes.color] };
        }),
      );
      const thick = layers
        .filter(({ from, to }) => to - from > 0.1)
        .sort((a, b) => a.from - b.from);
      for (const [below, above] of pairs(thick))
        expect(Math.abs(above.from - below.to)).toBeLessThan(0.2);
      if (thick.length)
        expect(Math.min(...thick.flatMap(({ from, to }) => [from, to].map(Math.abs)))).toBeLessThan(
          0.2,
        );
      for (const name of curve === "linear" ? "pqr" : "") {
        const drawn = sum(layers, (own) =>
          own.name === name ? (own.to - own.from) * Math.sign(own.to + own.from) : 0,
        );
        expect(
          Math.abs(
            drawn -
              interpolated(
                data.filter(({ color }) => color === name),
                x,
              ),
          ),
        ).toBeLessThan(0.1);
      }
    }
  });
});

test("bars add up to the data, and none covers another", () => {
  const make = (pick) =>
    plot(
      [
        mark("Bars", untidy(pick, pick(["a", "b", null], [2001, 2002, 2009])), {
          stack: pick("sum", "group"),
        }),
      ],
      {
        ...fixedAxis,
        size: { height: 4000 },
      },
    );
  forAll(120, make, (chart, { marks: [{ data }] }) => {
    const value = valueAt(chart);
    const drawn = chart
      .boxes()
      .map((box, i) => ({ ...box, row: data[chart.paths()[i].split("/").at(-1)] }));
    const missing = data.filter(({ y }) => y === null).length;
    expect(drawn).toHaveLength(data.length - missing);
    expect(parseInt(chart.texts("lv-note")[0] ?? 0)).toBe(missing);
    const shown = drawn.filter(({ row }) => row.y);
    for (const bar of shown) {
      expect(shown.filter((other) => overlap(bar, other))).toEqual([bar]);
      const pile = shown.filter(({ x, row }) => x === bar.x && row.y * bar.row.y > 0);
      const ends = pile.flatMap(({ y, height }) => [value(y), value(y + height)]);
      expect(Math.max(...ends) + Math.min(...ends)).toBeCloseTo(
        sum(pile, ({ row }) => row.y),
        1,
      );
      expect(pile.every(({ row }) => row.x === bar.row.x)).toBe(true);
    }
  });
});

test("no mark hides another unless it shows through, or the chart says so", () => {
  const make = (pick) => {
    const kind = pick("Dots", "Rects", "Bars");
    return plot([mark(kind, untidy(pick, ["a", "b"]), kind === "Bars" ? { stack: "none" } : {})]);
  };
  forAll(150, make, (chart) => {
    const unseen = withClass(chart.root, "lv-unseen").map((tag) => tag.attributes["data-mark"]);
    const boxes = chart.boxes().filter((_, i) => !unseen.includes(i));
    const hidden = boxes.length - new Set(boxes.map((box) => JSON.stringify(box))).size;
    expect(
      Number(/(\d+) values? lies? exactly behind/.exec(chart.texts("lv-note").join())?.[1] ?? 0),
    ).toBe(hidden);
    // Whatever is in front of a bar is shorter than it.
    const order = withClass(chart.root, "lv-bar").map((tag) =>
      chart.marks.box(tag.attributes["data-mark"]),
    );
    for (const [i, box] of order.entries()) {
      expect(
        order.slice(i).filter((other) => overlap(box, other, 1) && other.height > box.height),
      ).toEqual([]);
    }
  });
});

test("ticks are distinct, and read back as their positions", () => {
  const make = (pick, random) => {
    const centre = pick(0, 0, 1, -40, 1987, 65432.1, 3e6, 7e11, 2e-4);
    const spread = Math.max(Math.abs(centre) * 1e-9, 10 ** (random() * 14 - 5)) % 1e12;
    const ys = [centre + spread * random(), centre + spread * (1 + random())];
    const type = ys[0] > 0 ? pick("number", "number", "log", "sqrt") : pick("number", "symlog");
    const format = pick(null, null, null, ".0%", ",.0f", ".1f", "d", ".2s", "$,.2f", ".1e", ".2r");
    return plot(
      [
        mark(
          "Dots",
          ys.map((y, x) => ({ x, y })),
        ),
      ],
      { yaxis: { type, format, ticks: pick(null, 2, 12) } },
    );
  };
  const straighten = {
    number: Number,
    log: Math.log,
    sqrt: Math.sqrt,
    symlog: (y) => Math.sign(y) * Math.log1p(Math.abs(y)),
  };
  forAll(500, make, (chart, { marks: [{ data }], yaxis }) => {
    const ticks = ticksOf(chart);
    expect(ticks.length).toBeGreaterThan(0);
    expect(new Set(ticks.map(([value]) => value)).size).toBe(ticks.length);
    // The two dots fix the scale.
    const [[a, b], [low, high]] = [data.map(({ y }) => straighten[yaxis.type](y)), chart.centres()];
    for (const [value, pixel] of ticks) {
      expect(
        Math.abs(
          low.y + ((high.y - low.y) * (straighten[yaxis.type](value) - a)) / (b - a) - pixel,
        ),
      ).toBeLessThan(0.5);
    }
  });
});
