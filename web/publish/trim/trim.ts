/** Cuts a program's data down to the cells that can matter, and proves that nothing else changed. */
import { LimpidError } from "../../engine/error.js";
import type { DataFile, Dataset, Engine, Hooks, Request, Session } from "../../engine/types.js";
import { cutTable, cutTree } from "./cut.js";
import type { Cut, MayDrop } from "./cut.js";
import { prove } from "./prove.js";
import { eachSetting, neededCells } from "./settings.js";

/** Each takes four runs. */
export const mostSettings = 5000;

export class CannotTrim extends LimpidError {}

export interface Trimmed extends Omit<Cut, "origins"> {
  dataset: Dataset;
  /** Its name in the page. */
  file: string;
  /** How many cells are published. */
  kept: number;
}

export interface Source {
  engine: Engine;
  request: Request;
  load: Hooks["load"];
  /** All of the author's code. */
  code: string;
}

function nameInPage({ name, file = name }: Dataset, all: readonly Dataset[]): string {
  const isShared = all.some((other) => other.file === file && other.name !== name);
  return (isShared ? `${name}/${file}` : file).replace(/\.fld$/, ".json");
}

async function cutAll(session: Session, needed: Uint8Array, mayDrop: MayDrop) {
  const trimmed: Trimmed[] = [];
  const origins = new Map<string, number[]>();
  for (const dataset of session.datasets) {
    const isWhole = !needed.subarray(dataset.first, dataset.end).includes(0);
    // A program that makes a matrix, say, has no other form, and no text outside its values.
    if (isWhole && dataset.kind === "tree" && dataset.file?.endsWith(".fld")) continue;
    const { origins: ids, ...cut } =
      dataset.kind === "table"
        ? await cutTable(session, dataset, needed, mayDrop)
        : cutTree(dataset, needed, mayDrop);
    origins.set(dataset.name, ids);
    const file = nameInPage(dataset, session.datasets);
    trimmed.push({ ...cut, dataset, file, kept: ids.length - cut.withheld });
  }
  return { trimmed, origins };
}

/** For each input of the trimmed session, its id in the whole one. */
function originsOf(whole: Session, trimmed: Session, origins: Map<string, number[]>): Uint32Array {
  const all = new Uint32Array(trimmed.datasets.at(-1)?.end ?? 0);
  for (const { name, first, end } of trimmed.datasets) {
    const start = whole.datasets.find((dataset) => dataset.name === name)?.first ?? 0;
    const ids = origins.get(name);
    for (let id = first; id < end; id++) all[id] = ids?.[id - first] ?? start + id - first;
  }
  return all;
}

async function trimSession(whole: Session, source: Source): Promise<Trimmed[]> {
  const { engine, request, load, code } = source;
  const { needed, settings } = await neededCells(whole, eachSetting(whole, mostSettings));
  // A program may read a column that has no influence, by its name or along with all the others.
  const attempts: MayDrop[] = [() => true, (name) => !code.includes(name), () => false];
  let fault;
  for (const mayDrop of attempts) {
    const { trimmed, origins } = await cutAll(whole, needed, mayDrop);
    const files = trimmed.map(({ dataset, file, content, options }): [string, DataFile] => [
      dataset.name,
      { file, content, options },
    ]);
    let session: Session | undefined;
    try {
      const data = { ...request.data, ...Object.fromEntries(files) };
      session = await engine.open({ ...request, data }, { load });
      await prove(whole, session, originsOf(whole, session, origins), settings);
      return trimmed;
    } catch (error) {
      if (!(error instanceof LimpidError)) throw error;
      fault = error;
    } finally {
      await session?.dispose();
    }
  }
  throw new LimpidError(
    "withheld cells read as Missing, and the program does not come out the same with them so. " +
      `Choose the rows that it needs before it computes with the others.\n${fault?.message ?? ""}`,
  );
}

/** Gives the datasets that it replaces, each to be bound by its name. Throws CannotTrim. */
export async function trim(source: Source): Promise<Trimmed[]> {
  const whole = await source.engine.open(source.request, { load: source.load });
  try {
    return await trimSession(whole, source);
  } catch (error) {
    if (!(error instanceof LimpidError)) throw error;
    throw new CannotTrim(`Cannot trim the data: ${error.message}`);
  } finally {
    await whole.dispose();
  }
}
