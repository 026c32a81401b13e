/**
 * The baseline that the paper compares graphs with: no index, only the record of what evaluation
 * did, in order. A query goes over every step, backwards or forwards, whatever was selected.
 */
export class Trace {
  /** @param {import("#wasm").WasmRecording} recording Of a session that kept its tape. */
  constructor({ inputs, joins, outputVertices }) {
    if (!joins || !outputVertices) throw new Error("The session kept no tape.");
    this.inputs = inputs;
    /** Two operands for each step. Value 0 is a constant, and the inputs and the steps follow it. */
    this.operands = new Uint32Array(joins.buffer);
    this.outputs = new Uint32Array(outputVertices.buffer);
    this.steps = this.operands.length / 2;
    this.marks = new Uint8Array(1 + inputs + this.steps);
  }

  /** @param {Uint32Array} outputs */
  rewind(outputs) {
    const { operands, marks, inputs } = this;
    marks.fill(0);
    for (const output of outputs) marks[this.outputs[output] ?? 0] = 1;
    for (let step = this.steps - 1; step >= 0; step--) {
      if (marks[1 + inputs + step] === 0) continue;
      marks[operands[2 * step] ?? 0] = marks[operands[2 * step + 1] ?? 0] = 1;
    }
    const found = [];
    for (let input = 0; input < inputs; input++) if (marks[1 + input]) found.push(input);
    return Uint32Array.from(found);
  }

  /** @param {Uint32Array} selected */
  replay(selected) {
    const { operands, marks, inputs, outputs } = this;
    marks.fill(0);
    for (const input of selected) marks[1 + input] = 1;
    for (let step = 0; step < this.steps; step++) {
      marks[1 + inputs + step] =
        (marks[operands[2 * step] ?? 0] ?? 0) | (marks[operands[2 * step + 1] ?? 0] ?? 0);
    }
    const found = [];
    for (let i = 0; i < outputs.length; i++) if (marks[outputs[i] ?? 0]) found.push(i);
    return Uint32Array.from(found);
  }
}
