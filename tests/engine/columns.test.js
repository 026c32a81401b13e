import { describe, expect, test } from "vitest";
import { absent, rowsOf } from "../../web/engine/columns.js";
import { Kind, toJson } from "../../web/engine/packed.js";
import { itemAt, lengthOf, unpack } from "../../web/engine/value.js";
import { changedIds, locate } from "../../web/interaction/positions.js";
import { resultOf } from "../views/run.js";
import { toValue } from "../views/values.js";

const row = `fun i -> if i == 2 then { y: "two", more: [1, 2], x: Missing }
  else if i == 3 then Circle 1 2 3 "red" else if i == 4 then LinePlot { x: True } else { x: i, y: "other" }`;

describe.each([
  ["short", 6],
  ["long", 1500],
])("a %s list", (_, length) => {
  const read = async (last = length) => {
    const tree = await resultOf(
      `{ before: 1, rows: map (${row}) ([1 .. ${length - 1}] ++ [${last}]) }`,
    );
    const whole = unpack(tree);
    return { tree, whole, list: whole.values[1] };
  };

  test("has the same ids, packed or not", async () => {
    const { tree, whole, list } = await read();
    expect(!!list.packed).toBe(length > 1000);
    const eager = toValue(toJson(tree)).values[1];
    expect([list.id, list.end, lengthOf(list)]).toEqual([eager.id, eager.end, length]);
    expect(itemAt(list, length - 1)).toEqual(eager.items.at(-1));
    expect(list.items).toEqual(eager.items);
    expect(locate(whole, list.end - 2).path).toBe(`/rows/${length - 1}/x`);
  });

  test("is read as columns, however its rows differ", async () => {
    const rows = rowsOf((await read()).list);
    expect([rows.names, rows.notRecord, rows.column("z")]).toEqual([
      ["x", "y", "more"],
      2,
      undefined,
    ]);
    const [x, y] = ["x", "y"].map(rows.column);
    const { number, missing, boolean } = Kind;
    expect([...x.kinds.slice(0, 5)]).toEqual([number, missing, absent, boolean, number]);
    expect([...x.numbers.slice(0, 5)]).toEqual([1, NaN, NaN, 1, 5]);
    expect([0, 1, 2, 3, 4].map(x.id)).toEqual([1, 6, -1, 11, 12]);
    expect([y.labels, ...y.numbers.slice(0, 5)]).toEqual([["other", "two"], 0, 1, NaN, NaN, 0]);
  });

  test("is compared with another", async () => {
    const [before, after] = [await read(), await read(9999)];
    expect([...changedIds(before.whole, after.whole)]).toEqual([after.list.end - 2]);
  });
});
