/**
 * How marks show a selection. A hover is a highlighter and a pin is a pen, so a mark can show both
 * at once; what was picked is heavy and solid, and what is linked is light. None of the four needs
 * colour to be told from the others.
 */
import { svg, tag } from "../base/tag.js";
import type { Emphasis, Tag } from "../drawing.js";

const lit = "[data-hover], [data-pinned], [data-changed]";

// A key's swatches have classes for their states, so that only lit marks carry the attributes.
const orSwatch = (css: string): string =>
  css.replace(
    /(\.lv-(?:mark|dot))(\[data-(\w+)(?:="(\w+)")?\])/g,
    (_, mark: string, attribute: string, state: string, emphasis?: string) =>
      `${mark}:is(${attribute}, .lv-${state}${emphasis ? `-${emphasis}` : ""})`,
  );

export const stateStyles: string = orSwatch(`
.lv-halo { display: none; pointer-events: none; fill: none; stroke-linejoin: round; }
.lv-unseen:not(${lit}) { opacity: 0; }
.lv-mark[data-changed] > .lv-halo { display: inline; stroke: var(--lv-changed); stroke-width: 2.5; stroke-dasharray: 0 4; stroke-linecap: round; }
.lv-mark[data-hover] > .lv-halo { display: inline; fill: var(--lv-hover); fill-opacity: 0.45; stroke: var(--lv-hover-edge); stroke-width: 1; stroke-dasharray: 3 2; stroke-linecap: butt; }
.lv-mark[data-hover="primary"] > .lv-halo { fill-opacity: 1; stroke-width: 1.75; stroke-dasharray: none; }
.lv-mark[data-pinned] { stroke: var(--lv-pinned); stroke-width: 1.5; }
.lv-mark[data-pinned="primary"] { stroke-width: 3.5; }
.lv-dot[data-pinned] { stroke-width: 3; }
.lv-dot[data-pinned="primary"] { stroke-width: 7; }
.lv-mark:is(${lit}) { fill-opacity: 1; }
.lv-mark text { stroke: none; }
.lv-face { stroke: none; }
.lv-tile:is(${lit}):not(.lv-in-surface) > .lv-face { clip-path: inset(min(5px, 22%)); }
.lv-tile.lv-in-surface[data-hover] > .lv-face { fill-opacity: 0; }
.lv-mark[data-hover] > .lv-halo.lv-along { fill: none; stroke: var(--lv-hover); stroke-opacity: 0.45; stroke-width: 6; stroke-dasharray: none; }
.lv-mark[data-hover="primary"] > .lv-halo.lv-along { stroke-opacity: 1; stroke-width: 10; }
.lv-mark[data-pinned] > .lv-pen.lv-along { stroke-width: 3; }
.lv-mark[data-pinned="primary"] > .lv-pen.lv-along { stroke-width: 6; }
.lv-pen { fill: none; }
.lv-pen, .lv-notes, .lv-trace { pointer-events: none; }
:is([data-has-hover], [data-has-pinned]) .lv-dims:not(${lit}) { opacity: 0.45; }
:is([data-has-hover], [data-has-pinned]) :is(.lv-dims:is(.lv-tile, .lv-slice):not(${lit}), .lv-trace) { opacity: 0.65; }

.lv-outline { fill: none; stroke-linejoin: round; stroke-linecap: round; }
.lv-outline > :first-child { stroke: var(--lv-around, none); stroke-width: calc(var(--lv-weight) * 1px + 3px); }
.lv-outline > :last-child { stroke-width: calc(var(--lv-weight) * 1px); }
.lv-outline-changed { stroke: var(--lv-changed); stroke-dasharray: 0 4; --lv-weight: 2.5; }
:is(.lv-outline-hover-steered, .lv-outline-pinned-steered) { stroke: var(--lv-axis); stroke-dasharray: 1 2; --lv-weight: 1; }
:is(.lv-outline-hover-linked, .lv-outline-hover-primary) { stroke: var(--lv-hover-edge); --lv-around: var(--lv-hover); --lv-weight: 2; }
.lv-outline-hover-linked { --lv-weight: 1; }
.lv-outline-hover-linked:not(.lv-crowd) > :last-child { stroke-dasharray: 3 3; }
.lv-outline-pinned-linked { stroke: var(--lv-pinned); --lv-weight: 1.25; }
.lv-outline-pinned-primary { stroke: var(--lv-pinned); --lv-weight: 2.75; }
.lv-outline.lv-crowd { --lv-around: none; --lv-weight: 0.8; }

.lv-part { border-radius: 2px; -webkit-box-decoration-break: clone; box-decoration-break: clone; }
.lv-value { text-decoration: underline dotted var(--lv-axis); text-decoration-thickness: 1.5px; text-underline-offset: 0.22em; }
:is(.lv-cell, .lv-part)[data-changed] { text-decoration: underline wavy var(--lv-changed); text-decoration-thickness: 1px; text-underline-offset: 0.22em; }
:is(.lv-cell, .lv-part)[data-hover] { background-color: var(--lv-hover); outline: 1px dashed var(--lv-hover-edge); }
@supports (color: color-mix(in srgb, red, red)) { :is(.lv-cell, .lv-part)[data-hover] { background-color: color-mix(in srgb, var(--lv-hover) 45%, transparent); } }
:is(.lv-cell, .lv-part)[data-hover="primary"] { background-color: var(--lv-hover); outline: 2px solid var(--lv-hover-edge); }
.lv-cell[data-hover] { outline-offset: -2px; color: var(--lv-ink); }
.lv-cell[data-hover][data-pinned] { outline-offset: -5px; }
.lv-cell[data-pinned] { box-shadow: inset 0 0 0 1px var(--lv-pinned); }
.lv-cell[data-pinned="primary"] { box-shadow: inset 0 0 0 3px var(--lv-pinned); }
.lv-part[data-pinned] { box-shadow: 0 0 0 1px var(--lv-pinned); }
.lv-part[data-pinned="primary"] { box-shadow: 0 0 0 1px var(--lv-pinned), inset 0 0 0 1.5px var(--lv-pinned); }
.lv-part[data-hover="primary"] { outline-offset: -1px; }
.lv-part[data-hover][data-pinned] { outline-width: 1px; outline-offset: 1px; }
.lv-swatch { flex: none; overflow: visible; vertical-align: middle; }
@media (prefers-reduced-motion: no-preference) { .lv-trace { transition: opacity 120ms; } }
@media (forced-colors: active) {
  .lv-plot, .lv-legend, .lv-swatch, .lv-cell, .lv-part { forced-color-adjust: none; }
  .lv-plot, .lv-legend, .lv-cell:not([data-hover]) { background: var(--lv-background); color: var(--lv-ink); }
}
`);

export type MarkState = { layer: "hover" | "pinned"; emphasis: Emphasis } | "changed";

/** A small mark in one state, for a key. */
export function swatch(state: MarkState): Tag {
  const classes =
    state === "changed" ? "lv-changed" : `lv-${state.layer} lv-${state.layer}-${state.emphasis}`;
  const mark = tag("g", { class: `lv-mark lv-dot lv-in-faint ${classes}` }, [
    tag("circle", { class: "lv-halo", cx: 9, cy: 9, r: 8 }),
    tag("circle", { cx: 9, cy: 9, r: 4 }),
  ]);
  return svg(
    { width: 18, height: 18, content: [mark] },
    { class: "lv-swatch", "aria-hidden": "true" },
  );
}
