import { expect, onTestFinished, test } from "vitest";
import { evaluate } from "../../web/engine/node.js";

const t = { file: "t.csv", content: "k,v,w\ncoal,1,5\nwind,2,6\ncoal,4,7\ngas,8,\n" };

async function explain(source, path = "") {
  const figure = await evaluate(source, { data: { t } });
  onTestFinished(() => figure.dispose());
  const root = await figure.explain(path);
  if (root.ref !== undefined) expect(await figure.expand(root.ref)).toEqual(root);
  return root;
}

const vs = "[r.v | r <- t]";

test("definitions, fields and functions name their values", async () => {
  const source = `let from k rows = sum [r.v | r <- rows, r.k == k];
    let total = sum ${vs};
    { share: from "coal" t / total }`;
  expect(await explain(source, "/share")).toMatchObject({
    name: "share",
    op: "/",
    args: [
      { name: "from", given: ["coal"], op: "+", like: { input: "/t/0/v" } },
      { name: "total", value: 15, code: [{ line: 2, text: `total = sum ${vs}` }] },
    ],
    code: [{ file: "program.fld", line: 3, text: 'share: from "coal" t / total' }],
  });
});

test.each([
  ["the last definition", "let a = (head t).v; b = a in { y: b }", "b"],
  ["a definition, before a function", "let f r = r.v + 1; a = f (head t) in { y: id a }", "a"],
  ["a function, before a channel", "let f r = r.v + 1 in { y: { size: f (head t) }.size }", "f"],
  ["the library, last", `{ y: mean ${vs} }`, "mean"],
  ["a constant's too", "let a = 2 * 3 in { y: a }", "a"],
  ["never a coordinate", "{ y: (head t).v + 1 }", undefined],
])("the name is %s", async (_, source, name) => {
  expect((await explain(source, "/y")).name).toBe(name);
});

test("a statistic says what it was found from, and keeps its arithmetic", async () => {
  expect(await explain("let centre = mean [r.w | r <- t] in centre")).toMatchObject({
    name: "centre",
    statistic: { name: "mean", values: 3, like: { input: "/t/0/w" } },
    op: "/",
    args: [{ op: "+" }, { op: "count" }],
  });
  expect(await explain(`maximum ${vs}`)).toMatchObject({
    input: "/t/3/v",
    statistic: { name: "maximum", values: 4 },
  });
});

test("terms are alike only if they all read the same", async () => {
  const like = async (terms) => (await explain(`sum ${terms}`)).like;
  expect(await like("[r.v * r.w | r <- t]")).toMatchObject({ value: 5, folded: { op: "*" } });
  expect(await like('[if r.k == "wind" then r.w else r.v | r <- t]')).toBeUndefined();
  expect(await like(`(zipWith (*) ${vs} [1, 1, 1, 2])`)).toBeUndefined();
});

test("a subtotal with a name stays whole, and a running total does not", async () => {
  const [a, b, c] = [0, 1, 2].map((row) => `(nth ${row} t).v`);
  const { args } = await explain(`let both = ${a} + ${b} in both + ${c}`);
  expect(args).toMatchObject([{ name: "both", value: 3 }, { value: 4 }]);
  expect((await explain(`let add a b = a + b in foldl1 add ${vs}`)).args).toHaveLength(4);
});

test("a named constant chooses no branch, and arithmetic on it shows as its result", async () => {
  const root = await explain("let n = 2 in (head t).v * (if n > 1 then n * 5 else 0) / n");
  expect(root.args).toMatchObject([{ op: "*" }, { value: 2, name: "n" }]);
  expect(root.args[0].args[1]).toEqual({ value: 10 });
});

test("a control is a leaf that goes by its label", async () => {
  const source = `control rate = Slider { label: "Rate of tax", min: 1, max: maximum ${vs} };
    control on = Toggle { label: "Taxed", value: True };
    [(head t).v * rate, if on then "yes" else "no"]`;
  expect((await explain(source, "/0")).args[1]).toEqual({
    value: 1,
    control: "rate",
    label: "Rate of tax",
    name: "Rate of tax",
  });
  expect(await explain(source, "/1")).toMatchObject({
    op: "when",
    args: [{ value: "yes" }, { value: true, control: "on" }],
  });
});
