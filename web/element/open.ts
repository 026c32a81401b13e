import type { Evaluation } from "./evaluation.js";
import { Explorer } from "./explorer.js";
import type { Theme } from "./theme.js";

/** The attributes that change how a figure is shown and not what it computes. */
export const paneAttributes = ["show-data", "rows", "no-edit"];

/**
 * Takes over an evaluation's session and makes it ready out of sight, so that what is on show can
 * stay unless the new result can be drawn. If it rejects, the session has been disposed of.
 */
export async function openExplorer(
  host: HTMLElement,
  frame: HTMLElement,
  evaluation: Evaluation,
  theme: Theme,
  signal: AbortSignal,
  onDrawn: () => void,
): Promise<Explorer> {
  let explorer: Explorer | undefined;
  const abandon = () => (explorer ? explorer.dispose() : void evaluation.session.dispose());
  signal.addEventListener("abort", abandon);
  try {
    signal.throwIfAborted();
    explorer = new Explorer(host, frame, evaluation);
    explorer.setTheme(theme);
    await explorer.start(onDrawn);
    // The attributes may change while the pane is read, and only the figure on show hears that.
    const settings = () => JSON.stringify(paneAttributes.map((name) => host.getAttribute(name)));
    let followed;
    do {
      followed = settings();
      await explorer.configure();
    } while (followed !== settings());
    signal.throwIfAborted();
    return explorer;
  } catch (error) {
    abandon();
    throw error;
  } finally {
    signal.removeEventListener("abort", abandon);
  }
}
