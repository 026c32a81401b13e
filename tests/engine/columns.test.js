import { describe, expect, onTestFinished, test } from "vitest";
import { evaluate } from "../../dist/index.js";
import { absent, rowsOf } from "../../web/engine/columns.js";
import { Kind, toJson } from "../../web/engine/packed.js";
import { itemAt, lengthOf, unpack } from "../../web/engine/value.js";
import { changedIds, locate } from "../../web/interaction/positions.js";
import { resultOf } from "../views/run.js";
import { times, toValue } from "../views/values.js";

const { number, missing, boolean, text, atom } = Kind;
const row = `fun i -> if i == 2 then { x: Missing, y: "two" } else if i == 3 then { x: True, y: Rotated } else { x: i, y: "other" }`;

describe.each([
  ["short", 6],
  ["long", 1500],
])("a %s list of flat records", (_, length) => {
  const read = async (last = length) => {
    const rows = `map (${row}) ([1 .. ${length - 1}] ++ [${last}])`;
    const tree = await resultOf(
      `let rows = ${rows} in { before: 1, rows, again: rows, after: "x" }`,
    );
    const whole = unpack(tree);
    return { tree, whole, list: whole.values[2] };
  };

  test("has the same values and ids, packed or not", async () => {
    const { tree, whole, list } = await read();
    expect(!!list.packed).toBe(length > 1000);
    const json = toJson(tree);
    expect(json.again.slice(0, 3)).toEqual([
      { x: 1, y: "other" },
      { x: null, y: "two" },
      { x: true, y: { $: "Rotated" } },
    ]);
    const eager = toValue(json);
    expect([lengthOf(list), itemAt(list, length)]).toEqual([length, undefined]);
    expect(itemAt(list, length - 1)).toEqual(eager.values[2].items.at(-1));
    expect([list.items, whole.values[3]]).toEqual([eager.values[2].items, eager.values[3]]);
    expect(locate(whole, list.end - 2).path).toBe(`/again/${length - 1}/x`);
  });

  test("is read as columns", async () => {
    const { list } = await read();
    const [x, y, z] = ["x", "y", "z"].map(rowsOf(list).column);
    const start = (array) => [...array.slice(0, 4)];
    expect([start(x.kinds), start(x.numbers)]).toEqual([
      [number, missing, boolean, number],
      [1, NaN, 1, 4],
    ]);
    expect([start(y.kinds), start(y.numbers)]).toEqual([
      [text, text, atom, text],
      [0, 1, 2, 0],
    ]);
    expect([y.labels, y.id(3), z]).toEqual([["other", "two", "Rotated"], list.id + 7, undefined]);
  });

  test("is compared with another", async () => {
    const [before, after] = [await read(), await read(9999)];
    expect([...changedIds(before.whole, after.whole)]).toEqual([2 * length - 1, 4 * length - 1]);
  });
});

test("a long list whose rows differ is read as columns too", async () => {
  const odd = `[{ y: 1, x: 2 }, Circle 1 2 3 "red", LinePlot { more: [1, 2] }]`;
  const rows = rowsOf(unpack(await resultOf(`[{ x: i, y: i } | i <- [1 .. 1200]] ++ ${odd}`)));
  expect([rows.names, rows.notRecord]).toEqual([["x", "y", "more"], 1201]);
  const x = rows.column("x");
  expect([...x.kinds.slice(-3), x.id(1200), x.id(1201)]).toEqual([
    number,
    absent,
    absent,
    2401,
    -1,
  ]);
});

describe("paths into a long list", () => {
  const open = async (source) => {
    const figure = await evaluate(source, { data: { t: times(1200, (a) => ({ a, b: -a })) } });
    onTestFinished(() => figure.dispose());
    return figure;
  };
  const rows = "[{ x: r.a, y: r.b } | r <- t]";

  test.each([
    [rows, ""],
    [`{ first: 1, rows: ${rows}, last: 2 }`, "/rows"],
  ])("lead both ways in %s", async (source, list) => {
    const figure = await open(source);
    for (const i of [0, 1, 1199]) {
      expect(await figure.demands([`${list}/${i}/y`])).toEqual([`/t/${i}/b`]);
      expect(await figure.demands([`${list}/${i}`])).toEqual([`/t/${i}/a`, `/t/${i}/b`]);
      expect(await figure.demandedBy([`/t/${i}/a`])).toEqual([`${list}/${i}/x`]);
      expect(await figure.influencedBy([`/t/${i}/b`])).toEqual([`${list}/${i}/y`]);
      expect(await figure.demandedBy([`/t/${i}/b`], { structure: true })).toEqual([
        `${list}/${i}/y`,
      ]);
    }
    expect(await figure.demands([list])).toHaveLength(2400);
    expect((await figure.explain(`${list}/700/y`)).value).toBe(-700);
  });

  test.each([
    ["/1200", "has only the items 0 to 1199"],
    ["/7/z", "`/7` has no `z`"],
    ["/7/x/0", "`/7/x` has no parts"],
  ])("such as %s are refused", async (path, reason) => {
    await expect((await open(rows)).demands([path])).rejects.toThrow(reason);
  });
});

test("a data file that is a program may hold a long list", async () => {
  const data = { t: { file: "t.fld", content: "[{ a: i } | i <- [1 .. 1200]]" } };
  const figure = await evaluate("sum [r.a | r <- t]", { data });
  onTestFinished(() => figure.dispose());
  expect(await figure.value()).toBe(720600);
});
