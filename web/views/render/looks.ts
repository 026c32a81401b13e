import { blends, tokens } from "../base/theme.js";

const knockout = {
  stroke: "var(--lv-background)",
  "stroke-width": 3,
  "stroke-linejoin": "round",
  "paint-order": "stroke",
};

/**
 * How each class of SVG element looks at rest. A page gets these as CSS, and a saved picture as
 * attributes, which every SVG editor understands.
 */
export const looks: Record<string, Record<string, string | number>> = {
  "lv-text": { fill: "var(--lv-ink)" },
  "lv-quiet": { fill: "var(--lv-muted)" },
  "lv-inverse": { fill: "var(--lv-background)" },
  "lv-strong": { "font-weight": 600 },
  "lv-over": knockout,
  "lv-grid": { stroke: "var(--lv-grid)" },
  "lv-axis": { stroke: "var(--lv-axis)" },
  "lv-rule": { stroke: "var(--lv-muted)", "stroke-dasharray": "4 3" },
  "lv-whisker": { stroke: "var(--lv-ink)", "stroke-width": 1.25, fill: "none" },
  "lv-line": {
    fill: "none",
    stroke: "currentColor",
    "stroke-linejoin": "round",
    "stroke-linecap": "round",
  },
  "lv-fill": { fill: "currentColor" },
  "lv-dot": {
    fill: "currentColor",
    stroke: "var(--lv-background)",
    "stroke-width": 1.25,
    "paint-order": "stroke",
  },
  "lv-bar": { fill: "currentColor" },
  "lv-tile": { fill: "currentColor" },
  "lv-piece": {
    fill: "currentColor",
    "fill-rule": "evenodd",
    stroke: "var(--lv-background)",
    "stroke-linejoin": "round",
  },
  // Unlike a gap, a border shows the coast of a region whose colour is near the page's.
  "lv-bordered": { stroke: "var(--lv-border)" },
  ...Object.fromEntries(
    Object.keys({ ...tokens, ...blends }).map((name) => [
      `lv-in-${name}`,
      { color: `var(--lv-${name})` },
    ]),
  ),
};
