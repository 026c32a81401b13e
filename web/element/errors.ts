/** Whatever was thrown, as something to report. */
import { LimpidError } from "../engine/error.js";
import type { Diagnostic } from "../engine/types.js";

/** A result that cannot be drawn, with the place in the source that built it. */
export class MalformedChart extends LimpidError {}

export function diagnosticOf(error: unknown): Diagnostic {
  if (error instanceof LimpidError) {
    const { message, summary, file, line, column } = error;
    return { message, summary, file, line, column };
  }
  const message = error instanceof Error ? error.message : String(error);
  return { message, summary: message };
}

export function summaryOf(error: unknown): string {
  return diagnosticOf(error).summary;
}

export const isAbort = (error: unknown): boolean => (error as Error | null)?.name === "AbortError";

/** Browsers have no one error for it: these are the engine's words, and then the three browsers'. */
export function isOutOfMemory(error: unknown): boolean {
  const words = /not enough memory|out of memory|allocation failed|(cannot|could not) allocate/i;
  return words.test(summaryOf(error));
}
