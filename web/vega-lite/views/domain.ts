/** What a scale covers, and in which direction. */
import { type Code, type Fields, flag, list, missing } from "../code/code.js";
import { valueOrExpression } from "../expressions/expression.js";
import { isList } from "../spec/json.js";
import { firstOf } from "../spec/part.js";
import { isDiscrete } from "./channel.js";
import { orderOf, valuesFor } from "./ordering.js";
import type { Scale } from "./scale.js";

function domainOf(scale: Scale): { values?: Code[]; code?: Code } {
  const { channel, context } = scale;
  const given = scale.setting("domain");
  if (given?.has("expr")) return { code: valueOrExpression(given, context.scope()).code };
  if (given && isList(given.value)) return { values: valuesFor(channel, given.items(), context) };
  if (given && (given.has("param") || given.has("selection"))) given.whole();
  else given?.drop();
  return {};
}

export function rangeOf(scale: Scale): Fields {
  const { values, code } = domainOf(scale);
  const ends = ["domainMin", "domainMax"].map(
    (key) => valuesFor(scale.channel, scale.setting(key)?.items() ?? [], scale.context)[0],
  );
  const [low = values?.[0], high = values?.at(-1)] = ends;
  const isBackwards =
    typeof low?.word === "number" && typeof high?.word === "number" && low.word > high.word;
  const sort = firstOf(scale.defs, "sort");
  if (isDiscrete(scale.channel) && sort?.value && !/^(a|de)scending$/.test(sort.value as string)) {
    sort.refuse("bins can only rise or fall.");
  }
  const turns = [isBackwards, scale.setting("reverse")?.flag(), sort?.whole() === "descending"];
  const middle =
    valuesFor(scale.channel, scale.setting("domainMid")?.items() ?? [], scale.context)[0] ??
    (values?.length === 3 ? values[1] : undefined);
  if (middle && !scale.isColour) scale.channel.def.refuse("only a colour scale can have a middle.");
  const gaps = values?.slice(1).map(({ word }, i) => Number(word) - Number(values[i]?.word)) ?? [];
  const isEven = scale.isColour && gaps.every((gap) => Math.abs(gap / (gaps[0] ?? 1) - 1) < 1e-9);
  if (gaps.length > 2 && !isEven)
    scale
      .setting("domain")
      ?.refuse("a continuous scale in several uneven pieces is not supported.");
  const pair = isBackwards ? [high, low] : [low ?? missing, high ?? missing];
  return {
    domain: code ?? ((low ?? high) && list(pair)),
    middle,
    reverse: flag(turns.filter(Boolean).length % 2 === 1),
  };
}

export function categoriesOf(scale: Scale): Fields {
  const { values, code } = domainOf(scale);
  const order = orderOf(
    scale.uses.filter(({ channel }) => !channel.role.endsWith("2")),
    scale.context,
  );
  const domain = code ?? (values && list(values));
  return {
    domain,
    order: domain ? undefined : order,
    reverse: scale.guideKey === "axis" ? flag(scale.setting("reverse")?.flag()) : undefined,
  };
}
