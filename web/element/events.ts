/** The details of the figure's events. See docs/element.md. */
import type { ColumnType, Control, Diagnostic, Selection, Session } from "../engine/types.js";
import type { Highlight, LayerName } from "../interaction/layer.js";

export interface Paths {
  readonly inputs: string[];
  readonly outputs: string[];
}

export interface SelectDetail {
  layer: LayerName;
  picked: Paths;
  linked: Paths;
}

export interface ChangeDetail {
  /** Every control's value, by its name. */
  values: Record<string, Control["value"]>;
  controls: readonly Control[];
}

export interface DatasetSummary {
  name: string;
  notes: string[];
  columns?: { name: string; type: ColumnType }[];
  rows?: number;
}

export interface Outcome {
  error?: Diagnostic;
  warnings: readonly Diagnostic[];
  datasets: DatasetSummary[];
}

export function outcomeOf(
  evaluation: { session: Session; warnings: readonly Diagnostic[] } | undefined,
  warnings: readonly Diagnostic[] = [],
  error?: Diagnostic,
): Outcome {
  const datasets = (evaluation?.session.datasets ?? []).map((dataset) => {
    const { name, notes } = dataset;
    return dataset.kind === "table"
      ? { name, notes, columns: dataset.columns, rows: dataset.rows }
      : { name, notes };
  });
  return {
    ...(error && { error }),
    warnings: [...(evaluation?.warnings ?? []), ...warnings],
    datasets,
  };
}

/** A hover can light a million cells, so paths are spelled out only for a listener that reads them. */
export function selectDetail(
  layer: LayerName,
  { picked, linked }: Highlight,
  inputPath: (id: number) => string,
  outputPath: (id: number) => string,
): SelectDetail {
  const paths = (selection: Selection): Paths => {
    let inputs: string[] | undefined;
    let outputs: string[] | undefined;
    return {
      get inputs() {
        return (inputs ??= Array.from(selection.inputs, (id) => inputPath(id)));
      },
      get outputs() {
        return (outputs ??= Array.from(selection.outputs, (id) => outputPath(id)));
      },
    };
  };
  return { layer, picked: paths(picked), linked: paths(linked) };
}

export function fire(
  target: Element,
  type: "limpid-select" | "limpid-result" | "limpid-change",
  detail: unknown,
): void {
  target.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}
