/** Gives what the views say of a result the place in the source that it is about. */
import type { Diagnostic, Session } from "./types.js";

/** A view's warning, or a ChartError. */
export interface Finding {
  /** Into the result. */
  path: string;
  message: string;
}

/** Findings that say the same of the same place, as those of a list's rows may, become one. */
export async function diagnose(
  session: Pick<Session, "locate">,
  findings: readonly Finding[],
): Promise<Diagnostic[]> {
  if (findings.length === 0) return [];
  const places = await session.locate(findings.map(({ path }) => path));
  const diagnostics = new Map<string, Diagnostic>();
  for (const [index, { excerpt, ...place }] of places.entries()) {
    const summary = findings[index]?.message ?? "";
    const [cause = "", ...help] = summary.split("\n");
    const where = [place.file, place.line, place.column].join(":");
    const message = [`${where}: ${cause}`, excerpt, ...help].join("\n");
    diagnostics.set(message, { message, summary, ...place });
  }
  return [...diagnostics.values()];
}
