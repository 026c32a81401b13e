import type { Selections } from "../../interaction/selections.js";
import type { Locale } from "../../locale/locale.js";
import type { Edits } from "../edits.js";

export type RowFilter = "used" | "selected" | "all";

/** What the parts of the data pane share with the rest of the figure. */
export interface PaneContext {
  selections: Selections;
  edits: Edits;
  locale: Locale;
  editable: () => boolean;
  announce: (message: string) => void;
  onError: (error: unknown) => void;
}
