/** Runs a program on its whole data and on the trimmed data, and holds one against the other. */
import { LimpidError } from "../../engine/error.js";
import { Nodes, toJson } from "../../engine/packed.js";
import type { ControlValues, Session } from "../../engine/types.js";
import { unpack } from "../../engine/value.js";
import { spell } from "./settings.js";

/** A query costs a bit for each vertex, so this bounds outputs times queries, over all settings. */
const mostWork = 2e9;
const mostQueries = 200_000;

function sameValue(whole: Session, trimmed: Session): boolean {
  // The JSON form alone would let a date pass for text, or NaN for Missing.
  const spelled = ({ result, controls }: Session) => {
    const nodes = new Nodes(result);
    const kinds = (node: number): string =>
      [nodes.kind(node), ...nodes.mapChildren(node, kinds)].join();
    return JSON.stringify(
      [toJson(result), kinds(0), result.kinds.join(""), controls],
      (_, item: unknown) => (typeof item === "number" ? String(item) : item),
    );
  };
  return spelled(whole) === spelled(trimmed);
}

/** Output by output, or in runs of neighbours where there are too many for that. */
async function sameLinks(
  whole: Session,
  trimmed: Session,
  origins: Uint32Array,
  settings: number,
): Promise<boolean> {
  const outputs = unpack(whole.result).end;
  const queries = Math.max(50, Math.min(mostQueries, mostWork / outputs) / settings);
  const length = Math.ceil(outputs / queries);
  for (let start = 0; start < outputs; start += length) {
    const run = new Uint32Array(Math.min(length, outputs - start)).map((_, i) => start + i);
    const [before, after] = await Promise.all(
      [whole, trimmed].map((each) => each.query("demands", run)),
    );
    if (before?.length !== after?.length || after?.some((id, i) => origins[id] !== before?.[i]))
      return false;
  }
  return true;
}

/** `origins` has, for each of the trimmed session's inputs, its id in the whole one. */
export async function prove(
  whole: Session,
  trimmed: Session,
  origins: Uint32Array,
  settings: readonly ControlValues[],
): Promise<void> {
  for (const values of settings) {
    const when = spell(values) && ` with ${spell(values)}`;
    if (whole.controls.length > 0) await Promise.all([whole.set(values), trimmed.set(values)]);
    if (!sameValue(whole, trimmed)) throw new LimpidError(`The result is different${when}.`);
    if (!(await sameLinks(whole, trimmed, origins, settings.length)))
      throw new LimpidError(`The links are different${when}.`);
  }
}
