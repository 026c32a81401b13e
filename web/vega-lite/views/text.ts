/** What a text mark says, and how it sits by its place. */
import { call, literal, yes } from "../code/code.js";
import { formatOf } from "../expressions/time-units.js";
import { toText } from "../expressions/value.js";
import { isList } from "../spec/json.js";
import type { Conversion } from "./looks.js";
import type { Painting } from "./painting.js";

export function textOptions({ draft, mark, encoding, looks }: Painting): void {
  const channel = encoding.channel("text");
  const lines: Conversion = (value, at) =>
    value.item ? call("joinWith", literal(" "), value.code) : toText(value, at).code;
  const given = mark.peek("text");
  const joined =
    isList(given) && !encoding.branches("text").length
      ? literal(
          mark
            .get("text")
            ?.items()
            .map((line) => line.text())
            .join(" ") ?? "",
        )
      : undefined;
  const words = channel ? undefined : (joined ?? looks.value("text", ["text"], lines, ""));
  draft.set("text", channel);
  if (!channel) draft.option("text", looks.option(words ?? literal("")));
  if (channel?.form === "bins") channel.def.refuse("a bin cannot be shown as text.");
  const unit = channel?.value.unit;
  const format = channel?.def.given("format")?.text() ?? (unit && formatOf(unit));
  if (format) draft.option("format", literal(format));

  const anchors = { left: "start", center: "middle", right: "end" };
  const steady = (key: string) =>
    typeof mark.peek(key) === "object" ? undefined : mark.given(key);
  const anchor = steady("align")?.among(anchors);
  const lift =
    { top: 6, "line-top": 6, bottom: -6, "line-bottom": -6 }[String(steady("baseline")?.value)] ??
    0;
  const shift = (...keys: string[]) =>
    keys.reduce((sum, key) => sum + (steady(key)?.number() ?? 0), 0);
  const [dx, dy] = [shift("dx", "xOffset"), shift("dy", "yOffset") + lift];
  // Where the spec works out a place for each text, Limpid finds one beside the mark.
  if (["align", "baseline", "dx", "dy"].some((key) => typeof mark.peek(key) === "object")) return;
  // In a slice or a stack, it sits in the middle of its piece.
  if (draft.channels.has("angle") || draft.options.has("stack")) return;
  if (anchor && anchor !== "middle") draft.option("anchor", literal(anchor));
  if (dx) draft.option("dx", literal(dx));
  if (dy) draft.option("dy", literal(dy));
  draft.option("overlap", yes);
}
