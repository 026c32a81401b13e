/** A plot's marks as the reader meets them: what each selects and says, and where the keys lead. */
import type { Context } from "../base/block.js";
import { nth } from "../base/marks.js";
import type { Marks } from "../drawing.js";
import type { Column } from "./columns.js";
import { describe, fieldOf } from "./guides/describe.js";
import { byPosition, signOf } from "./marks/neighbours.js";
import { sceneOf } from "./paint/scene.js";
import type { Axis } from "./scales/axis.js";
import { textAxis } from "./scales/scaled.js";
import type { Drawn, Placed, Spec } from "./types.js";

/** One layer in one facet. */
export interface Part extends Drawn {
  layer: Placed;
}

/** A mark has two or three ids, and calling `sort` for each of a million marks takes a second. */
function inOrder(ids: number[]): number[] {
  for (let i = 1; i < ids.length; i++) {
    const id = ids[i] ?? 0;
    let at = i;
    for (; at > 0 && (ids[at - 1] ?? 0) > id; at--) ids[at] = ids[at - 1] ?? 0;
    ids[at] = id;
  }
  return ids;
}

export function marksOf(parts: readonly Part[], spec: Spec, context: Context): Marks {
  const scene = sceneOf(parts);
  const { firsts, count } = scene;
  const byRow =
    <T>(read: (layer: Placed, row: number, part: Part, shape: number) => T) =>
    (mark: number): T => {
      const index = scene.partOf(mark);
      const part = nth(parts, index);
      const shape = mark - (firsts[index] ?? 0);
      return read(part.layer, part.shapes.row(shape), part, shape);
    };
  const idsOf = ({ selects }: Placed, row: number): number[] => {
    const ids: number[] = [];
    for (const column of selects) {
      const id = column.id(row);
      if (id >= 0 && !ids.includes(id)) ids.push(id);
    }
    return ids;
  };
  const tipAxes = new Map<Column, Axis>();
  const tipAxis = (column: Column): Axis => {
    const axis =
      tipAxes.get(column) ?? textAxis(column, spec.kind ? "color" : "tip", spec, context);
    tipAxes.set(column, axis);
    return axis;
  };
  return {
    ...scene,
    path: byRow((layer, row) => layer.row(row).path),
    scalars: byRow((layer, row) => inOrder(idsOf(layer, row))),
    principal: byRow((layer, row) => idsOf(layer, row)[0] ?? layer.row(row).value.id),
    describe: byRow((layer, row, part, shape) => {
      const own = describe(layer, row, tipAxis, context);
      for (const list of [own.fields, own.exact]) list?.push(...(part.fields?.(shape) ?? []));
      return own;
    }),
    field: (mark, id) => byRow((layer, row) => fieldOf(layer, row, id, context))(mark),
    // Past the last mark of a layer or a facet, the keys go on to the next.
    neighbour(mark, direction) {
      const index = scene.partOf(mark);
      const { shapes, neighbour = byPosition(shapes) } = nth(parts, index);
      const within = neighbour(mark - nth(firsts, index), direction);
      if (within !== undefined) return nth(firsts, index) + within;
      const next = signOf(direction) > 0 ? nth(firsts, index + 1) : nth(firsts, index) - 1;
      return next >= 0 && next < count ? next : undefined;
    },
  };
}
