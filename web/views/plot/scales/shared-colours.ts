/** Gives each name one colour across all the charts of a figure or an article. */
import { range } from "d3-array";
import { paletteSize, seriesColour } from "../../base/theme.js";
import type { Colour } from "../../base/theme.js";
import { muted } from "./colour.js";
import type { Named } from "./colour.js";

type Chart = Pick<Named, "names" | "chosen">;

/** Charts that have a name in common, and those that have one in common with them. */
function families(charts: readonly Chart[]): Chart[][] {
  let all: { charts: Chart[]; names: Set<string> }[] = [];
  for (const chart of charts) {
    const kin = all.filter(({ names }) => chart.names.some((name) => name && names.has(name)));
    const members = [...kin.flatMap((family) => family.charts), chart];
    const names = new Set([...kin.flatMap((family) => [...family.names]), ...chart.names]);
    all = [...all.filter((family) => !kin.includes(family)), { charts: members, names }];
  }
  return all.map((family) => family.charts.sort((a, b) => charts.indexOf(a) - charts.indexOf(b)));
}

/**
 * A colour that the author gave to one name follows it to other charts. The other names of a family
 * take the palette's in turn, and once those run out, any that no name beside them in a chart has.
 */
export function sharedColours(charts: readonly Chart[]): Map<string, Colour> {
  const colours = new Map<string, Colour>();
  const palette = range(3 * paletteSize).map(seriesColour);
  const short = charts.map((chart) => ({ ...chart, names: chart.names.slice(0, 100) }));
  for (const family of families(short).filter(({ length }) => length > 1)) {
    const used = new Set<Colour | undefined>();
    for (const { names, chosen } of family) {
      names.forEach((name, i) => {
        const colour = chosen[i];
        const unique =
          colour && colour !== muted && chosen.indexOf(colour) === chosen.lastIndexOf(colour);
        if (name && unique && !colours.has(name)) colours.set(name, colour);
        used.add(colour);
      });
    }
    for (const name of family.flatMap(({ names, chosen }) => names.filter((_, i) => !chosen[i]))) {
      if (!name || colours.has(name)) continue;
      const together = family.filter(({ names }) => names.includes(name));
      const beside = new Set(
        together.flatMap(({ names, chosen }) => [
          ...chosen,
          ...names.map((other) => colours.get(other)),
        ]),
      );
      const colour =
        palette.slice(0, paletteSize).find((own) => !used.has(own)) ??
        palette.find((own) => !beside.has(own));
      if (colour) colours.set(name, colour);
      used.add(colour);
    }
  }
  return colours;
}
