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

/** `json` may be left out for a `value` of the engine's. */
export function show(json, { value = toValue(json), ...options } = {}) {
  const { root, panels, warnings } = draw(value, { width: 640, ...options });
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
    /** The colour of each mark: a name of the theme's, or CSS. */
    colours: () =>
      find(root, (tag) => "data-mark" in tag.attributes)
        .sort((a, b) => a.attributes["data-mark"] - b.attributes["data-mark"])
        .map(({ attributes }) => attributes.color ?? attributes.class.split("-in-")[1]),
    /** The text that is drawn over the marks. */
    labels: () =>
      withClass(root, "lv-notes").flatMap((group) =>
        find(group, (tag) => tag.name === "text").map(textOf),
      ),
    warned: () => warnings.map(({ path }) => path),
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

/** The corners of each outline in a path that has only straight lines. */
export const ringsOf = (path) =>
  path.attributes.d
    .split("M")
    .slice(1)
    .map((ring) =>
      ring
        .replace("Z", "")
        .split("L")
        .map((point) => point.split(",").map(Number)),
    );

/** The boxes of the level text in a plot, given the width of a letter and the height of a line. */
export function textBoxes(node, letter, line, anchor = "start", size = 12) {
  if (typeof node === "string" || node.attributes.transform) return [];
  const { x, y, "text-anchor": side = anchor, "font-size": font = size } = node.attributes;
  if (node.name !== "text")
    return node.children.flatMap((child) => textBoxes(child, letter, line, side, font));
  const lines = node.children.filter((part) => part.name !== "title" && !part.attributes?.display);
  const width = (Math.max(...lines.map((part) => textOf(part).length)) * letter * font) / 12;
  const [left, height] = [x - width * { start: 0, middle: 0.5, end: 1 }[side], (line * font) / 12];
  return [{ text: textOf(node), x: left, y: y - height / 2, width, height: height * lines.length }];
}

/** Whether two boxes share more than a sliver. */
export const overlap = (a, b, slack = 0.02) =>
  Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) > slack &&
  Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) > slack;
