/** A mark as a call of its short form. */
import {
  call,
  type Code,
  columnIn,
  entries,
  list,
  literal,
  ofRow,
  operator,
  pipe,
  readsRow,
} from "../code/code.js";
import { not } from "../code/logic.js";
import { filled, toText } from "../expressions/value.js";
import { type Channel, fieldCode } from "./channel.js";
import type { Mark } from "./mark.js";

const placeNames = ["x", "y", "x2", "y2", "lon", "lat", "lon2", "lat2"];

function seriesOf(channels: Channel[]): Code | undefined {
  const [only, second] = channels;
  if (!second) return only && fieldCode(only);
  const texts = channels.map(({ value, def }) => filled("", toText(value, def)));
  return ofRow(
    texts.reduceRight((rest, text) => operator(text, "++", operator(literal(", "), "++", rest))),
  );
}

function tipOf(tips: [string, Channel][]): Code | undefined {
  if (tips.length === 0) return undefined;
  const isPlain = tips.every(
    ([title, { form, value }]) => form === "row" && columnIn(value.code) === title,
  );
  return isPlain
    ? list(tips.map(([title]) => literal(title)))
    : entries(tips.map(([title, channel]) => [title, fieldCode(channel)]));
}

function fieldsOf({ draft, rows: { over } }: Mark): Map<string, Code | undefined> {
  const channels = [...draft.channels].map(([name, given]) => {
    const channel = over(given);
    const { code, kind } = channel.value;
    const isConstant = channel.form === "datum" && placeNames.includes(name);
    return [
      name,
      !isConstant ? fieldCode(channel) : kind === "text" ? call("constant", code) : code,
    ] as const;
  });
  const literals = [...draft.literals].map(([name, code]) => [name, ofRow(code)] as const);
  return new Map([
    ...channels,
    ...literals,
    ["series", seriesOf(draft.series.map(over))],
    ["tip", tipOf([...draft.tips].map(([title, channel]) => [title, over(channel)]))],
    ["literal", literals.length > 0 ? list(literals.map(([name]) => literal(name))) : undefined],
    ...draft.options,
  ]);
}

/** The mark's code, or two marks' if some rows have a look of their own. */
export function markCode(mark: Mark): Code[] {
  const { draft, rows } = mark;
  const fields = fieldsOf(mark);
  const { special, word } = draft;
  const varies =
    [...draft.channels].some(
      ([name, { form }]) => form !== "datum" || !placeNames.includes(name),
    ) || draft.literals.size + draft.tips.size > 0;
  if (
    !varies &&
    word !== "regions" &&
    ![...draft.options.values()].some((code) => code && readsRow(code))
  ) {
    const plain = [...fields].map(
      ([name, code]) => [name, code?.parts[0]?.word === "constant" ? code.parts[1] : code] as const,
    );
    return [call(word.charAt(0).toUpperCase() + word.slice(1), entries(plain))];
  }
  if (!special) return [call(word, rows.table.code, entries(fields))];
  const among = (test: Code) => pipe(rows.table.code, call("filter", ofRow(test)));
  const own = new Map(fields);
  if (special.dashed) own.set("dashed", special.dashed);
  if (special.colour) {
    // The tooltip still gives the value that the colour would have.
    const scaled = draft.channels.get("color");
    const tips = new Map(scaled?.title ? [...draft.tips, [scaled.title, scaled]] : draft.tips);
    own.set("tip", tipOf([...tips].map(([title, channel]) => [title, rows.over(channel)])));
    own.set("color", ofRow(special.colour));
    own.set("literal", list([...draft.literals.keys(), "color"].map(literal)));
  }
  return [
    call(word, among(not(special.test)), entries(fields)),
    call(word, among(special.test), entries(own)),
  ];
}
