import { diagnose } from "../engine/diagnose.js";
import type { Diagnostic, Ids, Session } from "../engine/types.js";
import { unpack, type Value } from "../engine/value.js";
import { followPins } from "../interaction/identity.js";
import { isEmpty, noIds, nothing, same } from "../interaction/ids.js";
import { changedIds } from "../interaction/positions.js";
import type { Selections } from "../interaction/selections.js";
import type { Prepared } from "../views/drawing.js";
import { ChartError, prepare } from "../views/index.js";
import { diagnosticOf, MalformedChart } from "./errors.js";
import type { Stage } from "./stage.js";

/** Puts a session's result on the stage, each time that it changes. */
export class ResultView {
  /** What is on show. */
  result: Value;
  /** A series keeps its colour while a control adds and removes others. */
  private colours: Prepared["colours"] = new Map();
  private readonly reported = new Set<string>();

  constructor(
    private readonly session: Session,
    private readonly stage: Stage,
    private readonly selections: Selections,
    private readonly signal: AbortSignal,
  ) {
    this.result = unpack(session.result);
  }

  /**
   * Draws the result and returns the step that shows it, with the pins on the same marks. Marks
   * that differ from `unedited` are flagged, and the step counts them. It rejects for a result that cannot be drawn.
   */
  async draw(isEdit = false, unedited?: Value): Promise<() => number> {
    const { session, stage } = this;
    const { hover, pinned } = this.selections;
    const result = unpack(session.result);
    let prepared: Prepared;
    let show: (changed: Ids) => void;
    try {
      prepared = await prepare(result, session, session.controls.length ? this.colours : undefined);
      show = stage.prepare(result, prepared);
    } catch (error) {
      if (!(error instanceof ChartError)) throw error;
      const [placed] = await diagnose(session, [error]).catch(() => []);
      throw new MalformedChart(placed ?? diagnosticOf(error));
    }
    let [picked, outputs] = [nothing, noIds];
    // The reader may pin something else while the engine is asked.
    while (!same(picked, pinned.picked)) {
      picked = pinned.picked;
      const cells = same(picked, pinned.shown.picked) ? pinned.shown.linked.inputs : noIds;
      const pins = { outputs: picked.outputs, cells, staysPut: isEdit };
      outputs = await followPins(this.result, result, pins, session);
    }
    this.signal.throwIfAborted();
    return () => {
      [this.result, this.colours] = [result, prepared.colours];
      show(unedited ? changedIds(unedited, result) : noIds);
      hover.pick(nothing);
      if (!isEmpty(picked)) {
        pinned.replace({ inputs: picked.inputs, outputs: stage.marksOf(outputs) });
        // Until the links are known, so that a pin does not blink while a slider is dragged.
        stage.paint("pinned", { picked: pinned.picked, linked: nothing, steered: nothing });
      }
      return stage.panels.reduce((sum, { lights }) => sum + lights.changed.length, 0);
    };
  }

  /** The warnings of the run and of the views that the author has not been given yet. */
  async newWarnings(): Promise<Diagnostic[]> {
    const isNew = ({ message }: { message: string }) =>
      !this.reported.has(message) && this.reported.add(message);
    // Finding a place in the source runs the program again, so it is done once for each message.
    const found = this.stage.warnings.filter(({ message }) => !this.reported.has(message));
    const own = this.session.warnings.filter(isNew);
    for (const { message } of found) this.reported.add(message);
    const unplaced = () => found.map(({ message }) => diagnosticOf(message));
    return [...own, ...(await diagnose(this.session, found).catch(unplaced))];
  }
}
