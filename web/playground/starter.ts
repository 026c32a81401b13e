/** Chooses a first chart for a table, from its columns. */
import type { TableContents } from "../engine/types.js";
import { areComparable, type Column, isKey, isYear, profile } from "./columns.js";
import * as templates from "./templates.js";

/** Past this many points, lines that share a chart hide each other. */
const crowdedLine = 400;

/** The first category that has few enough values for a colour each, or else the one with fewest. */
function bestGrouping(categories: Column[]): Column | undefined {
  const colourable = categories.find((c) => c.distinct <= templates.mostLines);
  return colourable ?? categories.toSorted((a, b) => a.distinct - b.distinct)[0];
}

function overTime(
  t: string,
  time: Column,
  measures: [Column, ...Column[]],
  categories: Column[],
): string {
  const [y, ...others] = measures;
  if (isKey(time)) {
    const alike = others
      .filter((other) => areComparable(y, other))
      .slice(0, time.distinct > crowdedLine ? 0 : 3);
    return templates.lineForEachColumn(t, time, [y, ...alike]);
  }
  const series = categories.find((c) => c.distinct * 2 <= c.cells.length && isKey(time, c));
  if (series) return templates.lineForEachGroup(t, time, y, series);
  const trend = templates.lineOfMeans(t, time, y);
  const group = bestGrouping(categories);
  return group
    ? templates.together({ trend, means: templates.barForEachGroup(t, group, y) })
    : trend;
}

/** The program's definitions and result, for a table bound to the name `t`. */
export function starterChart(t: string, table: TableContents): string {
  const columns = profile(table);
  const withRole = (role: Column["role"]): Column[] => columns.filter((c) => c.role === role);
  const measures = withRole("measure");
  const [first, second] = measures;
  const time = withRole("time").find((c) => c.distinct > 1);
  const categories = withRole("category");
  const label = categories.find((c) => isKey(c));
  const groupings = categories.filter((c) => c.distinct > 1 && !isKey(c));
  const group = bestGrouping(groupings);
  const colour = group && group.distinct <= templates.mostLines ? group : undefined;

  if (table.columns.some(({ type }) => type === "geometry")) return templates.map(t, first, label);
  const yearColumns = measures.filter(({ name }) => isYear(Number(name)));
  const rowName = label ?? categories[0];
  if (!time && rowName && yearColumns.length >= 3) return templates.lineForEachRow(t, rowName);

  // With nothing to measure or count, the table itself is the best picture.
  if (!first) return group ? templates.barForEachGroup(t, group) : t;
  if (time) return overTime(t, time, [first, ...measures.slice(1)], groupings);
  if (label && (!second || table.rows.length <= templates.mostBars)) {
    return templates.barForEachRow(t, label, first);
  }
  if (!second)
    return group ? templates.barForEachGroup(t, group, first) : templates.histogram(t, first);
  const points = templates.scatter(t, first, second, colour, label);
  if (!group) return points;
  return templates.together({ points, means: templates.barForEachGroup(t, group, second) });
}
