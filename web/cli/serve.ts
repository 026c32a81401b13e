import { existsSync, statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import type { ServerResponse } from "node:http";
import { scriptsFor } from "../addons/scripts.js";
import { sources } from "../addons/sources.js";
import { loadOrExplain, packageFile } from "../engine/disk.js";
import { LimpidError } from "../engine/error.js";
import type { PageOptions } from "../publish/build.js";
import type { ProgramOptions } from "../publish/program.js";
import { isCount, UsageError } from "./arguments.js";
import type { Arguments } from "./arguments.js";
import { folderHandler, listen, reply } from "./http.js";
import type { Handler } from "./http.js";
import { pageOptions, programOptions } from "./options.js";
import { preview, routes } from "./preview.js";
import type { Preview } from "./preview.js";
import { say, tell, warn } from "./print.js";

const pollMilliseconds = 100;

function stamp(file: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(file);
    return [ino, size, mtimeMs, ctimeMs].join();
  } catch {
    return "absent";
  }
}

/**
 * Keeps a preview up to date. It polls its few files, which unlike the system's watchers sees an
 * editor replace a file, a missing file appear, and changes on a network drive.
 */
class LivePreview {
  private readonly stamps = new Map<string, string>();
  private readonly followers = new Set<ServerResponse>();
  private controller = new AbortController();
  private current: Promise<Preview> | undefined;

  constructor(
    private readonly file: string,
    private readonly options: ProgramOptions & PageOptions,
  ) {}

  start(): void {
    void this.refresh();
    setInterval(() => {
      if (this.isStale()) void this.refresh();
    }, pollMilliseconds);
  }

  readonly handle: Handler = async (name, response) => {
    const script = scriptsFor(Object.keys(sources)).find((file) => name === routes.scripts + file);
    if (script) return reply(response, name, await readFile(packageFile(`dist/${script}`)));
    const { html, files, version } = await this.latest();
    if (name === "/") return reply(response, "index.html", html);
    if (name === routes.changes) {
      response.writeHead(200, { "content-type": "text/event-stream" });
      response.write(`retry: 1000\ndata: ${JSON.stringify(version)}\n\n`);
      this.followers.add(response.on("close", () => this.followers.delete(response)));
      return true;
    }
    const content = files.get(name.slice(1));
    // Always as plain text, so that a data file is never run as a page.
    return content !== undefined && reply(response, "", content as string | Uint8Array);
  };

  private isStale(): boolean {
    return [...this.stamps].some(([file, seen]) => stamp(file) !== seen);
  }

  private async latest(): Promise<Preview> {
    if (this.isStale()) void this.refresh();
    for (;;) {
      const { current } = this;
      const shown = await current;
      if (shown && current === this.current) return shown;
    }
  }

  private async refresh(): Promise<void> {
    const again = this.current !== undefined;
    this.controller.abort();
    this.stamps.clear();
    const { signal } = (this.controller = new AbortController());
    const onRead = (file: string) => signal.aborted || this.stamps.set(file, stamp(file));
    const { warnings, error, version } = await (this.current = preview(this.file, {
      ...this.options,
      signal,
      onRead,
    }));
    if (signal.aborted) return;
    warn(warnings);
    if (error) tell(error.message);
    else if (again) tell(`Updated ${this.file}.`);
    for (const follower of this.followers) follower.write(`data: ${JSON.stringify(version)}\n\n`);
  }
}

export async function serve(args: Arguments): Promise<void> {
  const [file] = args.positionals;
  const port = args.number("port", "a port from 0 to 65535", (n) => isCount(n) && n < 65536);
  if (file === undefined) {
    const other = args.settings.find(({ name }) => name !== "port");
    if (other) throw new UsageError(`--${other.name} needs a program or an article to serve.`);
    const site = packageFile("site");
    if (!existsSync(site)) throw new LimpidError("The gallery is not built. Run `npm run build`.");
    const url = await listen(folderHandler(site), port);
    say(`Serving the gallery at ${url} (Ctrl+C stops it)`);
    return;
  }

  const live = new LivePreview(file, { ...programOptions(args), ...pageOptions(args) });
  await loadOrExplain(file);
  const url = await listen(live.handle, port);
  live.start();
  say(`Serving ${file} at ${url} (it reloads on save; Ctrl+C stops it)`);
}
