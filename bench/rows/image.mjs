/** A 3x3 kernel over a 256x256 image, beside Fluid's time for the program's own small image. */
import { prepareRun } from "../lib/limpid.mjs";
import { assertSame, time } from "../lib/measure.mjs";
import { versus } from "../lib/report.mjs";
import { findProgram, race } from "../lib/suite.mjs";

const side = 256;

/** @type {import("../lib/report.mjs").Row} */
export default async function ({ folder, runs }) {
  const { program, dataset, file } = findProgram("gaussian", folder);
  const { theirs } = await race(program, runs);
  const small = /** @type {number[][]} */ (theirs.result);
  const [height, width] = [small.length, small[0]?.length ?? 0];

  // The large image is tiled with the small one, so inside each tile the results must agree.
  const content = `let tile = (${file.content}\n) in
    [| tile!(1 + mod (i - 1) ${height}, 1 + mod (j - 1) ${width}) | (i, j) in (${side}, ${side}) |]`;
  const request = { ...program, data: { [dataset]: { file: file.file, content } } };
  const ours = await time(runs, await prepareRun(request, `/${side / 2}/${side / 2}`));
  /** @type {(image: number[][], tile: number) => number[][]} */
  const inside = (image, tile) =>
    image
      .slice(tile * height + 1, (tile + 1) * height - 1)
      .map((row) => row.slice(tile * width + 1, (tile + 1) * width - 1));
  for (let tile = 0; (tile + 1) * Math.max(height, width) <= side; tile++) {
    assertSame(inside(ours.result, tile), inside(small, 0), `tile ${tile}`);
  }
  const peer = `Fluid on ${height}x${width}`;
  return { lines: [versus(`${side}x${side} image, 3x3 kernel`, ours.ms, peer, theirs.ms, 10)] };
}
