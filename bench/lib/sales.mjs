/** The large table, and the work that Limpid and its peers do on it. */
import { importPeer } from "./peers.mjs";

/** @typedef {{ year: number, shop: string, amount: number }} Sale */

export const firstYear = 2010;

/** Keeps four rows in five, and sums them for each of 20 shops. */
export const totalsByShop = `
  let recent = [r | r <- sales, r.year >= ${firstYear}]
  in [ { shop: g.key, total: sum [r.amount | r <- g.rows] }
     | g <- groupBy (fun r -> r.shop) recent ]`;

/**
 * The same rows every time.
 * @param {number} size
 * @returns {Generator<Sale>}
 */
export function* sales(size) {
  let seed = 20_240_131;
  /** @type {(bound: number) => number} */
  const below = (bound) => {
    seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((seed / 2 ** 32) * bound);
  };
  const shops = Array.from({ length: 20 }, (_, i) => `shop ${i + 1}`);
  for (let i = 0; i < size; i++) {
    yield {
      year: 2006 + below(20),
      shop: shops[below(20)] ?? "",
      amount: (1 + below(99_999)) / 100,
    };
  }
}

/** @type {(size: number) => Buffer} */
export function salesCsv(size) {
  const chunks = [];
  let text = "year,shop,amount\n";
  for (const { year, shop, amount } of sales(size)) {
    text += `${year},${shop},${amount}\n`;
    if (text.length < 2 ** 16) continue;
    chunks.push(Buffer.from(text));
    text = "";
  }
  return Buffer.concat([...chunks, Buffer.from(text)]);
}

/** @type {(totals: { shop: string, total: number }[]) => Record<string, number>} */
export const byShop = (totals) =>
  Object.fromEntries(totals.map(({ shop, total }) => [shop, total]));

/** @returns {Promise<(text: string) => Sale[]>} */
export async function d3Parser() {
  const { csvParse, autoType } = await importPeer("d3-dsv");
  return (text) => csvParse(text, autoType);
}

/** `totalsByShop` as a Vega dataflow, with no rendering. */
export async function vegaTotals() {
  const vega = await importPeer("vega");
  const transform = [
    { type: "filter", expr: `datum.year >= ${firstYear}` },
    { type: "aggregate", groupby: ["shop"], ops: ["sum"], fields: ["amount"], as: ["total"] },
  ];
  return async (/** @type {Sale[]} */ rows) => {
    const runtime = vega.parse({
      data: [{ name: "sales" }, { name: "totals", source: "sales", transform }],
    });
    const view = new vega.View(runtime, { renderer: "none" });
    await view.insert("sales", rows).runAsync();
    const totals = byShop(view.data("totals"));
    view.finalize();
    return totals;
  };
}
