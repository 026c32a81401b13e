/** A scale as Limpid's title and record for an axis or a legend. */
import {
  call,
  type Code,
  columnIn,
  type Fields,
  flag,
  list,
  literal,
  maybe,
  name,
  pipe,
} from "../code/code.js";
import { formatOf, isCyclic } from "../expressions/time-units.js";
import { isList, member } from "../spec/json.js";
import { firstOf, orDrop } from "../spec/part.js";
import { fieldCode } from "./channel.js";
import { categoriesOf, rangeOf } from "./domain.js";
import { valuesFor } from "./ordering.js";
import type { Scale } from "./scale.js";
import { relabelled } from "./tick-labels.js";
import { titleCode } from "./titles.js";

const continuous = {
  linear: undefined,
  time: undefined,
  utc: undefined,
  log: "log",
  sqrt: "sqrt",
  symlog: "symlog",
};

/** Left to Limpid where that would be the same column's name, or its sum or mean. */
export function titleOf(scale: Scale): Code | undefined {
  const { context, channel, use } = scale;
  const [guided, own] = [scale.guide("title"), firstOf(scale.defs, "title")];
  const stated = titleCode(guided ?? own, context);
  if (stated) return stated;
  // A legend lists only where each bin starts.
  if (channel.isBin && scale.isCategory) return literal(`${channel.title ?? ""} from`);
  const { form, value } = use.mark.rows.over(channel);
  const [verb, ...args] = value.code.parts;
  const isNamed =
    /^(sum|mean|median|min|max|stdev)Of$|^binned/.test(String(verb?.word)) &&
    args.at(-1)?.form === "literal";
  const isKnown =
    form === "row"
      ? columnIn(value.code) === channel.title
      : isNamed || value.code.word === "countOf";
  const isCount = channel.key === "__count" && channel.title !== "Count";
  return isKnown && !isCount ? undefined : maybe(channel.title);
}

function typeOf(scale: Scale): string | undefined {
  const { channel } = scale;
  const stated = scale.setting("type");
  if (scale.isCategory)
    return ["number", "date"].includes(channel.value.kind) && scale.guideKey !== "header"
      ? "category"
      : undefined;
  const exponent = stated?.value === "pow" ? (scale.setting("exponent")?.number() ?? 1) : undefined;
  if (exponent === 0.5) return "sqrt";
  if (stated && exponent !== 1 && !Object.hasOwn(continuous, stated.text()))
    stated.refuse(`a ${stated.text()} scale is not supported here.`);
  const type = member(continuous, String(stated?.value)) as string | undefined;
  // Limpid would give each of a few numbers a band, however uneven they are.
  const stands =
    scale.hasBands && !channel.isBin && scale.uses.every(({ mark }) => mark.axis !== channel.role);
  // And it would give each number a colour of its own, where marks have series.
  const isSeries =
    scale.isColour &&
    scale.uses.some(({ mark }) => /^(bars|lines|areas|arcs)$/.test(mark.draft.word));
  const mayMisread = (stands && scale.guideKey === "axis") || isSeries;
  return type ?? (mayMisread && channel.measure === "quantitative" ? "number" : undefined);
}

function formatFor(scale: Scale): Code | undefined {
  const kind = scale.guide("formatType");
  if (kind && !["number", "time", "utc"].includes(kind.text())) kind.drop();
  const { unit, kind: holds } = scale.channel.value;
  const given = scale.guide("format");
  if (typeof given?.value === "string" && given.value && holds !== "text") {
    // With no precision, Vega's axis shows only the digits that it needs.
    return literal(
      holds === "number" ? given.value.replace(/^([^.~]*)([%sefr])$/, "$1~$2") : given.value,
    );
  }
  given?.drop();
  const isDaily = unit && !isCyclic(unit) && unit.parts.length > 2;
  return unit && (scale.isCategory || !isDaily) ? literal(formatOf(unit)) : undefined;
}

/** The fields of Limpid's record for the axis. */
export function axisFields(scale: Scale, type = typeOf(scale), withoutDomain = false): Fields {
  const { channel, context, use, isCategory, isHidden } = scale;
  const extent = withoutDomain ? {} : isCategory ? categoriesOf(scale) : rangeOf(scale);
  const isAxis = scale.guideKey === "axis";
  const listed = isAxis && !isCategory ? scale.guide("values") : undefined;
  const ticks = orDrop(
    listed,
    listed && isList(listed.value) ? list(valuesFor(channel, listed.items(), context)) : undefined,
  );
  const present = pipe(use.mark.unit.table.code, call("column", fieldCode(channel)), name("nub"));
  const source = scale.guide("labelExpr");
  const zero = isAxis && !isCategory ? scale.setting("zero")?.value : undefined;
  // Only an area takes in zero unasked and can be told not to.
  const isUsual = zero !== true && !(zero === false && use.mark.draft.word === "areas");
  const clamp = scale.setting("clamp");
  if (clamp?.value === true && isAxis && extent.domain)
    clamp.note("values beyond the domain are left out and counted, and not moved to its edge.");
  return {
    type: maybe(type),
    ...extent,
    zero: isUsual || extent.domain ? undefined : literal(zero),
    ticks,
    format: isHidden && !channel.value.unit ? undefined : formatFor(scale),
    ...(source &&
      relabelled(source, use, isCategory && channel.form === "row" ? present : ticks, context)),
    hidden: flag(isHidden),
  };
}
