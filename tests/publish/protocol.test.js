import { readFileSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { packedWasm, runEngine } from "#engine";
import { LimpidError } from "../../web/engine/error.js";
import { createLocalEngine } from "../../web/engine/local.js";
import { toJson } from "../../web/engine/packed.js";
import { recoveringEngine } from "../../web/engine/recover.js";
import { connectEngine } from "../../web/engine/remote.js";
import { dist } from "../support/server.js";

const wasm = new Uint8Array(readFileSync(`${dist}/limpid.wasm`)).buffer;
const total = 'dataset t = "t.csv"; sum [r.n | r <- t]';
const load = async () => "k,n\na,1\nb,2\n";

describe("over a port", () => {
  function remoteEngine() {
    const { port1, port2 } = new MessageChannel();
    onTestFinished(() => port1.close());
    runEngine(port2);
    return connectEngine(port1, packedWasm);
  }

  test("a session answers the same each time, and the caller keeps its ids", async () => {
    const session = await (await remoteEngine()).open({ source: total }, { load });
    const picked = { inputs: Uint32Array.of(1), outputs: new Uint32Array() };
    for (let i = 0; i < 2; i++) {
      expect([...(await session.linked(picked)).inputs]).toEqual([1, 3]);
      expect([...(await session.query("demandedBy", picked.inputs))]).toEqual([0]);
      expect([...(await session.usedInputs())]).toEqual([1, 3]);
      expect([...(await session.order(0, 1, true))]).toEqual([1, 0]);
    }
    await session.edit([{ input: 1, text: "10" }]);
    expect(toJson(session.result)).toBe(12);
    await session.dispose();
    await session.dispose();
    await expect(session.usedInputs()).rejects.toThrow("disposed");
  });

  test("a fault keeps its class and its place, and a failed load its reason", async () => {
    const failing = () => Promise.reject(new Error("the line is down"));
    const opening = (await remoteEngine()).open(
      { source: `\n${total}`, file: "a.fld" },
      { load: failing },
    );
    await expect(opening).rejects.toBeInstanceOf(LimpidError);
    await expect(opening).rejects.toMatchObject({
      file: "a.fld",
      line: 2,
      summary: expect.stringContaining("the line is down"),
    });
  });

  test("data in a proxy is copied, and a function is refused", async () => {
    const engine = await remoteEngine();
    const session = await engine.open({ source: "xs", data: { xs: new Proxy([{ a: 1 }], {}) } });
    expect(toJson(session.result)).toEqual([{ a: 1 }]);
    await expect(engine.open({ source: "f", data: { f: () => 1 } })).rejects.toBeInstanceOf(
      LimpidError,
    );
  });

  test("endless work reports progress, can be aborted, and leaves nothing behind", async () => {
    const engine = await remoteEngine();
    await (await engine.open({ source: "1" })).dispose();
    const before = (await engine.memory()).used;
    const controller = new AbortController();
    const onProgress = ({ stage }) => stage === "evaluating" && controller.abort();
    const request = { source: "let f x = f x in f (length [1 .. 500000])" };
    await expect(
      engine.open(request, { onProgress, signal: controller.signal }),
    ).rejects.toMatchObject({ name: "AbortError" });
    await expect.poll(async () => (await engine.memory()).used).toBeLessThan(before + 100_000);
  });
});

test("after a trap, new work and other sessions go on in a fresh instance", async () => {
  let instances = 0;
  const engine = await recoveringEngine(async () => {
    instances++;
    const readTable = () => Promise.reject(new WebAssembly.RuntimeError("unreachable"));
    const local = await createLocalEngine(wasm);
    return { open: (request, hooks) => local.open(request, hooks), readTable };
  });
  const contents = [await load()];
  const session = await engine.open({ source: total }, { load: async () => contents.pop() });
  await session.edit([{ input: 1, text: "10" }]);

  await expect(engine.open({ source: "1 +" })).rejects.toBeInstanceOf(LimpidError);
  expect(instances).toBe(1);
  await expect(engine.readTable({})).rejects.toThrow(/unreachable.*restarted/);

  expect(await session.explain(0)).toMatchObject({ value: 12 });
  expect(toJson((await engine.open({ source: "1 + 1" })).result)).toBe(2);
  expect(instances).toBe(2);
});
