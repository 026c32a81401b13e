import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished } from "vitest";
import { dist } from "./server.js";

const cli = path.join(dist, "cli.js");

export function execute(command, args, options) {
  return new Promise((resolve) => {
    execFile(command, args, { maxBuffer: 2 ** 28, ...options }, (error, stdout, stderr) =>
      resolve({ status: error ? error.code : 0, stdout, stderr }),
    );
  });
}

/** A temporary folder of files, with the built command run inside it. It ends with the test. */
export function project(files = {}) {
  const folder = mkdtempSync(path.join(tmpdir(), "limpid-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const at = (name) => path.join(folder, name);
  const write = (name, content) => {
    mkdirSync(path.dirname(at(name)), { recursive: true });
    writeFileSync(at(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);

  /** Arguments are split at spaces, unless they come as an array. */
  const words = (line) => (Array.isArray(line) ? line : line.split(" ").filter(Boolean));
  const limpid = (line) => execute(process.execPath, [cli, ...words(line)], { cwd: folder });

  return {
    folder,
    at,
    write,
    limpid,
    read: (name) => readFileSync(at(name), "utf8"),
    url: (name) => pathToFileURL(at(name)).href,
    /** What a command that must succeed prints. */
    async output(line) {
      const { status, stdout, stderr } = await limpid(line);
      expect(status, stderr).toBe(0);
      return stdout;
    },
    async serve(line = "") {
      const args = [cli, "serve", "--port", "0", ...words(line)];
      const child = spawn(process.execPath, args, { cwd: folder });
      onTestFinished(() => child.kill());
      const server = { stderr: "" };
      child.stderr.on("data", (text) => (server.stderr += text));
      const [greeting] = await Promise.race([once(child.stdout, "data"), once(child, "close")]);
      server.url = /http:\S+/.exec(greeting)?.[0];
      expect(server.url, server.stderr).toBeDefined();
      return server;
    },
  };
}
