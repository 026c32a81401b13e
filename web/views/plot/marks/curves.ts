/** The ways to join a line's points. */
import {
  curveBasis,
  curveLinear,
  curveMonotoneX,
  curveMonotoneY,
  curveNatural,
  curveStep,
  curveStepAfter,
  curveStepBefore,
} from "d3-shape";
import type { CurveFactory } from "d3-shape";
import type { Cursor } from "../../base/cursor.js";

/** For keys along x, and for keys down y. */
const curves = {
  linear: [curveLinear, curveLinear],
  smooth: [curveMonotoneX, curveMonotoneY],
  step: [curveStepAfter, curveStepBefore],
  "step-before": [curveStepBefore, curveStepAfter],
  "step-middle": [curveStep, curveStep],
  basis: [curveBasis, curveBasis],
  natural: [curveNatural, curveNatural],
} as const;

export function readCurve(at: Cursor | undefined, horizontal = false): CurveFactory {
  const name = at?.choice(Object.keys(curves) as (keyof typeof curves)[]) ?? "linear";
  return curves[name][horizontal ? 1 : 0];
}
