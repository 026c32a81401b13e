/** A server for one person on their own machine. */
import { once } from "node:events";
import { readFile, realpath, stat } from "node:fs/promises";
import { createServer } from "node:http";
import type { ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { LimpidError } from "../engine/error.js";

/** Answers a request for a decoded path, or says that there is nothing there. */
export type Handler = (name: string, response: ServerResponse) => Promise<boolean>;

export const usualPort = 8040;

const types: Partial<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".png": "image/png",
};

export function reply(
  response: ServerResponse,
  name: string,
  content: string | Uint8Array,
  status = 200,
): true {
  const type = types[path.extname(name)] ?? "text/plain; charset=utf-8";
  response.writeHead(status, { "content-type": type }).end(content);
  return true;
}

/** Serves what is in a folder and nothing outside it. */
export function folderHandler(folder: string): Handler {
  return async (name, response) => {
    const file = await realpath(path.join(folder, name.replace(/\/$/, "/index.html"))).catch(
      () => "",
    );
    if (!file.startsWith((await realpath(folder)) + path.sep)) return false;
    if (!(await stat(file)).isDirectory()) return reply(response, file, await readFile(file));
    response.writeHead(302, { location: `./${encodeURIComponent(path.basename(name))}/` }).end();
    return true;
  };
}

function decodedPath(url: string): string | undefined {
  try {
    return decodeURIComponent(url.replace(/\?.*/s, ""));
  } catch {
    return undefined;
  }
}

/** Listens on loopback and gives the address. Without a port, it takes the first that is free. */
export async function listen(handler: Handler, port?: number): Promise<string> {
  const server = createServer((request, response) => {
    const refuse = (status: number, reason: string) => reply(response, "", `${reason}\n`, status);
    response.setHeader("cache-control", "no-store");
    response.setHeader("x-content-type-options", "nosniff");
    response.setHeader("cross-origin-resource-policy", "same-origin");
    const name = decodedPath(request.url ?? "");
    // A site that points its own name at 127.0.0.1 could otherwise read the author's data.
    if (!/^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i.test(request.headers.host ?? "")) {
      refuse(403, "Limpid answers only to localhost and 127.0.0.1.");
    } else if (request.method !== "GET" && request.method !== "HEAD")
      refuse(405, "Only GET is served.");
    else if (name === undefined) refuse(400, "The address is malformed.");
    else {
      handler(name, response).then(
        (found) => found || refuse(404, "Not found."),
        (error: unknown) => refuse(500, (error as Error).message),
      );
    }
  });

  for (let attempt = port ?? usualPort; ; attempt++) {
    try {
      await once(server.listen(attempt, "127.0.0.1"), "listening");
      return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    } catch (error) {
      const taken = (error as NodeJS.ErrnoException).code === "EADDRINUSE";
      if (taken && port === undefined) continue;
      const reason = taken ? "it is in use" : (error as Error).message;
      throw new LimpidError(
        `Cannot serve on port ${attempt}: ${reason}. Choose another with --port.`,
      );
    }
  }
}
