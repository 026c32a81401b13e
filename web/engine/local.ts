/** The engine on the calling thread. */
import createModule from "#wasm";
import type { WasmFigure, WasmModule } from "#wasm";
import { checked, json } from "./local-boundary.js";
import { toFile, toRequest } from "./local-request.js";
import { LocalSession, modeOf, promised, runInSlices } from "./local-session.js";
import { toContents } from "./local-table.js";
import type * as T from "./types.js";

/** Seconds between two reports of progress. */
const progressInterval = 0.1;

function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Besides the Engine's methods it has those that the benchmarks' experiments need. */
export class LocalEngine implements T.Engine {
  private readonly module: WasmModule;
  private readonly maxBytes: number;

  constructor(module: WasmModule) {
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

  readTable(file: T.DataFile, options?: T.ReaderOptions): Promise<T.TableContents> {
    return promised(() => {
      const read = toFile(file.file, file.content, this.maxBytes, { ...file.options, ...options });
      return toContents(checked(this.module.readTable(read)));
    });
  }

  memory(): Promise<{ reserved: number; used: number }> {
    return promised(() => ({
      reserved: this.module.HEAPU8.length,
      used: this.module.bytesInUse(),
    }));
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
      while (await this.supply(figure, hooks)) report("reading");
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

  /** Fetches the files that the figure wants, and returns whether there were any. */
  private async supply(figure: WasmFigure, { load }: T.Hooks): Promise<boolean> {
    const paths = json(figure.wanted()) as string[];
    const fetch = async (path: string): Promise<T.Content> => {
      if (!load) throw new Error("there is no way to load files here; pass the data directly");
      return load(path);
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
  return new LocalEngine(module);
}
