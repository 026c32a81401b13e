import { sharedEngine } from "../engine/shared.js";
import type { Hooks, Progress, Request, Session } from "../engine/types.js";

export interface Evaluation {
  session: Session;
  file?: string;
  article: boolean;
  /** Whether running it again, as explanations and influence do, would go unnoticed. */
  light: boolean;
}

const lightInputs = 100_000;
const lightSeconds = 2;

/** The engine starts up while the request's files are still arriving. */
export async function startEvaluation(
  pending: Request | Promise<Request>,
  hooks: Required<Hooks>,
): Promise<Evaluation> {
  const [engine, request] = await Promise.all([sharedEngine(), pending]);
  const ticks: number[] = [];
  const onProgress = (progress: Progress) => {
    hooks.onProgress(progress);
    if (progress.stage === "evaluating") ticks.push(progress.seconds);
  };
  const session = await engine.open(request, { ...hooks, onProgress });
  const inputs = session.datasets.at(-1)?.end ?? 0;
  // Fetching is left out, since a second run does none.
  const seconds = (ticks.at(-1) ?? 0) - (ticks[0] ?? 0);
  const light = inputs <= lightInputs && seconds < lightSeconds;
  return { session, file: request.file, article: request.sections !== undefined, light };
}
