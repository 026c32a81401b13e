/** What the editor offers as one types: columns after a dot, and otherwise names. */
import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import type { DatasetSummary } from "../element/index.js";

import { declarations, isName, keywords } from "./language.js";
import { libraryNames } from "./library.js";
import { quote } from "./project.js";

export interface Vocabulary {
  tables(): Promise<readonly DatasetSummary[]>;
}

const constructors =
  `Plot Bars Lines Areas Dots Rects Rules Labels Arcs Regions Choice Slider Toggle
  BarChart HeatMap LineChart LinePlot LinkedText MultiView ScatterPlot
  True False Missing None Some Default Rotated`.split(/\s+/);

/** An open text that names a column: in `r.["`, as a channel, or as the field of an aggregate. */
const columnInQuotes =
  /(?:\.\[|\b(?:[xy]2?|color|size|facet|series|group|label|text|angle|tip):\s*|\w(?:Of|By)\s+)"[^"]*/;

/** The distinct words of one kind in the program, other than the one being typed. */
function wordsOf({ state, pos }: CompletionContext, kind: string): string[] {
  const words = new Set<string>();
  syntaxTree(state).iterate({
    enter({ name, from, to }) {
      if (name === kind && to !== pos) words.add(state.sliceDoc(from, to));
    },
  });
  return [...words];
}

/** The first option with each label. */
function distinct(options: Completion[]): Completion[] {
  const seen = new Set<string>();
  return options.filter(({ label }) => !seen.has(label) && seen.add(label));
}

async function columns(
  vocabulary: Vocabulary,
  spell: (name: string) => string,
): Promise<Completion[]> {
  return (await vocabulary.tables()).flatMap((table) =>
    (table.columns ?? []).map(({ name, type }) => ({
      label: name,
      apply: spell(name),
      type: "property",
      detail: `${type} in ${table.name}`,
      boost: 1,
    })),
  );
}

async function fields(context: CompletionContext, vocabulary: Vocabulary): Promise<Completion[]> {
  const others = [...wordsOf(context, "propertyName"), "key", "rows"];
  return [
    ...(await columns(vocabulary, (name) => (isName(name) ? name : `[${quote(name)}]`))),
    ...others.map((label) => ({ label, type: "property" })),
  ];
}

function names(context: CompletionContext): Completion[] {
  const source = context.state.doc.toString();
  const imported = ["", ...Array.from(source.matchAll(/\bimport\s+(\w+)/g), (match) => match[1])];
  const library = libraryNames.filter(({ module }) => imported.includes(module));
  return [
    ...library.map(({ name, usage, doc }) => ({
      label: name,
      type: "function",
      detail: usage.slice(name.length).trim(),
      info: doc.replaceAll("`", "") || undefined,
    })),
    ...wordsOf(context, "variableName").map((label) => ({ label, type: "variable", boost: 1 })),
    ...[...constructors, ...wordsOf(context, "typeName")].map((label) => ({
      label,
      type: "class",
    })),
    ...[...keywords, ...declarations, "control"].map((label) => ({ label, type: "keyword" })),
  ];
}

export async function complete(
  context: CompletionContext,
  vocabulary: Vocabulary,
): Promise<CompletionResult | null> {
  const token = syntaxTree(context.state).resolveInner(context.pos, -1).name;
  if (token === "comment" || token === "number") return null;

  const quoted = context.matchBefore(columnInQuotes);
  if (quoted) {
    const options = await columns(vocabulary, (name) => quote(name).slice(1, -1));
    return {
      from: quoted.from + quoted.text.indexOf('"') + 1,
      options: distinct(options),
      validFor: /^[^"]*$/,
    };
  }
  if (token === "string") return null;

  const from = context.matchBefore(/[\w']+/)?.from ?? context.pos;
  const before = context.state.sliceDoc(context.state.doc.lineAt(from).from, from);
  const isField = /(?:[A-Za-z_][\w']*|[)\]}])\.$/.test(before);
  if (!isField && from === context.pos && !context.explicit) return null;
  const options = isField ? await fields(context, vocabulary) : names(context);
  return { from, options: distinct(options), validFor: /^[\w']*$/ };
}
