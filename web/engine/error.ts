import type { Diagnostic } from "./types.js";

/** A fault in a program, its data or a query, as opposed to a fault in Limpid. */
export class LimpidError extends Error implements Diagnostic {
  override readonly name = "LimpidError";
  readonly summary: string;
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;

  constructor(fault: Diagnostic | string) {
    const fields: Diagnostic =
      typeof fault === "string" ? { message: fault, summary: fault } : fault;
    super(fields.message);
    this.summary = fields.summary;
    if (fields.file) this.file = fields.file;
    if (fields.line) this.line = fields.line;
    if (fields.column) this.column = fields.column;
  }
}
