import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import path from "node:path";
import { unescape } from "node:querystring";
import { root } from "../../scripts/lib/shell.mjs";

export const dist = path.join(root, "dist");

const types = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".png": "image/png",
};

/**
 * Serves, on a free loopback port, `files` (by path, without the leading slash; a test may change
 * them later; `{ redirect }` sends the browser on), then `folder`, then dist/. `requests` lists the paths asked for.
 */
export async function serve({ files = {}, folder, headers = {} } = {}) {
  const requests = [];
  const find = async (name) => {
    if (Object.hasOwn(files, name)) return files[name];
    for (const base of [folder, dist].filter(Boolean)) {
      const content = await readFile(path.join(base, path.join("/", name))).catch(() => undefined);
      if (content) return content;
    }
    return undefined;
  };

  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    if (pathname === "/favicon.ico") return response.writeHead(204).end();
    requests.push(pathname);
    const name = unescape(pathname).replace(/\/$/, "/index.html").slice(1);
    const content = await find(name);
    if (content?.redirect) return response.writeHead(302, { location: content.redirect }).end();
    const type = types[path.extname(name)] ?? "application/octet-stream";
    response.writeHead(content === undefined ? 404 : 200, { "content-type": type, ...headers });
    response.end(content);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    files,
    requests,
    async close() {
      server.closeAllConnections();
      await once(server.close(), "close");
    },
  };
}
