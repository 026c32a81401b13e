/**
 * Unpacks the embed's WebAssembly, which LZMA makes over a fifth smaller than gzip does. Browsers
 * have no decoder for it, and those on npm are either large or slow. This one reads only what
 * scripts/lib/pack-wasm.mjs writes: a raw stream with lc=3, lp=0 and pb=0.
 */

/** In base64, with the length of the original. */
export interface Packed {
  text: string;
  length: number;
}

/** Each probability is of a zero bit, in 2048ths, and starts at a half. */
const model = (size: number) => new Uint16Array(size).fill(1024);

class RangeDecoder {
  private range = 0xffffffff;
  private code = 0;
  private position = 0;

  constructor(private readonly input: string) {
    while (this.position < 5) this.code = this.shifted();
  }

  bit(probabilities: Uint16Array, index: number): number {
    const p = probabilities[index] ?? 0;
    const bound = (this.range >>> 11) * p;
    const bit = this.code < bound ? 0 : 1;
    probabilities[index] = bit ? p - (p >> 5) : p + ((2048 - p) >> 5);
    this.narrow(bit ? bound : 0, bit ? this.range - bound : bound);
    return bit;
  }

  /** A number whose bits, highest first, each have a probability given those before it. */
  tree(probabilities: Uint16Array, offset: number, bits: number): number {
    let node = 1;
    for (let i = 0; i < bits; i++) node = 2 * node + this.bit(probabilities, offset + node);
    return node - (1 << bits);
  }

  reversedTree(probabilities: Uint16Array, offset: number, bits: number): number {
    const forwards = this.tree(probabilities, offset, bits);
    let value = 0;
    for (let i = 0; i < bits; i++) value = 2 * value + ((forwards >> i) & 1);
    return value;
  }

  evenBits(bits: number): number {
    let value = 0;
    for (let i = 0; i < bits; i++) {
      const half = this.range >>> 1;
      const bit = this.code < half ? 0 : 1;
      this.narrow(bit * half, half);
      value = 2 * value + bit;
    }
    return value;
  }

  private narrow(start: number, range: number): void {
    this.code -= start;
    this.range = range;
    if (range >= 2 ** 24) return;
    this.range *= 256;
    this.code = this.shifted();
  }

  private shifted(): number {
    return this.code * 256 + this.input.charCodeAt(this.position++);
  }
}

export function unpackLzma({ text, length }: Packed): Uint8Array<ArrayBuffer> {
  const decoder = new RangeDecoder(atob(text));
  const out = new Uint8Array(length);
  const [literals, choices] = [model(0x1800), model(72)];
  const [slots, nearBits, lowBits] = [model(256), model(128), model(16)];
  const [matchLengths, repeatLengths] = [model(274), model(274)];
  /** The last four distances, latest first. */
  const recent = [1, 1, 1, 1];
  /** What the last few items were. Below 7, the very last was a literal. */
  let state = 0;
  let at = 0;

  const back = (distance = 1) => out[at - distance] ?? 0;
  const chooses = (question: number) => decoder.bit(choices, 12 * question + state);

  function literal(): number {
    const offset = 0x300 * (back() >> 5);
    // After a match, the byte that would have continued it is context for as long as it agrees.
    const expected = back(recent[0]);
    let agrees = state >= 7;
    let node = 1;
    for (let i = 7; i >= 0; i--) {
      const guess = (expected >> i) & 1;
      const bit = decoder.bit(literals, offset + node + (agrees ? 0x100 << guess : 0));
      agrees &&= bit === guess;
      node = 2 * node + bit;
    }
    return node;
  }

  function runLength(lengths: Uint16Array): number {
    if (!decoder.bit(lengths, 0)) return 2 + decoder.tree(lengths, 2, 3);
    if (!decoder.bit(lengths, 1)) return 10 + decoder.tree(lengths, 10, 3);
    return 18 + decoder.tree(lengths, 18, 8);
  }

  function distance(run: number): number {
    const slot = decoder.tree(slots, 64 * Math.min(run - 2, 3), 6);
    if (slot < 4) return 1 + slot;
    const bits = (slot >> 1) - 1;
    const base = (2 + (slot & 1)) << bits;
    if (slot < 14) return 1 + base + decoder.reversedTree(nearBits, base - slot, bits);
    return 1 + base + 16 * decoder.evenBits(bits - 4) + decoder.reversedTree(lowBits, 0, 4);
  }

  while (at < length) {
    let run = 1;
    if (!chooses(0)) {
      const byte = literal();
      out[at++] = byte;
      state = state < 10 ? Math.max(state - 3, 0) : state - 6;
      continue;
    }
    if (!chooses(1)) {
      run = runLength(matchLengths);
      recent.copyWithin(1, 0)[0] = distance(run);
      state = state < 7 ? 7 : 10;
    } else {
      const age = chooses(2) && 1 + (chooses(3) && 1 + chooses(4));
      const oneByte = age === 0 && !chooses(5);
      const repeated = recent[age] ?? 1;
      recent.copyWithin(1, 0, age)[0] = repeated;
      if (!oneByte) run = runLength(repeatLengths);
      state = state >= 7 ? 11 : oneByte ? 9 : 8;
    }
    for (; run > 0; run--, at++) out[at] = back(recent[0]);
  }
  return out;
}
