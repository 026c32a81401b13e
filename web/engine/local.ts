/** The engine on the calling thread. */
import createModule from "#wasm";
import type { WasmFigure, WasmFile, WasmModule } from "#wasm";
import { decodeFile } from "../formats/decode.js";
import type { DecodeWithAddon } from "../formats/decode.js";
import { checked, json } from "./local-boundary.js";
import { isDataFile, toFile, toRequest } from "./local-request.js";
import { modeOf, promised, runInSlices } from "./local-runs.js";
import { LocalSession } from "./local-session.js";
import { toContents } from "./local-table.js";
import type * as T from "./types.js";

/** Seconds between two reports of progress. */
const progressInterval = 0.1;

interface DatasetFile {
  name: string;
  file: string;
  options?: T.ReaderOptions;
}

function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Besides the Engine's methods it has those that the benchmarks' experiments need. */
export class LocalEngine implements T.Engine {
  private readonly module: WasmModule;
  private readonly maxBytes: number;
  private readonly decodeWithAddon: DecodeWithAddon;

  constructor(module: WasmModule, decodeWithAddon: DecodeWithAddon) {
    this.decodeWithAddon = decodeWithAddon;
    this.module = module;
    this.maxBytes = module.maxFileBytes();
  }

  open(request: T.Request, hooks: T.Hooks = {}, keepTape = false): Promise<LocalSession> {
    return this.evaluate(
      request,
      hooks,
      modeOf("dependence"),
      keepTape,
      (figure) => new LocalSession(figure),
    );
  }

  /** Evaluates with no inputs, so that nothing is recorded, and keeps nothing. */
  runUnrecorded(request: T.Request): Promise<void> {
    return this.evaluate(request, {}, modeOf("dependence", "none"), false, (figure) =>
      figure.delete(),
    );
  }

  async readTable(file: T.DataFile, more?: T.ReaderOptions): Promise<T.TableContents> {
    const options = { ...file.options, ...more };
    const given = toFile(file.file, file.content, this.maxBytes, options);
    const decoded = await this.decoded(file.file, file.content, options);
    return toContents(checked(this.module.readTable(decoded ?? given)));
  }

  memory(): Promise<{ reserved: number; used: number }> {
    return promised(() => ({
      reserved: this.module.HEAPU8.length,
      used: this.module.bytesInUse(),
    }));
  }

  /** For tests: how readily later runs take the shortcuts of core/runtime/shortcuts.h. */
  tune(tuning: "usual" | "eager" | "none"): void {
    this.module.tune(["usual", "eager", "none"].indexOf(tuning));
  }

  /** How often each of those has been taken. */
  shortcutsTaken(): Record<string, number> {
    return this.module.shortcutsTaken();
  }

  private async evaluate<R>(
    request: T.Request,
    hooks: T.Hooks,
    mode: number,
    keepTape: boolean,
    finish: (figure: WasmFigure) => R,
  ): Promise<R> {
    const start = performance.now();
    let reported = 0;
    const report = (stage: T.Progress["stage"]): void => {
      hooks.signal?.throwIfAborted();
      const seconds = (performance.now() - start) / 1000;
      if (seconds - reported < progressInterval) return;
      reported = seconds;
      hooks.onProgress?.({ stage, seconds });
    };

    hooks.signal?.throwIfAborted();
    const figure = checked(this.module.open(toRequest(request, this.maxBytes)));
    try {
      if (keepTape) figure.keepTapes();
      const loaded = new Map<string, T.Content>();
      while (await this.supply(figure, hooks, loaded)) report("reading");
      for (const [index, { name, file, options = {} }] of (
        json(figure.dataFiles()) as DatasetFile[]
      ).entries()) {
        const bound = request.data?.[name];
        const content = isDataFile(bound) ? bound.content : loaded.get(file);
        const decoded = content && (await this.decoded(file, content, options));
        if (decoded) checked(figure.replaceContent(index, decoded));
      }
      loaded.clear();
      report("reading");
      await runInSlices(
        (seconds) => figure.step(mode, seconds),
        () => report("evaluating"),
      );
      return finish(figure);
    } catch (error) {
      figure.delete();
      throw error;
    }
  }

  /** The file in a form that the core can read, or nothing if it is in one already. */
  private async decoded(
    name: string,
    content: T.Content,
    options: T.ReaderOptions,
  ): Promise<WasmFile | undefined> {
    const decoded = await decodeFile(name, content, options, this.decodeWithAddon);
    return decoded === undefined ? undefined : toFile(name, decoded, this.maxBytes, options);
  }

  /** Fetches the files that the figure wants, and returns whether there were any. */
  private async supply(
    figure: WasmFigure,
    { load }: T.Hooks,
    contents: Map<string, T.Content>,
  ): Promise<boolean> {
    const paths = json(figure.wanted()) as string[];
    const fetch = async (path: string): Promise<T.Content> => {
      if (!load) throw new Error("there is no way to load files here; pass the data directly");
      const content = await load(path);
      contents.set(path, content);
      return content;
    };
    const loaded = await Promise.allSettled(paths.map(fetch));
    for (const [index, outcome] of loaded.entries()) {
      const path = paths[index] ?? "";
      if (outcome.status === "rejected") checked(figure.refuse(path, reasonOf(outcome.reason)));
      else checked(figure.supply(toFile(path, outcome.value, this.maxBytes)));
    }
    return paths.length > 0;
  }
}

export async function createLocalEngine(
  wasm: BufferSource | WebAssembly.Module,
  decodeWithAddon: DecodeWithAddon = () => Promise.reject(new Error("this engine has no add-ons")),
): Promise<LocalEngine> {
  const compiled = wasm instanceof WebAssembly.Module ? wasm : await WebAssembly.compile(wasm);
  const module = await new Promise<WasmModule>((resolve, reject) => {
    createModule({
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(compiled, imports).then(receive, reject);
        return {};
      },
    }).then(resolve, reject);
  });
  return new LocalEngine(module, decodeWithAddon);
}
