/** Every way that a reader can set a program's controls. */
import { range } from "d3-array";
import { LimpidError } from "../../engine/error.js";
import type { Control, ControlScalar, ControlValues, Session } from "../../engine/types.js";

export class TooManySettings extends LimpidError {}

function countOf(control: Control): number {
  if (control.kind === "toggle") return 2;
  if (control.kind === "slider")
    return Math.floor((control.max - control.min) / control.step + 1e-9) + 1;
  return control.multiple ? 2 ** control.options.length : Math.max(control.options.length, 1);
}

function valuesOf(control: Control): ControlValues[string][] {
  if (control.kind === "toggle") return [false, true];
  const indexes = range(countOf(control));
  if (control.kind === "slider") {
    const steps = indexes.map((i) => Number((control.min + i * control.step).toPrecision(14)));
    // The author's own value need not be on a step.
    return [...steps, null];
  }
  const options: ControlScalar[] = control.options.map(({ value }) => value);
  if (!control.multiple) return indexes.map((i) => options[i] ?? null);
  return indexes.map((subset) => options.filter((_, i) => subset & (1 << i)));
}

export function spell(values: ControlValues): string {
  return Object.entries(values)
    .flatMap(([name, value]) => (value === null ? [] : `${name} = ${JSON.stringify(value)}`))
    .join(", ");
}

/**
 * Puts a session in each setting in turn, and gives the values that do so. A control's options may
 * follow from the controls before it, so they are read afresh at each step.
 */
export async function* eachSetting(session: Session, most: number): AsyncGenerator<ControlValues> {
  const unset = Object.fromEntries(session.controls.map(({ name }) => [name, null]));
  let seen = 0;

  function refuseBeyond(count: number): void {
    if (count <= most) return;
    const sizes = session.controls.map(
      (each) => `${each.name} has ${countOf(each).toLocaleString("en")}`,
    );
    throw new TooManySettings(
      `the controls have more than ${most.toLocaleString("en")} settings (${sizes.join(", ")}), ` +
        "and each would have to be run to find the cells that it needs. " +
        "Offer fewer options or coarser steps, or cut the file down yourself.",
    );
  }

  async function* from(index: number, values: ControlValues): AsyncGenerator<ControlValues> {
    const control = session.controls[index];
    if (!control) {
      refuseBeyond(seen++);
      yield values;
      return;
    }
    refuseBeyond(session.controls.slice(index).reduce((n, each) => n * countOf(each), 1));
    for (const value of valuesOf(control)) {
      const next = { ...values, [control.name]: value };
      await session.set(next).catch((error: unknown) => {
        const { message } = error as Error;
        throw new LimpidError(`with ${spell(next)}, the program stops.\n${message}`);
      });
      yield* from(index + 1, next);
    }
  }

  yield* from(0, unset);
}

/** A flag for each input that could change the result or a control, under some setting. */
export async function neededCells(
  session: Session,
  settings: AsyncIterable<ControlValues> | Iterable<ControlValues>,
): Promise<{ needed: Uint8Array; settings: ControlValues[] }> {
  const needed = new Uint8Array(session.datasets.at(-1)?.end ?? 0);
  const tried = [];
  for await (const values of settings) {
    tried.push(values);
    for (const id of await session.neededInputs()) needed[id] = 1;
  }
  return { needed, settings: tried };
}
