/** A label along one direction: where its middle would best be, and how much room it takes. */
export interface Wanted {
  at: number;
  size: number;
}

/**
 * The middles of labels, given in order, moved apart as little as can be and kept between two ends.
 * Those that touch move as one, about their mean.
 */
export function spread(labels: readonly Wanted[], from: number, to: number): number[] {
  // `pull` is the sum of the starts that each member would give its group.
  const groups: { start: number; size: number; count: number; pull: number }[] = [];
  for (const { at, size } of labels) {
    let group = { start: 0, size, count: 1, pull: at - size / 2 };
    for (;;) {
      group.start = Math.max(from, Math.min(to - group.size, group.pull / group.count));
      const before = groups.at(-1);
      if (!before || before.start + before.size <= group.start) break;
      const pull = before.pull + group.pull - group.count * before.size;
      group = { start: 0, size: before.size + group.size, count: before.count + group.count, pull };
      groups.pop();
    }
    groups.push(group);
  }
  let next = 0;
  return groups.flatMap(({ start, count }) =>
    labels.slice(next, (next += count)).map(({ size }) => (start += size) - size / 2),
  );
}
