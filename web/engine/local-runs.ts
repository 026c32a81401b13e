/** The core's runs: which a question needs, and how one is stepped through. */
import type { Fault } from "#wasm";
import { checked } from "./local-boundary.js";
import { pause } from "./pause.js";
import type * as T from "./types.js";

/** The number of a run, from the positions of its runtime::Policy, Addressing and figure::Aim. */
export function modeOf(
  policy: "dependence" | "influence" | "explanation",
  addressing: "none" | "scalars" | "structure" = "scalars",
  aim: "queries" | "everything" | "notes" = "queries",
): number {
  const row = ["dependence", "influence", "explanation"].indexOf(policy);
  const column = ["none", "scalars", "structure"].indexOf(addressing);
  return 9 * ["queries", "everything", "notes"].indexOf(aim) + 3 * row + column;
}

/** Long enough that pausing costs nothing, and short enough to leave a page responsive. */
const sliceSeconds = 0.012;

export async function runInSlices(
  step: (seconds: number) => boolean | Fault,
  between?: () => void,
): Promise<void> {
  while (!checked(step(sliceSeconds))) {
    await pause();
    between?.();
  }
}

export type Signals = (AbortSignal | undefined)[];

export function throwIfAborted(signals: Signals): void {
  for (const signal of signals) signal?.throwIfAborted();
}

/** Runs work that may throw, so that it rejects instead. */
export function promised<R>(work: () => R): Promise<R> {
  return new Promise((resolve) => resolve(work()));
}

/** The runs that a query needs besides the first. */
export function modesFor(name: T.QueryName, structure: boolean): number[] {
  const addressing = structure ? "structure" : "scalars";
  const modes = structure ? [modeOf("dependence", addressing)] : [];
  return name.startsWith("influence") ? [...modes, modeOf("influence", addressing)] : modes;
}
