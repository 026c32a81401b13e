/** The columns that an untrimmed page publishes for nothing. */
import { LimpidError } from "../../engine/error.js";
import type { Session } from "../../engine/types.js";
import { neededColumns } from "./cut.js";
import { eachSetting, neededCells } from "./settings.js";

/** Past this many cells, over all settings, more runs would slow every build for the sake of a hint. */
const mostCells = 2_000_000;
const mostSettings = 32;

/** The names by dataset. It may leave the session's controls set otherwise. */
export async function unreadColumns(
  session: Session,
  code: string,
): Promise<Map<string, string[]>> {
  const cells = session.datasets.at(-1)?.end ?? 0;
  const unreadBy = (needed: Uint8Array, isSure: (name: string) => boolean) =>
    new Map(
      session.datasets.flatMap((dataset): [string, string[]][] => {
        if (dataset.kind !== "table") return [];
        const isNeeded = neededColumns(dataset, needed);
        const names = dataset.columns.flatMap(({ name }, i) =>
          !isNeeded[i] && isSure(name) ? name : [],
        );
        return names.length > 0 ? [[dataset.name, names]] : [];
      }),
    );

  const used = new Uint8Array(cells);
  for (const id of await session.usedInputs()) used[id] = 1;
  if (unreadBy(used, () => true).size === 0) return new Map();
  // A column that feeds nothing now, and that the code never names, is all but surely unread.
  const guess = unreadBy(used, (name) => !code.includes(name));
  if (cells > mostCells) return guess;
  try {
    const settings = eachSetting(session, Math.min(mostSettings, Math.floor(mostCells / cells)));
    return unreadBy((await neededCells(session, settings)).needed, () => true);
  } catch (error) {
    if (error instanceof LimpidError) return guess;
    throw error;
  }
}
