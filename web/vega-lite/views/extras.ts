/** The options that only one kind of mark has. */
import { literal } from "../code/code.js";
import { isAmount } from "./channel.js";
import type { Painting } from "./painting.js";
import type { Size } from "./placing.js";

const twoPlaces = (share: number): number => Math.round(share * 100) / 100;

function arcOptions({ draft, mark }: Painting, { width, height }: Size): void {
  const angle = draft.channels.get("angle");
  if (angle && !isAmount(angle)) angle.def.refuse("a slice's angle must be quantitative.");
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

function boxOptions({ draft, mark }: Painting): void {
  const extent = mark.given("extent");
  if (extent?.value === "min-max") draft.option("whiskers", literal("range"));
  else if (extent && extent.value !== 1.5) draft.option("whiskers", literal(extent.number()));
  const outliers = mark.get("outliers");
  if (outliers?.value === false) outliers.refuse("Limpid's box plots show their outliers.");
  outliers?.drop();
}

export function withExtras(painting: Painting, size: Size): void {
  if (painting.mark.is("arc")) arcOptions(painting, size);
  if (painting.mark.is("boxes")) boxOptions(painting);
}

/** A bar's breadth in pixels, which matters where bars of several breadths lie on one another. */
export function breadthOf({ mark, encoding }: Painting): number | undefined {
  const value = encoding.branches("size")[0]?.def.peek("value") ?? mark.peek("size");
  return mark.is("bar") && typeof value === "number" ? value : undefined;
}
