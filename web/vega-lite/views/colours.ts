/** The colour scale. Categories take Limpid's palette unless the spec lists colours; ramps are kept. */
import { color } from "d3-color";
import { scheme } from "vega-scale";
import {
  call,
  type Code,
  entries,
  type Fields,
  flag,
  list,
  literal,
  name,
  options,
  pipe,
} from "../code/code.js";
import type { Context } from "../context.js";
import type { Table } from "../data/table.js";
import { isList } from "../spec/json.js";
import { orDrop, type Part } from "../spec/part.js";
import { axisFields } from "./axis.js";
import { valuesFor } from "./ordering.js";
import type { Scale } from "./scale.js";

const stops = 7;

function sampled(word: string, [from = 0, to = 1]: number[] = []): string[] | undefined {
  const found = scheme(word);
  if (typeof found !== "function") return undefined;
  const at = (i: number) => found(from + ((to - from) * i) / (stops - 1));
  return Array.from({ length: stops }, (_, i) => color(at(i))?.formatHex() ?? "");
}

function ramp(named: Part): string[] | undefined {
  const word = named.has("name") ? named.get("name")?.value : named.value;
  const extent = named.all("extent").map((end) => end.number());
  named.get("count");
  return orDrop(named, typeof word === "string" ? sampled(word, extent) : undefined);
}

function listed(scale: Scale): string[] | undefined {
  const range = scale.setting("range");
  if (range && isList(range.value)) return range.items().map((item) => item.text());
  if (range?.has("field")) range.refuse(`put that field on the channel, with "scale": null.`);
  range?.drop();
  return undefined;
}

function stepped(
  scale: Scale,
  colours: string[] | undefined,
  context: Context,
): Fields | undefined {
  const type = scale.peek("type");
  if (type !== "threshold" && type !== "quantize" && type !== "quantile") return undefined;
  const stated = scale.setting("type");
  if (type === "quantize")
    stated?.note("the colours change at round numbers, and not at equal shares of the range.");
  const count = literal(isList(scale.peek("range")) && colours ? colours.length : 4);
  const fields = axisFields(scale, type === "quantile" ? type : "number", type === "threshold");
  if (type !== "threshold") return { ...fields, steps: count };
  return {
    ...fields,
    steps: list(valuesFor(scale.channel, scale.setting("domain")?.items() ?? [], context)),
  };
}

/** The charts of a concatenation have one colour scale, though each may show only some of its categories. */
export interface SharedColours {
  /** The rows that all of them draw from. */
  table: () => Table;
  /** For each field, the record of its colours. */
  chosen: Map<string, Code>;
}

function byCategory(scale: Scale, colours: Code, { table }: SharedColours): Code | undefined {
  const { key, def } = scale.channel;
  const value = def.has("sort") ? undefined : table().find([key], def);
  if (!value) return undefined;
  const categories = pipe(
    table().column(value),
    name("nub"),
    name("sort"),
    call("map", name("toText")),
  );
  return call("dict_fromPairs", call("zip", categories, colours));
}

export function colourFields(
  scale: Scale,
  shared: SharedColours | undefined,
  context: Context,
): Fields {
  const { channel, isCategory } = scale;
  const [range, named] = [listed(scale), scale.setting("scheme")];
  const isRanked = !isCategory || channel.measure === "ordinal" || channel.isBin;
  const given = range ?? orDrop(named, named && isRanked ? ramp(named) : undefined);
  const fields = stepped(scale, given, context) ?? axisFields(scale);
  const isReversed = isCategory
    ? scale.setting("reverse")?.value === true
    : fields.reverse !== undefined;
  const colours = isReversed
    ? (given ?? (isRanked ? sampled("blues") : undefined))?.toReversed()
    : given;

  let colors: Code | undefined = colours && list(colours.map(literal));
  const domain = fields.domain?.form === "list" && isCategory ? fields.domain.parts : undefined;
  if (range && colours && domain?.every(({ form }) => form === "literal")) {
    colors = entries(
      domain.map(({ word }, i) => [String(word), literal(colours[i % colours.length] ?? "")]),
    );
  } else if (range && colors && isCategory && shared) {
    colors = byCategory(scale, colors, shared) ?? colors;
  }
  if (isCategory && shared) {
    if (colors && colors.form !== "list")
      shared.chosen.set(channel.key, context.define(`${channel.key} colors`, colors));
    colors = shared.chosen.get(channel.key) ?? colors;
  }
  // A category outside the domain has no colour in Vega, but is still drawn.
  const axis = domain ? { ...fields, domain: undefined, order: fields.domain } : fields;
  return {
    colors,
    coloraxis: options({
      ...axis,
      reverse: undefined,
      ramp: flag(isCategory && isRanked && !range),
    }),
  };
}
