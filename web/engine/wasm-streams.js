/**
 * WebAssembly compresses better with the indices of local variables set apart, since code that
 * differs only in those then repeats. This is JavaScript because the build script runs it too.
 */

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
 * Goes through a module's bytes in order.
 * @param {number} length
 * @param {(at: number, isLocal: boolean) => number} visit Gives the byte at an offset.
 */
function walk(length, visit) {
  const codeSection = 10;
  let at = 0;
  const next = (isLocal = false) => (at < length ? visit(at++, isLocal) : 0);
  const number = (isLocal = false) => {
    let value = 0;
    for (let scale = 1, byte = 128; byte >= 128; scale *= 128) {
      byte = next(isLocal);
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
      for (let i = operands(op); i > 0; i--) number(op >= 0x20 && op <= 0x22);
    }
  }
}

/**
 * @param {Uint8Array} wasm
 * @returns {Uint8Array} The same bytes, with the indices last and in reverse order.
 */
export function splitStreams(wasm) {
  const split = new Uint8Array(wasm.length);
  let [front, back] = [0, wasm.length];
  walk(wasm.length, (at, isLocal) => (split[isLocal ? --back : front++] = wasm[at] ?? 0));
  return split;
}

/** @param {Uint8Array} split */
export function joinStreams(split) {
  const wasm = new Uint8Array(split.length);
  let [front, back] = [0, split.length];
  walk(split.length, (at, isLocal) => (wasm[at] = split[isLocal ? --back : front++] ?? 0));
  return wasm;
}
