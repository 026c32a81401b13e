/**
 * WebAssembly compresses better with each kind of operand set apart, since code that differs only
 * in those then repeats. This is JavaScript because the build script runs it too.
 */

const [rest, locals, constants, depths] = [0, 1, 2, 3];
const streams = 4;

/**
 * How many LEB128 numbers follow an opcode. It need only be right for the common ones: both
 * directions make the same mistakes, which cost a little compression and nothing else.
 * @param {number} op
 */
function operands(op) {
  const memoryAccess = op >= 0x28 && op <= 0x3e;
  const callIndirect = op === 0x11;
  if (memoryAccess || callIndirect) return 2;
  const block = op >= 0x02 && op <= 0x09 && op !== 0x05;
  const branchOrCall = op === 0x0c || op === 0x0d || op === 0x10 || op === 0x18;
  return block || branchOrCall || (op >= 0x20 && op <= 0x42) || op >= 0xfc ? 1 : 0;
}

/**
 * The stream of an opcode's last operand.
 * @param {number} op
 */
function streamOf(op) {
  if (op >= 0x20 && op <= 0x22) return locals;
  if (op >= 0x28 && op <= 0x42) return constants;
  return op === 0x0c || op === 0x0d ? depths : rest;
}

/**
 * Goes through a module's bytes in order.
 * @param {number} length
 * @param {(at: number, stream: number) => number} visit Gives the byte at an offset.
 */
function walk(length, visit) {
  const codeSection = 10;
  let at = 0;
  const next = (stream = rest) => (at < length ? visit(at++, stream) : 0);
  const number = (stream = rest) => {
    let value = 0;
    for (let scale = 1, byte = 128; byte >= 128; scale *= 128) {
      byte = next(stream);
      value += (byte % 128) * scale;
    }
    return value;
  };

  for (let i = 0; i < 8; i++) next();
  while (at < length) {
    const [section, size] = [next(), number()];
    for (const end = Math.min(at + size, length); at < end;) {
      const op = next();
      if (section !== codeSection) continue;
      for (let i = operands(op); i > 0; i--) number(i === 1 ? streamOf(op) : rest);
    }
  }
}

/**
 * @param {Uint8Array} wasm
 * @returns {Uint8Array} The offset of each stream, and then the streams.
 */
export function splitStreams(wasm) {
  const sizes = new Uint32Array(streams);
  walk(wasm.length, (at, stream) => {
    sizes[stream] = (sizes[stream] ?? 0) + 1;
    return wasm[at] ?? 0;
  });
  let end = sizes.byteLength;
  const offsets = sizes.map((size) => (end += size) - size);
  const split = new Uint8Array(end);
  split.set(new Uint8Array(offsets.buffer));
  walk(wasm.length, (at, stream) => (split[advance(offsets, stream)] = wasm[at] ?? 0));
  return split;
}

/** @param {Uint8Array} split */
export function joinStreams(split) {
  const offsets = new Uint32Array(new Uint8Array(split.subarray(0, 4 * streams)).buffer);
  const wasm = new Uint8Array(split.length - offsets.byteLength);
  walk(wasm.length, (at, stream) => (wasm[at] = split[advance(offsets, stream)] ?? 0));
  return wasm;
}

/** @type {(offsets: Uint32Array, stream: number) => number} */
function advance(offsets, stream) {
  const offset = offsets[stream] ?? 0;
  offsets[stream] = offset + 1;
  return offset;
}
