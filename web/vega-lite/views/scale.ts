/** One scale with its axis or legend, merged from all the marks that share it. */
import {
  call,
  type Code,
  columnIn,
  type Fields,
  flag,
  list,
  literal,
  maybe,
  missing,
  name,
  no,
  pipe,
  yes,
} from "../code/code.js";
import type { Context } from "../context.js";
import { valueOrExpression } from "../expressions/expression.js";
import { formatOf, isCyclic } from "../expressions/time-units.js";
import { isList, member } from "../spec/json.js";
import { firstOf, type Part } from "../spec/part.js";
import { type Channel, fieldCode, isDiscrete } from "./channel.js";
import { orderOf, type Use, valuesFor } from "./ordering.js";
import { relabelled } from "./tick-labels.js";
import { titleCode } from "./titles.js";

const guides = new Map(
  Object.entries({ x: "axis", y: "axis", facet: "header", row: "header", column: "header" }),
);

const continuous = {
  linear: undefined,
  time: undefined,
  utc: undefined,
  log: "log",
  sqrt: "sqrt",
  symlog: "symlog",
};
const discrete = ["band", "point", "ordinal", "bin-ordinal"];

export class Scale {
  readonly channel: Channel;
  private readonly use: Use;
  private readonly defs: Part[];

  /** @param uses At least one. */
  constructor(
    readonly uses: Use[],
    private readonly context: Context,
  ) {
    this.use =
      uses.find(({ channel }) => channel.form !== "datum" && !channel.role.endsWith("2")) ??
      (uses[0] as Use);
    this.channel = this.use.channel;
    this.defs = uses.map(({ channel }) => channel.def);
  }

  private get guideKey(): string {
    return guides.get(this.channel.role.replace("2", "")) ?? "legend";
  }

  /** Takes a property of `scale`. */
  setting(key: string): Part | undefined {
    return firstOf(
      this.defs.map((def) => def.given("scale")),
      key,
    );
  }

  peek(key: string): unknown {
    return this.defs
      .map((def) => member(def.peek("scale"), key))
      .find((value) => value !== undefined);
  }

  /** Takes a property of the axis, the legend or the header. */
  guide(key: string): Part | undefined {
    return firstOf(
      this.defs.map((def) => def.given(this.guideKey)),
      key,
    );
  }

  get isCategory(): boolean {
    const { channel, guideKey } = this;
    if (guideKey === "header") return true;
    if (channel.isBin) return guideKey !== "axis";
    const unit = channel.value.unit;
    const stands =
      guideKey === "axis" && unit && isCyclic(unit) && unit.parts.length === 1 && this.hasBands;
    return isDiscrete(channel) || discrete.includes(this.peek("type") as string) || Boolean(stands);
  }

  private get isColour(): boolean {
    return /^(color|fill|stroke)$/.test(this.channel.role);
  }

  private get hasBands(): boolean {
    const { role } = this.channel;
    return this.uses.some(
      ({ mark: { draft } }) =>
        ["bars", "rects"].includes(draft.word) && !draft.channels.has(`${role}2`),
    );
  }

  get isHidden(): boolean {
    const isOff = (guide: unknown) =>
      guide === null || guide === false || member(guide, "disable") === true;
    const own = this.defs.map((def) => def.get(this.guideKey));
    for (const guide of own) guide?.get("disable");
    return (
      this.guideKey !== "header" &&
      [...own.map((guide) => guide?.value), this.context.config?.peek(this.guideKey) ?? {}].some(
        isOff,
      )
    );
  }

  /** Left to Limpid where that would be the same column's name, or its sum or mean. */
  title(): Code | undefined {
    const { context, channel, use } = this;
    const [guided, own] = [this.guide("title"), firstOf(this.defs, "title")];
    const stated = titleCode(guided ?? own, context);
    if (stated) return stated;
    // A legend lists only where each bin starts.
    if (channel.isBin && this.isCategory) return literal(`${channel.title ?? ""} from`);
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

  private type(): string | undefined {
    const { channel } = this;
    const stated = this.setting("type");
    if (this.isCategory)
      return ["number", "date"].includes(channel.value.kind) && this.guideKey !== "header"
        ? "category"
        : undefined;
    const exponent =
      stated?.value === "pow" ? (this.setting("exponent")?.number() ?? 1) : undefined;
    if (exponent === 0.5) return "sqrt";
    if (stated && exponent !== 1 && !Object.hasOwn(continuous, stated.text()))
      stated.refuse(`a ${stated.text()} scale is not supported here.`);
    const type = member(continuous, String(stated?.value)) as string | undefined;
    // Limpid would give each of a few numbers a band, however uneven they are.
    const stands =
      this.hasBands && !channel.isBin && this.uses.every(({ mark }) => mark.axis !== channel.role);
    // And it would give each number a colour of its own, where marks have series.
    const isSeries =
      this.isColour &&
      this.uses.some(({ mark }) => /^(bars|lines|areas|arcs)$/.test(mark.draft.word));
    const mayMisread = (stands && this.guideKey === "axis") || isSeries;
    return type ?? (mayMisread && channel.measure === "quantitative" ? "number" : undefined);
  }

  private domain(): { values?: Code[]; code?: Code } {
    const { channel, context } = this;
    const given = this.setting("domain");
    if (given?.has("expr")) return { code: valueOrExpression(given, context.scope()).code };
    if (given && isList(given.value)) return { values: valuesFor(channel, given.items(), context) };
    if (given?.has("param") ?? given?.has("selection")) given.whole();
    else given?.drop();
    return {};
  }

  private range(): Fields {
    const { values, code } = this.domain();
    const ends = ["domainMin", "domainMax"].map(
      (key) => valuesFor(this.channel, this.setting(key)?.items() ?? [], this.context)[0],
    );
    const [low = values?.[0], high = values?.at(-1)] = ends;
    const isBackwards =
      typeof low?.word === "number" && typeof high?.word === "number" && low.word > high.word;
    const sort = firstOf(this.defs, "sort");
    if (isDiscrete(this.channel) && sort?.value && !/^(a|de)scending$/.test(sort.value as string)) {
      sort.refuse("bins can only rise or fall.");
    }
    const turns = [isBackwards, this.setting("reverse")?.flag(), sort?.whole() === "descending"];
    const middle =
      valuesFor(this.channel, this.setting("domainMid")?.items() ?? [], this.context)[0] ??
      (values?.length === 3 ? values[1] : undefined);
    if (middle && !this.isColour) this.channel.def.refuse("only a colour scale can have a middle.");
    const gaps =
      values?.slice(1).map(({ word }, i) => Number(word) - Number(values[i]?.word)) ?? [];
    const isEven = this.isColour && gaps.every((gap) => Math.abs(gap / (gaps[0] ?? 1) - 1) < 1e-9);
    if (gaps.length > 2 && !isEven)
      this.setting("domain")?.refuse(
        "a continuous scale in several uneven pieces is not supported.",
      );
    const pair = isBackwards ? [high, low] : [low ?? missing, high ?? missing];
    return {
      domain: code ?? ((low ?? high) && list(pair)),
      middle,
      reverse: flag(turns.filter(Boolean).length % 2 === 1),
    };
  }

  private categories(): Fields {
    const { values, code } = this.domain();
    const order = orderOf(
      this.uses.filter(({ channel }) => !channel.role.endsWith("2")),
      this.context,
    );
    const domain = code ?? (values && list(values));
    return {
      domain,
      order: domain ? undefined : order,
      reverse: this.guideKey === "axis" ? flag(this.setting("reverse")?.flag()) : undefined,
    };
  }

  private format(): Code | undefined {
    const kind = this.guide("formatType");
    if (kind && !["number", "time", "utc"].includes(kind.text())) kind.drop();
    const { unit, kind: holds } = this.channel.value;
    const given = this.guide("format");
    if (typeof given?.value === "string" && given.value && holds !== "text") {
      // With no precision, Vega's axis shows only the digits that it needs.
      return literal(
        holds === "number" ? given.value.replace(/^([^.~]*)([%sefr])$/, "$1~$2") : given.value,
      );
    }
    given?.drop();
    const isDaily = unit && !isCyclic(unit) && unit.parts.length > 2;
    return unit && (this.isCategory || !isDaily) ? literal(formatOf(unit)) : undefined;
  }

  /** The fields of Limpid's record for the axis. */
  fields(type = this.type(), withoutDomain = false): Fields {
    const { channel, context, use, isCategory, isHidden } = this;
    const extent = withoutDomain ? {} : isCategory ? this.categories() : this.range();
    const isAxis = this.guideKey === "axis";
    const listed = isAxis && !isCategory ? this.guide("values") : undefined;
    const ticks =
      listed &&
      (isList(listed.value) ? list(valuesFor(channel, listed.items(), context)) : listed.drop());
    const present = pipe(use.mark.unit.table.code, call("column", fieldCode(channel)), name("nub"));
    const source = this.guide("labelExpr");
    const zero = isAxis && !isCategory ? this.setting("zero")?.value : undefined;
    const clamp = this.setting("clamp");
    if (clamp?.value === true && isAxis && extent.domain)
      clamp.note("values beyond the domain are left out and counted, and not moved to its edge.");
    return {
      type: maybe(type),
      ...extent,
      zero: extent.domain
        ? undefined
        : zero === true
          ? yes
          : zero === false && use.mark.draft.word === "areas"
            ? no
            : undefined,
      ticks,
      format: isHidden && !channel.value.unit ? undefined : this.format(),
      ...(source &&
        relabelled(source, use, isCategory && channel.form === "row" ? present : ticks, context)),
      hidden: flag(isHidden),
    };
  }
}
