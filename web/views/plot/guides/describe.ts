/** What a tooltip and a screen reader say of a mark. */
import type { WordKey } from "../../../locale/words.js";
import type { Context } from "../../base/block.js";
import { nth } from "../../base/marks.js";
import type { Description } from "../../drawing.js";
import { datumAt, isBlank, leavesOut } from "../columns.js";
import type { Column } from "../columns.js";
import { oriented, rolesOf } from "../orientation.js";
import type { Axis } from "../scales/axis.js";
import { exactText, nameOf, roundedText } from "../scales/text.js";
import { channels } from "../types.js";
import type { Channel, Placed } from "../types.js";

const usualNames: Partial<Record<Channel, WordKey>> = {
  low: "low",
  high: "high",
  lon: "longitude",
  lon2: "longitude",
  lat: "latitude",
  lat2: "latitude",
  angle: "value",
  radius: "size",
  text: "text",
  label: "text",
  size: "size",
  opacity: "opacity",
  rotate: "direction",
};

const seconds: Partial<Record<Channel, Channel>> = { x: "x2", y: "y2" };

function axisOf(layer: Placed, channel: Channel): Axis {
  const upright = oriented(layer, channel);
  const own = /^x2?$/.test(upright)
    ? layer.keyAxis
    : /^(y2?|low|high)$/.test(upright) && layer.valueAxis;
  return own || layer.axisOf(channel);
}

function usualName(layer: Placed, channel: Channel, { locale }: Context): string {
  const { type } = axisOf(layer, channel);
  if (/^[xy]2?$/.test(channel)) {
    const measured = layer.kind === "Bars" && oriented(layer, channel) === "y";
    return type === "date" ? locale.say("date") : measured ? locale.say("value") : channel;
  }
  const filled = layer.kind === "Rects" || layer.kind === "Regions";
  if (channel === "color" && (filled || type !== "category"))
    return locale.say(filled ? "value" : "colour");
  return locale.say(usualNames[channel] ?? "group");
}

/** The author's name for a channel, or else that of the column that it comes from. */
function givenName(layer: Placed, channel: Channel, { prepared }: Context): string | undefined {
  const own = layer.names[channel] ?? prepared.names.get(layer.columns[channel]?.id(0) ?? -1);
  const { label } = axisOf(layer, channel).options;
  if (channel === "low" || channel === "high") return layer.names[channel];
  return (!channel.endsWith("2") && label) || own;
}

const write = (axis: Axis, column: Column, row: number, exact = false): string =>
  (axis.type === "category" ? nameOf : exact ? exactText : roundedText)(axis, datumAt(column, row));

/** The name and the text of a row's value that has some output id. */
export function fieldOf(
  layer: Placed,
  row: number,
  id: number,
  context: Context,
): [string | undefined, string] | undefined {
  const channel = channels.find((name) => name !== "region" && layer.columns[name]?.id(row) === id);
  const column = channel && layer.columns[channel];
  return column && [givenName(layer, channel, context), write(axisOf(layer, channel), column, row)];
}

/** `tipAxis` says how the values of one of the layer's `tips` read. */
export function describe(
  layer: Placed,
  row: number,
  tipAxis: (column: Column) => Axis,
  context: Context,
): Description {
  const { columns } = layer;
  const { locale } = context;
  const has = (channel: Channel): boolean =>
    !!columns[channel] && !leavesOut(columns[channel], row);
  const textOf = (channel: Channel, exact = false): string =>
    columns[channel] ? write(axisOf(layer, channel), columns[channel], row, exact) : "";

  const heading = layer.title ?? layer.type.title ?? ["label"];
  const roles = rolesOf(layer);
  const namesIt = (channel: Channel): boolean => {
    const role = { x: roles[0], y: roles[1] }[oriented(layer, channel) as string];
    if (role) return role === "band" || role === "tile";
    return channel === "color" ? axisOf(layer, channel).type === "category" : true;
  };
  const titled =
    typeof heading === "function"
      ? []
      : heading.map((c) => oriented(layer, c)).filter((c) => has(c) && namesIt(c));
  const parts = titled.flatMap((channel) => {
    if (channel === "label" && columns.label && isBlank(columns.label, row)) return [];
    const [value, name] = [textOf(channel), givenName(layer, channel, context)];
    // A bare number says little without the name of its axis.
    const year = /^(1[5-9]|20)\d\d(-|$)/.test(value) && !axisOf(layer, channel).options.label;
    const bare = !year && /^[-−\d.,]+$/.test(value);
    return bare && name ? locale.say("namedValue", { name, value }) : value;
  });
  const title =
    typeof heading === "function"
      ? heading(row)
      : [...new Set([layer.name, ...parts])].filter(Boolean).join(", ");

  const unnamed = (channel: Channel): boolean =>
    (layer.names[channel] ?? layer.names[channel.slice(0, 1) as Channel]) ===
    layer.names[channel.slice(0, 1) as Channel];
  const ranged = (channel: Channel | undefined): channel is Channel =>
    !!channel && has(channel) && /^[xy]2$/.test(channel) && unnamed(channel);
  // One column may be shown in two ways, as by both length and colour.
  const repeated = (channel: Channel): boolean => {
    const name = givenName(layer, channel, context);
    const same = (other: Channel): boolean =>
      has(other) &&
      (channel === "group" || givenName(layer, other, context) === name) &&
      columns[other]?.numbers[row] === columns[channel]?.numbers[row];
    return channel === "group"
      ? same("color")
      : !!name && channels.slice(0, channels.indexOf(channel)).some(same);
  };
  const listed = channels.filter(
    (channel) => !layer.unlisted?.includes(channel) && !repeated(channel),
  );
  const fieldsOf = (exact: boolean): Description["fields"] => {
    const own = listed
      .filter(
        (channel) =>
          has(channel) && !titled.includes(channel) && channel !== "region" && !ranged(channel),
      )
      .map((channel): [string, string] => {
        const [from, second] = [textOf(channel, exact), seconds[channel]];
        const value = ranged(second)
          ? locale.say("range", { from, to: textOf(second, exact) })
          : from;
        return [givenName(layer, channel, context) ?? usualName(layer, channel, context), value];
      });
    const tips = layer.tips.flatMap(({ name, column }): Description["fields"] =>
      leavesOut(column, row) ? [] : [[name, write(tipAxis(column), column, row, exact)]],
    );

    return [...new Map([...own, ...tips].map((field) => [field.join("\n"), field])).values()];
  };

  const [fields, exact] = [fieldsOf(false), fieldsOf(true)];
  const rounded = exact.join() !== fields.join();
  if (layer.stacked && layer.valueAxis?.shares && layer.value && layer.value2) {
    const i = layer.rows.indexOf(row);
    const share = locale.number(nth(layer.value, i) - nth(layer.value2, i), {
      style: "percent",
      maximumSignificantDigits: 3,
    });
    for (const list of [fields, exact]) list.push([locale.say("share"), locale.isolate(share)]);
  }
  return { ...(title && { title }), fields, ...(rounded && { exact }) };
}
