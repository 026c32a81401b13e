/** A view's `mark`, with the defaults that `config` gives it. */
import { lab } from "d3-color";
import { member } from "../spec/json.js";
import type { Part } from "../spec/part.js";

const types =
  "arc area bar boxes circle geoshape line point rect rule square text tick trail".split(" ");

export class MarkDefinition {
  readonly type: string;
  /** From the most particular. */
  private readonly holders: Part[];

  constructor(
    readonly part: Part,
    config: Part | undefined,
  ) {
    const named = typeof part.value === "string" ? part : part.need("type");
    this.type = named.text();
    if (!types.includes(this.type)) named.refuse(`Limpid has no "${this.type}" mark.`);
    const styles = [
      ...part
        .all("style")
        .map((style) => style.text())
        .reverse(),
      this.type,
    ];
    const styled = styles
      .filter((style) => member(config?.peek("style"), style))
      .map((style) => config?.get("style")?.get(style));
    const own = config?.given(this.type === "boxes" ? "boxplot" : this.type);
    this.holders = [part, ...styled, own, config?.given("mark")].filter(
      (holder) => holder !== undefined,
    );
  }

  /** Takes the property that is in force. */
  get(key: string): Part | undefined {
    return this.holders.find((holder) => holder.has(key))?.get(key);
  }

  given(key: string): Part | undefined {
    const found = this.get(key);
    return found?.value === null ? undefined : found;
  }

  peek(key: string): unknown {
    return this.holders.find((holder) => holder.has(key))?.peek(key);
  }

  is(...among: string[]): boolean {
    return among.includes(this.type);
  }

  get isPath(): boolean {
    return this.is("line", "area", "trail");
  }

  get isDot(): boolean {
    return this.is("point", "circle", "square");
  }

  /** Its fill is the page's colour or nearly, so that only its edge shows. */
  get isOutline(): boolean {
    const [fill, stroke] = [this.peek("fill") ?? this.peek("color"), this.peek("stroke")];
    const { l, opacity } = lab(typeof fill === "string" ? fill : "black");
    return (
      this.isFilled && typeof stroke === "string" && (l > 97 || opacity === 0 || fill === null)
    );
  }

  get isFilled(): boolean {
    const filled = this.peek("filled");
    return typeof filled === "boolean" ? filled : !this.is("point", "line", "rule");
  }
}
