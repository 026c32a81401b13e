/** What `limpid explain` prints: the words of the panel that readers see. */
import type { Session } from "../engine/types.js";
import { unpack, type Value } from "../engine/value.js";
import { plainExplanation } from "../explain/plain.js";
import { Wording } from "../explain/working.js";
import { partsOf } from "../interaction/positions.js";
import type { Program } from "../publish/program.js";
import { ChartError, draw, prepare } from "../views/index.js";

/** For a path that the engine has accepted. */
function valueAt(root: Value, path: string): Value {
  const steps = path.split("/").slice(1);
  return steps.reduce((value, step) => {
    const parts = partsOf(value);
    const key = step.replaceAll("~1", "/").replaceAll("~0", "~");
    return parts?.items[parts.keys?.indexOf(key) ?? Number(key)] ?? value;
  }, root);
}

/** An output as its chart writes it, if a chart shows it. */
async function chartText(session: Session, program: Program, result: Value, id: number) {
  const chart = program.charts(result).find(({ value }) => value.id <= id && id < value.end);
  if (chart?.value.kind !== "constructor") return undefined;
  try {
    const options = { width: 640, locale: program.locale, prepared: await prepare(result) };
    for (const { marks } of draw(chart.value, options).panels) {
      for (let mark = 0; mark < marks.count; mark++) {
        if (marks.scalars(mark).includes(id)) return marks.field?.(mark, id)?.[1];
      }
    }
  } catch (error) {
    // A value can be explained even if it cannot be drawn.
    if (!(error instanceof ChartError)) throw error;
  }
  return undefined;
}

export async function explanationText(
  session: Session,
  program: Program,
  path: string,
): Promise<string> {
  const explanation = await session.explain(path);
  const result = unpack(session.result);
  const { id } = valueAt(result, path);
  const text = await chartText(session, program, result, id);
  const { locale } = program;
  return plainExplanation(new Wording(session, locale), locale, { id, explanation, text });
}
