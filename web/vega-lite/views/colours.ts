/** The colour scale. Categories take Limpid's palette unless the spec lists colours; ramps are kept. */
import { color } from "d3-color";
import { scheme } from "vega-scale";
import { type Code, entries, type Fields, list, literal, options } from "../code/code.js";
import type { Context } from "../context.js";
import { isList } from "../spec/json.js";
import type { Part } from "../spec/part.js";
import { valuesFor } from "./ordering.js";
import type { Scale } from "./scale.js";

const stops = 7;

function sampled(name: string, [from = 0, to = 1]: number[] = []): string[] | undefined {
  const found = scheme(name);
  if (typeof found !== "function") return undefined;
  const at = (i: number) => found(from + ((to - from) * i) / (stops - 1));
  return Array.from({ length: stops }, (_, i) => color(at(i))?.formatHex() ?? "");
}

function ramp(named: Part): string[] | undefined {
  const name = named.has("name") ? named.get("name")?.value : named.value;
  const extent = named.all("extent").map((end) => end.number());
  named.get("count");
  return (typeof name === "string" ? sampled(name, extent) : undefined) ?? named.drop();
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
  scale.setting("type");
  const count = literal(isList(scale.peek("range")) && colours ? colours.length : 4);
  const fields = scale.fields(type === "quantile" ? type : "number", type === "threshold");
  if (type !== "threshold") return { ...fields, steps: count };
  return {
    ...fields,
    steps: list(valuesFor(scale.channel, scale.setting("domain")?.items() ?? [], context)),
  };
}

/** @param isShared Other charts of the figure have the same scale, and may show other categories of it. */
export function colourFields(scale: Scale, isShared: boolean, context: Context): Fields {
  const { channel, isCategory } = scale;
  const [range, named] = [listed(scale), scale.setting("scheme")];
  const isRanked = !isCategory || channel.measure === "ordinal" || channel.isBin;
  const given = range ?? (named && (isRanked ? ramp(named) : named.drop()));
  const fields = stepped(scale, given, context) ?? scale.fields();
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
  } else if (range && isCategory && isShared) {
    colors = scale.setting("range")?.drop();
  }
  if (!colors && isCategory && isRanked) colors = literal("sequential");
  // A category outside the domain has no colour in Vega, but is still drawn.
  const axis = domain ? { ...fields, domain: undefined, order: fields.domain } : fields;
  return { colors, coloraxis: options({ ...axis, reverse: undefined }) };
}
