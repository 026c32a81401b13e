/** Pictures built from Viewport, Rect, Polyline and the other graphics constructors. */
import { greatest } from "d3-array";
import type { Locale } from "../locale/locale.js";
import type { Context, PanelBlock } from "./base/block.js";
import type { Cursor } from "./base/cursor.js";
import { formatScalar, isScalar, readable } from "./base/format.js";
import { idsOf, inSequence, nth } from "./base/marks.js";
import { tag } from "./base/tag.js";
import type { Child } from "./base/tag.js";
import type { Description, Marks } from "./drawing.js";
import { extentOf, shapeElement, target, trimmings, union } from "./graphics/elements.js";
import { fit } from "./graphics/fit.js";
import { nameOf } from "./graphics/flatten.js";
import type { Item } from "./graphics/flatten.js";
import { mostElements, paint } from "./plot/paint/scene.js";
import { Shapes } from "./plot/paint/shapes.js";

/** The names of each shape's first arguments, for tooltips. */
const argumentNames = (locale: Locale): Record<string, string[] | undefined> => ({
  Rect: ["x", "y", locale.say("shapeWidth"), locale.say("shapeHeight")],
  Circle: ["x", "y", locale.say("shapeRadius")],
  Point: ["x", "y"],
  Text: ["", "", locale.say("shapeText")],
});

function describe(at: Cursor, { shapes }: Item, locale: Locale): Description {
  const names = argumentNames(locale)[nameOf(at)];
  const args = at.value.kind === "constructor" ? at.value.args : [];
  const fields = args.flatMap((value, i): Description["fields"] => {
    const name = names?.[i];
    return name && isScalar(value) ? [[name, readable(value, locale)]] : [];
  });
  if (nameOf(at) === "Line" || nameOf(at) === "Polyline") {
    const points =
      nameOf(at) === "Line" ? [at.argument(0), at.argument(1)] : at.argument(0).items();
    const place = (point: Cursor): string =>
      [0, 1]
        .map((i) => readable(point.argument(i).scalar(), locale))
        .join(locale.symbols.decimal === "," ? "; " : ", ");
    fields.push(
      [locale.say("shapeFrom"), place(nth(points, 0))],
      [locale.say("shapeTo"), place(nth(points, points.length - 1))],
    );
  }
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

export function graphics(at: Cursor, context: Context): PanelBlock {
  const { locale, measure, still } = context;
  const [items, size] = fit(at, context);
  let leftOut = 0;
  const crowded = items.length > mostElements;
  const boxes = new Shapes("bar", items.length);
  const owners: Cursor[] = [];
  const content = items.map((item, row): Child => {
    const { at: owner, shapes } = item;
    const extents = shapes.map((shape) => extentOf(shape, measure));
    const box = union(extents);
    if (!box && owner && shapes.length) leftOut++;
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
    describe: (mark) => describe(nth(owners, mark), itemOf(mark), locale),
    box: boxes.box,
    neighbour: inSequence(boxes.count),
  };
  const path = (mark: number): string => marks.path(mark);
  const many = crowded ? paint([{ shapes: boxes }], { path, still, crowded }) : undefined;
  const texts = items.flatMap(({ shapes }) =>
    shapes.flatMap((shape) => (shape.kind === "text" ? [shape.text] : [])),
  );
  const name = greatest(texts, (text) => text.length);
  const facts = [context.name, name, locale.say("graphicShapes", { n: boxes.count })];
  const label = locale.say("graphicLabel", { summary: facts.filter(Boolean).join(", ") });
  return {
    captions: {},
    notes: leftOut ? [locale.say("graphicLeftOut", { n: leftOut })] : [],
    panel: { path: at.path, label, marks, ...(many?.dense && { dense: many.dense }) },
    picture: () => ({ ...size, content: [...content, ...(many?.content ?? [])] }),
  };
}
