/** Pictures built from Viewport, Rect, Polyline and the other graphics constructors. */
import { greatest } from "d3-array";
import type { Card, Context } from "./base/block.js";
import type { Cursor } from "./base/cursor.js";
import { counted, formatScalar, isScalar, readable } from "./base/format.js";
import { idsOf, inSequence, nth } from "./base/marks.js";
import { tag } from "./base/tag.js";
import type { Child } from "./base/tag.js";
import { chartCard, Omissions, readChart } from "./chart/options.js";
import type { Chart } from "./chart/options.js";
import { drawShapes, mostElements, Shapes } from "./chart/shapes.js";
import type { Box, Description, Marks } from "./drawing.js";
import { extentOf, shapeElement, target, trimmings, union } from "./graphics/elements.js";
import { flatten, nameOf } from "./graphics/flatten.js";
import type { Item } from "./graphics/flatten.js";

/** The names of each shape's first arguments, for tooltips. */
const argumentNames: Record<string, string[] | undefined> = {
  Rect: ["x", "y", "Width", "Height"],
  Circle: ["x", "y", "Radius"],
  Point: ["x", "y"],
  Text: ["", "", "Text"],
};

/** The picture's size for a drawing of some extent, and how much its circles shrink. */
function sizeFor(
  chart: Chart,
  { width, height }: Box,
): [width: number, height: number, zoom: number] {
  // Units that make a strip, such as 5 years by 800 gigawatts, are a chart's and can be stretched.
  const pixels =
    Math.min(width, height) >= 100 && Math.max(width, height) <= 2000 && width / height > 0.5;
  if (!pixels && !(width / height >= 0.5 && width / height <= 4))
    return [chart.width, chart.usualHeight + 30, 1];
  const zoom = Math.min(chart.width / width, pixels ? 1 : 480 / height);
  return [width * zoom, height * zoom, pixels ? zoom : 1];
}

/** Places the shapes, and shrinks them until any labels that hang outside are within the width. */
function fit(chart: Chart): [Item[], { width: number; height: number }] {
  const { at, measure } = chart;
  const boundsOf = (items: Item[]): Box =>
    union(items.flatMap(({ shapes }) => shapes.map((shape) => extentOf(shape, measure)))) ?? {
      x: 0,
      y: 0,
      width: 0,
      height: 0,
    };
  const natural = flatten(at, { sx: 1, sy: -1, tx: 0, ty: 0 }, 1);
  const framed = nameOf(at) === "Viewport";
  const extent = boundsOf(framed ? natural.slice(0, 1) : natural);
  let [width, height, zoom] = framed ? sizeFor(chart, extent) : [extent.width, extent.height, 1];
  if (!framed && (width > chart.width || Math.max(width, height) < 40))
    [width, height, zoom] = sizeFor(chart, extent);
  const laid = (x: number, y: number): Item[] => {
    const [sx, sy] = [width / extent.width || 1, height / extent.height || 1].map((s) =>
      isFinite(s) ? s : 1,
    ) as [number, number];
    return flatten(at, { sx, sy: -sy, tx: x - extent.x * sx, ty: y - extent.y * sy }, zoom);
  };
  let bounds = boundsOf(laid(0, 0));
  for (let pass = 0; pass < 3 && bounds.width > chart.width + 0.5; pass++) {
    const shrink = Math.max(0.7, 1 - (bounds.width - chart.width) / width);
    [width, height] = [width * shrink, height * shrink];
    bounds = boundsOf(laid(0, 0));
  }
  const size = { width: Math.ceil(bounds.width - 0.5) || 1, height: Math.ceil(bounds.height) || 1 };
  return [laid(-bounds.x, -bounds.y), size];
}

function describe(at: Cursor, { shapes }: Item): Description {
  const args = at.value.kind === "constructor" ? at.value.args : [];
  const fields = args.flatMap((value, i): Description["fields"] => {
    const name = argumentNames[nameOf(at)]?.[i];
    return name && isScalar(value) ? [[name, readable(value)]] : [];
  });
  const [shape] = shapes;
  if (!fields.length && shape?.kind === "line")
    fields.push(["Points", String(shape.points.length)]);
  const words = nameOf(at) === "Point" && shapes.find((own) => own.kind === "text");
  return { title: words ? words.text : nameOf(at), fields };
}

/** A shape shows its data by whichever argument varies most among shapes of its kind. */
function principalOf(at: Cursor, all: Cursor[]): number {
  const name = nameOf(at);
  const alike = all.filter((other) => nameOf(other) === name).slice(0, 500);
  const variety = (index: number): number =>
    new Set(alike.map((other) => formatScalar(other.argument(index).scalar()))).size;
  const candidates = { Rect: [3, 2, 4], Circle: [2, 1], Point: [1], Text: [2] }[name];
  const index = candidates && greatest(candidates, variety);
  // The last number of a line's points is the y at its end.
  return index === undefined
    ? Math.max(at.value.id, at.value.end - 3)
    : at.argument(index).value.id;
}

export function graphics(at: Cursor, context: Context): Card {
  const chart = readChart(at, context);
  const [items, size] = fit(chart);
  const omitted = new Omissions();
  const crowded = items.length > mostElements;
  const boxes = new Shapes("bar", items.length);
  const owners: Cursor[] = [];
  const content = items.map((item, row): Child => {
    const { at: owner, shapes } = item;
    const extents = shapes.map((shape) => extentOf(shape, chart.measure));
    const box = union(extents);
    if (!box && owner && shapes.length) omitted.add("missing");
    const [first] = shapes;
    if (!box || !first) return undefined;
    const parts = (): Child[] =>
      shapes.map((shape, i) => extents[i] && shapeElement(shape, extents[i]));
    // A white viewport is the page showing through, whatever the page's colour.
    if (!owner)
      return (
        "ink" in first && !["transparent", "--lv-background"].includes(first.ink) && parts()[0]
      );

    const { x, y, width, height } = target(shapes, box);
    const solid = shapes.length === 1 && (first.kind === "rect" || first.kind === "circle");
    const mark = boxes.add(row, x, y, width, height, solid ? first.ink : "transparent");
    boxes.round[mark] = Number(solid && first.kind === "circle");
    boxes.unseen[mark] = Number(!solid);
    owners.push(owner);
    if (crowded) return !solid && tag("g", {}, parts());
    const [classes, behind] = trimmings(shapes, box);
    return tag("g", { class: classes, "data-mark": mark, "data-path": owner.path }, [
      ...behind,
      ...parts(),
    ]);
  });

  const itemOf = (mark: number): Item => nth(items, boxes.row(mark));
  const marks: Marks = {
    count: boxes.count,
    path: (mark) => nth(owners, mark).path,
    scalars: (mark) =>
      [nth(owners, mark), itemOf(mark).marker].flatMap((part) => (part ? idsOf(part.value) : [])),
    principal: (mark) => principalOf(nth(owners, mark), owners),
    describe: (mark) => describe(nth(owners, mark), itemOf(mark)),
    box: boxes.box,
    neighbour: inSequence(boxes.count),
  };
  const many = crowded ? drawShapes(boxes, marks, { still: chart.still, crowded }) : undefined;
  const texts = items.flatMap(({ shapes }) =>
    shapes.flatMap((shape) => (shape.kind === "text" ? [shape.text] : [])),
  );
  const name = greatest(texts, (text) => text.length);
  return chartCard(chart, {
    kind: "Graphic",
    facts: [...(name ? [name] : []), counted(boxes.count, "shape")],
    size,
    content: [...content, many?.content],
    legend: [],
    omitted,
    marks,
    dense: many?.dense,
  });
}
