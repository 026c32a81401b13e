/** What the toolbar, the data pane, the controls and the status line say. */
import type { Phrase } from "../words.js";

export const element = {
  cancel: "Cancel",
} satisfies Record<string, Phrase>;
