/** A parameter's `bind` as a control. */
import {
  call,
  type Code,
  defined,
  flag,
  list,
  literal,
  maybe,
  missing,
  operator,
  record,
  type Scalar,
} from "../code/code.js";
import { constant, type Value } from "../expressions/value.js";
import type { Part } from "../spec/part.js";

export interface Binding {
  bind: Part;
  /** The words for its name and, failing the spec's own, its label. */
  hint: string;
  value: Scalar | undefined;
  /** It may stand at nothing, which a selection takes for everything. */
  isSelection?: boolean;
}

const everything = record({ value: missing, label: literal("All") });

function choice({ bind, value, isSelection }: Binding, label: Code, buttons: boolean): Value {
  const choices = bind
    .need("options")
    .items()
    .map((option) => option.scalar());
  const labels = bind.all("labels").map((text) => String(text.scalar()).trim());
  const options = choices.map((option, i) => {
    const own = labels[i] ?? (option === null ? (isSelection ? "All" : "None") : String(option));
    const isPlain = option !== null && own === String(option);
    return isPlain ? literal(option) : record({ value: literal(option), label: literal(own) });
  });
  const startsOpen = isSelection && value === undefined;
  if (startsOpen && !choices.includes(null)) options.unshift(everything);
  const first = startsOpen ? (choices.indexOf(null) > 0 ? null : undefined) : value;
  if (first !== undefined && !choices.includes(first)) {
    bind.refuse(`the value ${JSON.stringify(first)} is not among its options.`);
  }
  const fields = { label, options: list(options), value: maybe(first), buttons: flag(buttons) };
  const { kind } = constant(choices.find((option) => option !== null) ?? null);
  const gap = startsOpen || choices.includes(null) ? "null" : undefined;
  return { code: call("Choice", record(fields)), kind, gap, choices };
}

function slider({ bind, value, isSelection }: Binding, label: Code): Value {
  const start = value === undefined || value === null ? undefined : Number(value);
  const min = Math.min(bind.given("min")?.number() ?? 0, start ?? Infinity);
  const max = Math.max(bind.given("max")?.number() ?? 100, start ?? -Infinity);
  const step = bind.given("step")?.number();
  if (isSelection && start === undefined) {
    // A slider cannot stand at nothing.
    const stops = call(
      "sequence",
      literal(min),
      literal(max + (step ?? 1) / 2),
      literal(step ?? 1),
    );
    const options = operator(list([everything]), "++", stops);
    return { code: call("Choice", record({ label, options })), kind: "number", gap: "null" };
  }
  const isOnStep = !step || Math.abs(((((start ?? min) - min) / step + 0.5) % 1) - 0.5) < 1e-9;
  const fields = { min: literal(min), max: literal(max), step: maybe(isOnStep ? step : undefined) };
  return {
    code: call("Slider", record({ label, ...fields, value: maybe(start) })),
    kind: "number",
  };
}

function widget(binding: Binding): Value {
  const { bind, hint, value } = binding;
  const input =
    bind.given("input") ?? bind.refuse("Limpid's controls are its own, and not the page's.");
  const label = literal(
    bind
      .given("name")
      ?.text()
      .replace(/[\s:]+$/, "")
      .trim() || hint,
  );
  for (const key of ["debounce", "element"]) bind.get(key)?.drop();
  const kind = input.text();
  if (kind === "select" || kind === "radio") return choice(binding, label, kind === "radio");
  if (kind === "range" || (kind === "number" && bind.has("min") && bind.has("max"))) {
    return slider(binding, label);
  }
  if (kind !== "checkbox") input.refuse(`Limpid has no control for "${kind}".`);
  return {
    code: call("Toggle", record({ label, value: literal(Boolean(value)) })),
    kind: "boolean",
  };
}

export function control(binding: Binding): Value {
  const { bind, value, isSelection } = binding;
  if (bind.peek("input") === "color" && !isSelection) {
    bind.drop();
    return constant(value ?? "black");
  }
  const made = widget(binding);
  return { ...made, code: defined({ keyword: "control", hint: binding.hint, body: made.code }) };
}
