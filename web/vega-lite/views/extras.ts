/** The options that only one kind of mark has. */
import { literal } from "../code/code.js";
import { ordered } from "../expressions/value.js";
import { isAmount } from "./channel.js";
import type { Painting } from "./painting.js";
import type { Size } from "./placing.js";
import { textOptions } from "./text.js";

const twoPlaces = (share: number): number => Math.round(share * 100) / 100;

function arcOptions({ draft, mark, encoding }: Painting, { width, height }: Size): void {
  const angle = draft.channels.get("angle");
  if (angle && !isAmount(angle)) {
    // Each category has an equal slice, if it has one row.
    const keys = encoding.channels.filter(
      ({ form, key }) => form !== "aggregate" && key !== angle.key,
    );
    const isOnce = encoding.isAggregated ? keys.length === 0 : angle.value.unique;
    const sort = angle.def.peek("sort");
    if (angle.form !== "row" || !isOnce || sort)
      angle.def.refuse("a slice's angle must be quantitative, or name one row.");
    draft.channels.delete("angle");
    draft.set("label", angle);
  }
  if (!angle) mark.part.refuse("without theta, its slices would cover one another.");
  if (!draft.channels.has("angle") && !draft.channels.has("radius"))
    draft.option("angle", literal(1));
  const reach = draft.channels.get("radius")?.def.given("scale");
  if (reach?.peek("type") !== "sqrt")
    draft.channels
      .get("radius")
      ?.def.note("Limpid shows it by a slice's area, and not by its length.");
  reach?.drop();
  const pixels = (...keys: string[]) =>
    keys
      .map((key) => (typeof mark.peek(key) === "number" ? mark.get(key)?.number() : undefined))
      .find(Boolean);
  const whole = Math.min(width, height) / 2;
  const [inner, outer = whole] = [
    pixels("innerRadius", "radius2"),
    pixels("outerRadius", "radius"),
  ];
  if (inner) draft.option("inner", literal(twoPlaces(Math.min(inner / outer, 0.9))));

  const [from, to] =
    angle?.def
      .given("scale")
      ?.all("range")
      .map((end) => end.number()) ?? [];
  const turns =
    from === undefined || to === undefined ? 1 : twoPlaces(Math.abs(to - from) / (2 * Math.PI));
  if (turns < 1) draft.option("sweep", literal(turns));
}

function boxOptions({ draft, mark, encoding, table }: Painting): void {
  const extent = mark.given("extent");
  if (extent?.value === "min-max") draft.option("whiskers", literal("range"));
  else if (extent && extent.value !== 1.5) draft.option("whiskers", literal(extent.number()));
  mark.get("outliers")?.drop();
  for (const { def } of encoding.all("x", "y").filter(isAmount))
    ordered(table.field(def.need("field")), def);
}

export function withExtras(painting: Painting, size: Size): void {
  if (painting.mark.is("arc")) arcOptions(painting, size);
  else for (const { def } of painting.encoding.all("theta", "radius")) def.given("scale")?.drop();
  // Limpid would take a strip of cells for a shaded period, and draw it faintly.
  const { channels, options, word } = painting.draft;
  const isStrip =
    word === "rects" && channels.has("color") && channels.has("x") !== channels.has("y");
  if (isStrip && !options.has("opacity") && !channels.has("opacity"))
    options.set("opacity", literal(1));
  if (painting.mark.is("text")) textOptions(painting);
  if (painting.mark.is("boxes")) boxOptions(painting);
}

/** A bar's breadth in pixels, which matters where bars of several breadths lie on one another. */
export function breadthOf({ mark, encoding }: Painting): number | undefined {
  const value = encoding.branches("size")[0]?.def.peek("value") ?? mark.peek("size");
  return mark.is("bar") && typeof value === "number" ? value : undefined;
}
