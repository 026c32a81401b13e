/** Chooses a first chart for a table, from its columns. */
import type { TableContents } from "../engine/types.js";
import { areComparable, type Column, isKey, isYear, profile } from "./columns.js";
import * as templates from "./templates.js";

function overTime(
  t: string,
  time: Column,
  measures: [Column, ...Column[]],
  categories: Column[],
): string {
  const [y, ...others] = measures;
  if (isKey(time)) {
    const alike = others.filter((other) => areComparable(y, other)).slice(0, 3);
    return templates.lineForEachColumn(t, time, [y, ...alike]);
  }
  const series = categories.find((c) => c.distinct * 2 <= c.cells.length && isKey(time, c));
  return series
    ? templates.lineForEachGroup(t, time, y, series)
    : templates.lineOfMeans(t, time, y);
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
  const colour = groupings.find((c) => c.distinct <= templates.mostLines);
  const group = colour ?? groupings.toSorted((a, b) => a.distinct - b.distinct)[0];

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
