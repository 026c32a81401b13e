import { readFileSync } from "node:fs";
import { feature } from "topojson-client";
import { beforeAll, describe, expect, test } from "vitest";
import { loadAddon } from "../../web/addons/registry.js";
import { SpatialIndex } from "../../web/interaction/spatial-index.js";
import { project } from "../../web/maps/flatten.js";
import { parse } from "../../web/maps/geometry.js";
import { addonsFor, standaloneSvg, warningsOf } from "../../web/views/index.js";
import { show, textOf, withClass } from "./inspect.js";
import { toValue } from "./values.js";

beforeAll(() => loadAddon("maps"));

function atlas(file, object) {
  const topology = JSON.parse(readFileSync(new URL(`../../node_modules/${file}`, import.meta.url)));
  return feature(topology, topology.objects[object]).features.map(({ geometry, properties }) => ({
    region: JSON.stringify(geometry),
    label: properties.name,
  }));
}

const world = atlas("world-atlas/countries-110m.json", "countries");
const states = atlas("us-atlas/states-10m.json", "states");
const named = (rows, ...names) => names.map((name) => rows.find(({ label }) => label === name));

const polygon = (...coordinates) => JSON.stringify({ type: "Polygon", coordinates });
const ring = (w, s, e, n) => [
  [w, s],
  [e, s],
  [e, n],
  [w, n],
  [w, s],
];
const cell = (...sides) => polygon(ring(...sides));
const plot = (marks, more) => ({ $: "Plot", marks, ...more });
const regions = (data, more) => ({ $: "Regions", data, ...more });
const map = (data, more) => plot([regions(data)], more);
const warnings = (json) => warningsOf(toValue(json)).map(({ message }) => message);

/** The mark under each of some places, which are drawn as dots only to find their pixels. */
function under(data, places, more) {
  const dots = { $: "Dots", data: places.map(([lon, lat]) => ({ lon, lat })) };
  const { marks, centres } = show(
    plot([regions(data.map((row) => ({ ...row, color: 1 }))), dots], more),
  );
  const index = new SpatialIndex({ ...marks, count: marks.count - places.length });
  return centres()
    .slice(-places.length)
    .map(({ x, y }) => index.nearest(x, y, 4))
    .map((mark) => (mark === undefined ? undefined : marks.describe(mark).title));
}

test("only a map needs the add-on", () => {
  const pie = plot([{ $: "Arcs", data: [{ angle: 1 }] }]);
  expect([map(world.slice(0, 1)), pie].map((json) => addonsFor(toValue(json)))).toEqual([
    ["maps"],
    [],
  ]);
});

test.each([
  ["the world", world, "equalEarth"],
  ["the United States", states, "albersUsa"],
  [
    "the United States and Mexico",
    named(world, "United States of America", "Mexico"),
    "conicEqualArea",
  ],
  ["Russia", named(world, "Russia"), "conicEqualArea"],
  ["Kenya", named(world, "Kenya"), "azimuthalEqualArea"],
  ["a city", [{ region: cell(-0.5, 51.3, 0.3, 51.7) }], "azimuthalEqualArea"],
  ["metres", [{ region: cell(503000, 155000, 562000, 201000) }], "identity"],
])("%s gets a projection that suits it", (_, rows, type) => {
  expect(
    project(
      rows.map(({ region }) => parse(region)),
      [],
      {},
    ).plane.type,
  ).toBe(type);
});

test.each([undefined, "mercator", "robinson", "naturalEarth1", "equirectangular"])(
  "on a world map in %s, places lie in their countries",
  (projection) => {
    const places = [
      [10, 51],
      [-50, -10],
      [100, 62],
      [-177, 67],
      [-140, 0],
    ];
    expect(under(world, places, projection && { projection })).toEqual([
      "Germany",
      "Brazil",
      "Russia",
      "Russia",
      undefined,
    ]);
  },
);

test("Alaska, Hawaii and Puerto Rico are set beside the mainland, and readers are told of the rest", () => {
  const places = [
    [-152, 65],
    [-155.5, 19.6],
    [-66.5, 18.2],
    [-99, 31],
  ];
  expect(under(states, places)).toEqual(["Alaska", "Hawaii", "Puerto Rico", "Texas"]);
  const chart = show(map(states.map((row, color) => ({ ...row, color }))));
  expect(chart.texts("lv-note")).toEqual(["3 regions are outside this map."]);
});

describe("a file", () => {
  test("may wind either way, holes and all", () => {
    const [outer, hole] = [ring(0, 0, 10, 10), ring(4, 4, 6, 6)];
    for (const a of [outer, outer.toReversed()]) {
      for (const b of [hole, hole.toReversed()]) {
        const data = [{ region: polygon(a, b), label: "in" }];
        expect(
          under(data, [
            [2, 2],
            [5, 5],
            [12, 5],
          ]),
        ).toEqual(["in", undefined, undefined]);
      }
    }
  });

  test("may list a ring at the pole before Antarctica's coast", () => {
    const data = named(atlas("world-atlas/countries-50m.json", "countries"), "Antarctica");
    expect(
      under(data, [
        [90, -80],
        [0, -62],
      ]),
    ).toEqual(["Antarctica", undefined]);
  });

  test.each([
    ["cut", [cell(177, -18, 180, -16), cell(-180, -18, -179, -16)]],
    ["from 0 to 360", [cell(177, -18, 180, -16), cell(180, -18, 181, -16)]],
  ])("that is %s at the antimeridian is drawn in one piece", (_, cells) => {
    const [west, east] = show(map(cells.map((region) => ({ region })))).boxes();
    expect(east.x).toBeCloseTo(west.x + west.width, -1);
    expect(west.width / east.width).toBeCloseTo(3, 1);
  });

  test("that is already projected is the right way up, in metres or in pixels", () => {
    const metres = [cell(5e5, 2e5, 6e5, 3e5), cell(5e5, 1e5, 6e5, 2e5)].map((region) => ({
      region,
    }));
    const pixels = named(atlas("us-atlas/states-albers-10m.json", "states"), "Montana", "Texas");
    for (const data of [metres, pixels]) {
      const [north, south] = show(map(data)).centres();
      expect(north.y).toBeLessThan(south.y);
    }
    expect(warnings(map(pixels, { projection: "mercator" }))).toEqual([
      expect.stringContaining("`projection` is not applied"),
    ]);
  });
});

test("a region without a value is grey, and the legend says why", () => {
  const data = named(world, "Kenya", "Uganda", "Tanzania").map((row, i) => ({
    ...row,
    color: i || null,
  }));
  const chart = show(map(data));
  expect(
    withClass(chart.root, "lv-region").filter((mark) => /no-data/.test(mark.attributes.class)),
  ).toHaveLength(1);
  expect(chart.texts("lv-entry")).toContain("No data");
  expect(JSON.stringify(chart.marks.describe(1))).not.toContain("coordinates");
});

test("facets share a projection, and each has its own places", () => {
  const dots = { $: "Dots", data: ["a", "b"].map((facet) => ({ facet, lon: 37, lat: 0 })) };
  const [kenyaA, kenyaB, a, b] = show(plot([regions(named(world, "Kenya")), dots])).centres();
  expect(b.x - a.x).toBeGreaterThan(100);
  expect(b.x - kenyaB.x).toBeCloseTo(a.x - kenyaA.x, 1);
});

test("a route over the Pacific leaves by one side and comes in at the other", () => {
  const route = { $: "Rules", data: [{ lon: 140, lat: 36, lon2: -118, lat2: 34 }] };
  const { root, marks } = show(plot([regions(world), route]));
  expect(withClass(root, "lv-line").at(-1).attributes.d.match(/M/g)).toHaveLength(2);
  const { x, y, width, height } = marks.box(marks.count - 1);
  expect(marks.hits.distance(marks.count - 1, x + width / 2, y + height / 2)).toBeGreaterThan(100);
});

test("`bounds` crops without a note, and a speck of a region still shows", () => {
  const data = [cell(0, 0, 40, 40), cell(5, 5, 5.001, 5.001), cell(100, 0, 110, 10)].map(
    (region, color) => ({ region, color }),
  );
  const chart = show(map(data, { projection: { bounds: [0, 0, 20, 20] } }));
  expect([chart.marks.count, chart.texts("lv-note")]).toEqual([2, []]);
  expect(chart.marks.box(1).width).toBeGreaterThan(2);
});

test.each([
  [
    map([
      { region: cell(0, 0, 1, 1), color: 1 },
      { region: cell(0, 0, 1, 1), color: 2 },
    ]),
    /same region/,
  ],
  [
    plot([
      {
        $: "Dots",
        data: [
          { lon: 36, lat: 140 },
          { lon: 0, lat: 0 },
        ],
      },
    ]),
    /wrong way round/,
  ],
])("the author is warned of map %#", (json, message) => {
  expect(warnings(json)).toEqual([expect.stringMatching(message)]);
});

test.each([
  [map([{ region: "Kenya" }]), /\/marks\/0\/data\/0\/region.*should be a geometry.*"features"/],
  [map(world, { projection: "mercater" }), /Did you mean "mercator"/],
  [map(world, { projection: { centre: [0, 0] } }), /Did you mean `center`/],
  [map(world, { projection: { bounds: [0, 10, 10, 0] } }), /west, south, east and north/],
])("malformed map %# is refused", (json, message) => {
  expect(() => show(json)).toThrow(message);
});

test.each([
  ["no rows", map([]), "No data"],
  ["no geometry", map([{ region: null, color: 1 }]), "no shape"],
  ["one place", plot([{ $: "Dots", data: [{ lon: 5, lat: 50, label: "Here" }] }]), "Here"],
])("a map of %s still draws", (_, json, text) => {
  expect(textOf(show(json).root)).toContain(text);
  expect(standaloneSvg(toValue(json))).not.toMatch(/NaN|Infinity/);
});

test("a picture of 3,000 counties is a few paths, and well under a megabyte", () => {
  const counties = atlas("us-atlas/counties-10m.json", "counties").map((row, i) => ({
    ...row,
    color: i % 7,
  }));
  const svg = standaloneSvg(toValue(map(counties)), { width: 960 });
  expect(svg.match(/<path/g)).toHaveLength(7);
  expect(svg.match(/z/g).length).toBeGreaterThan(3200);
  expect(svg.length).toBeLessThan(600_000);
});
