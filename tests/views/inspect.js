/** Reads drawings back, as a test needs to. */
import { draw } from "../../web/views/index.js";
import { toValue } from "./values.js";

export function find(node, test) {
  if (typeof node === "string") return [];
  return [...(test(node) ? [node] : []), ...node.children.flatMap((child) => find(child, test))];
}

export const withClass = (node, name) =>
  find(node, (tag) => tag.attributes.class?.split(" ").includes(name));

/** The text that a reader sees, without the tooltips of labels that were cut short. */
export function textOf(node) {
  if (typeof node === "string") return node;
  return node.name === "title" ? "" : node.children.map(textOf).join("");
}

export function show(json, options) {
  const { root, panels, warnings } = draw(toValue(json), { width: 640, ...options });
  const { marks, dense, label } = panels[0];
  const each = (read) => Array.from({ length: marks.count }, (_, mark) => read(mark));
  const ticks = (side) => withClass(root, "lv-ticks")[side].children.map(textOf);
  return {
    root,
    panels,
    warnings,
    marks,
    dense,
    label,
    texts: (name) => withClass(root, name).map(textOf),
    boxes: () => each(marks.box),
    paths: () => each(marks.path),
    centres: () => each(marks.box).map((b) => ({ x: b.x + b.width / 2, y: b.y + b.height / 2 })),
    elements: () => find(root, (tag) => "data-mark" in tag.attributes),
    below: () => ticks(0),
    beside: () => ticks(1),
    /** The paths of the scalars that a mark selects. */
    selects: (mark) => marks.scalars(mark).map((id) => scalarPaths(json)[id]),
  };
}

/** The path of each scalar, by id. */
export function scalarPaths(json, path = "") {
  const under = (entries) => entries.flatMap(([key, part]) => scalarPaths(part, `${path}/${key}`));
  if (json === null || typeof json !== "object" || json instanceof Date) return [path];
  const { $: name, ...fields } = json;
  if (name === "matrix" || name === "tuple") return scalarPaths(json.rows ?? json.items, path);
  return name && !Object.keys(fields).length ? [path] : under(Object.entries(fields));
}

/** How many marks the arrow keys can reach from the first. */
export function reachable(marks) {
  const seen = new Set(marks.count ? [0] : []);
  for (const mark of seen) {
    for (const way of ["left", "right", "up", "down"]) seen.add(marks.neighbour(mark, way) ?? 0);
  }
  return seen.size;
}
