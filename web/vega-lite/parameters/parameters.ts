/** The parameters of a whole spec, which share one namespace. Each is translated when first used. */
import { splitAccessPath } from "vega-util";
import { type Code, defined, literal } from "../code/code.js";
import { all, any } from "../code/logic.js";
import { descend } from "../data/table.js";
import { expression, valueOrExpression } from "../expressions/expression.js";
import { equal } from "../expressions/operators.js";
import type { Scope } from "../expressions/scope.js";
import { isAbsent, isTruthy, nothing, type Value } from "../expressions/value.js";
import { eachObject } from "../spec/json.js";
import type { Ledger, Part } from "../spec/part.js";
import { control } from "./controls.js";
import { isMadeUp, Selection } from "./selections.js";

const isView = /^(\/(spec|(layer|[hv]?concat)\/\d+))*$/;

/** Whether a test decides which rows there are, or only how they look. */
export type Purpose = "rows" | "looks";

export class Parameters {
  private readonly variables = new Map<string, Part>();
  private readonly selections = new Map<string, Selection>();
  /** Undefined while a value is being worked out. */
  private readonly values = new Map<string, Value | undefined>();

  constructor(ledger: Ledger) {
    const select = (name: string, part: Part) => {
      // Altair repeats a parameter in every view that it was added to.
      if (this.selections.has(name)) part.whole();
      else this.selections.set(name, new Selection(name, part, ledger.written));
    };
    eachObject(ledger.written, (view, pointer) => {
      if (!isView.test(pointer)) return;
      for (const part of view.params ? ledger.at(`${pointer}/params`).items() : []) {
        const name = part.need("name").text();
        if (part.has("select")) select(name, part);
        else this.variables.set(name, part);
      }
      const old = view.selection ? ledger.at(`${pointer}/selection`) : undefined;
      for (const name of old?.keys() ?? []) select(name, (old as Part).need(name));
    });
  }

  /** For a transform that makes a parameter. */
  define(name: string, value: Value): void {
    this.values.set(name, {
      ...value,
      code: defined({ keyword: "let", hint: name, body: value.code }),
    });
  }

  /** @param datum Gives the fields of a row, where there is one. */
  scope(datum?: Scope["datum"], purpose: Purpose = "looks"): Scope {
    const field = datum ?? ((_, at) => at.refuse("there is no datum here."));
    return {
      datum: field,
      parameter: (name, path, at) => this.value(name, path, at),
      selected: (name, empty, at) => {
        const selection = this.selections.get(name);
        if (!selection) return isTruthy(this.value(name, [], at));
        const isOpen = empty ?? selection.empty;
        return selection.isBound
          ? matches(selection, isOpen, field, at)
          : atRest(selection, isOpen, purpose, at);
      },
    };
  }

  private value(name: string, path: string[], at: Part): Value {
    const selection = this.selections.get(name);
    if (selection) {
      const input = selection.isBound ? selection.inputs().get(path[0] ?? "") : undefined;
      return (
        input ?? at.refuse(`it reads the selection "${name}", which is not bound to an input.`)
      );
    }
    if (!this.values.has(name)) {
      const part =
        this.variables.get(name) ?? at.refuse(`"${name}" is not a parameter of this spec.`);
      this.values.set(name, undefined);
      this.values.set(name, this.variable(name, part));
    }
    const value = this.values.get(name) ?? at.refuse(`"${name}" is defined in terms of itself.`);
    return path.reduce(descend, value);
  }

  private variable(name: string, part: Part): Value {
    const [bind, source, start] = [part.given("bind"), part.given("expr"), part.get("value")];
    if (bind) {
      const hint = (isMadeUp(name) && bind.given("name")?.text().trim()) || name;
      return control({ bind, hint, value: start?.scalar() });
    }
    const scope = this.scope();
    const value = source
      ? expression(source, scope)
      : start
        ? valueOrExpression(start, scope)
        : nothing;
    return { ...value, code: defined({ keyword: "let", hint: name, body: value.code }) };
  }

  /** Says which were left out. */
  finish(): void {
    for (const { name, part, isUsed } of this.selections.values()) {
      for (const key of part.keys()) if (key !== "bind" || !isUsed) part.get(key)?.whole();
      if (!isUsed)
        part.note(`the selection "${name}" is left out. Limpid links marks and data by itself.`);
    }
    for (const [name, part] of this.variables) {
      if (this.values.has(name)) continue;
      if (part.has("bind"))
        part.note(`"${name}" has no control, since nothing that is kept uses it.`);
      part.whole();
    }
  }
}

function matches(selection: Selection, isOpen: boolean, field: Scope["datum"], at: Part): Code {
  const tests = [...selection.inputs()].map(([name, input]) => {
    const isEqual = equal(field(splitAccessPath(name), at), input, false, at);
    return isOpen && input.gap ? any([isAbsent(input), isEqual]) : isEqual;
  });
  return all(tests);
}

/** A filter that passes nothing until the pointer comes is only a highlight. */
function atRest(selection: Selection, isOpen: boolean, purpose: Purpose, at: Part): Code {
  if (purpose === "rows" && (isOpen || selection.start !== undefined)) {
    at.refuse(
      `it filters by the selection "${selection.name}". Bind that to an input, or remove the ` +
        "filter: selecting marks in Limpid lights what they feed in every other chart.",
    );
  }
  return literal(isOpen);
}
