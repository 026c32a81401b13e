/** What a mark asks of the placing of its labels. */
import type { Attributes } from "../../base/tag.js";
import type { Box } from "../../drawing.js";

export type Direction = readonly [dx: number, dy: number];

export interface Spot {
  /** What the label stands beside. */
  beside: Box;
  /** Directions from the middle of `beside`, best first. `[0, 0]` is on top of it. */
  sides: readonly Direction[];
}

/** Text that goes wherever there is room for it, clear of other text and of rules. */
export interface LabelRequest extends Spot {
  text: string;
  /** Where no side is clear it takes the best one, or moves away on a leader line. */
  required: boolean;
  /** It never moves away from its sides, as it would then be taken for another mark's. */
  fixed?: boolean;
  /** Where else it may go. */
  otherwise?: Spot[];
  /** How many marks it may cover and still count as clear. */
  covers?: number;
  /** It takes its first place, whatever is there. */
  overlap?: boolean;
  /** The width past which it wraps, or if it is not required is cut short. */
  width?: number;
  size?: number;
  /** Pixels to keep free around it. */
  spacing?: number;
  /** The look of the text where it is not on a mark. */
  look?: Attributes | undefined;
  /** What to tell the author if it is left out. */
  source?: () => string;
}

export const allSides: Direction[] = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
];

export const pointAt = (x: number, y: number): Box => ({ x, y, width: 0, height: 0 });
