/** Selections. One that is bound to inputs becomes controls, and Limpid's linking stands in for the rest. */
import { eachObject, isList, isObject, member } from "../spec/json.js";
import type { Scalar } from "../code/code.js";
import type { Value } from "../expressions/value.js";
import type { Part } from "../spec/part.js";
import { control } from "./controls.js";

/** The names that Altair gives to parameters that the author did not name. */
export const isMadeUp = (name: string): boolean => /^(param_[\da-f]+|selector\d+)$/.test(name);

export class Selection {
  /** For each field that it selects by, the control that sets it. Empty if a reader selects by hand. */
  private controls?: Map<string, Value>;
  readonly start: unknown;
  /** Whether everything is in it while nothing is selected, unless a predicate says otherwise. */
  readonly empty: boolean;
  private readonly select: unknown;

  /** @param part A parameter, or an entry of `selection` before version 5. */
  constructor(
    readonly name: string,
    readonly part: Part,
    private readonly spec: unknown,
  ) {
    this.select = part.peek("select") ?? part.value;
    const start = part.peek("value") ?? part.peek("init");
    this.start = isList(start) ? start[0] : start;
    this.empty = part.peek("empty") !== "none";
    if (JSON.stringify(member(this.select, "on") ?? "").includes("timer")) {
      part.refuse("animation is not supported. Bind it to a slider.");
    }
  }

  get isBound(): boolean {
    const bind = this.part.peek("bind");
    return isObject(bind) && !("legend" in bind);
  }

  get isUsed(): boolean {
    return this.controls !== undefined;
  }

  private fields(): string[] {
    const listed = (key: string): unknown[] => [member(this.select, key) ?? []].flat();
    const fields = listed("fields");
    for (const channel of listed("encodings")) {
      const encoded: unknown[] = [];
      eachObject(this.spec, ({ encoding }) =>
        encoded.push(member(member(encoding, String(channel)), "field")),
      );
      fields.push(...new Set(encoded.filter(Boolean)));
    }
    const isClear = fields.length === listed("fields").length + listed("encodings").length;
    if (!isClear || fields.length === 0)
      this.part.refuse(`say in "fields" what its inputs select by.`);
    return fields.map(String);
  }

  inputs(): Map<string, Value> {
    const bind = this.part.need("bind");
    this.controls ??= new Map(
      this.fields().map((field, _, all) => {
        const value = (isObject(this.start) ? member(this.start, field) : this.start) ?? undefined;
        if (isObject(value)) this.part.refuse("a control cannot start at such a value.");
        const hint = all.length > 1 || isMadeUp(this.name) ? field : this.name;
        const own = bind.has("input") ? bind : bind.need(field);
        return [
          field,
          control({ bind: own, hint, value: value as Scalar | undefined, isSelection: true }),
        ];
      }),
    );
    return this.controls;
  }
}
