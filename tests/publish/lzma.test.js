import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packLzma } from "../../scripts/lib/pack-wasm.mjs";
import { unpackLzma } from "../../web/engine/lzma.js";
import { joinStreams, splitStreams } from "../../web/engine/wasm-streams.js";
import { dist } from "../support/server.js";

const noise = (length) => createHash("shake256", { outputLength: length }).digest();

test.each([
  ["nothing", Buffer.alloc(0)],
  ["one long run", Buffer.alloc(100_000, 7)],
  ["noise, repeated from far back", Buffer.concat([noise(300_000), noise(1000)])],
  ["the WebAssembly", readFileSync(`${dist}/limpid.wasm`)],
])("unpacking undoes packing for %s", (_, bytes) => {
  expect(bytes.equals(joinStreams(unpackLzma(packLzma(splitStreams(bytes)))))).toBe(true);
});
