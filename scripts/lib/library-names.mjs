/** The library's names with their comments, which the engine's own copy leaves out to stay small. */
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { root } from "./shell.mjs";

const folder = path.join(root, "core/library");

/** @returns {import("../../web/playground/library.js").LibraryName[]} */
export function libraryNames() {
  const build = readFileSync(path.join(root, "core/CMakeLists.txt"), "utf8");
  const imported = /^set\(imported (.*)\)$/m.exec(build)?.[1]?.split(" ") ?? [];
  return readdirSync(folder).flatMap((file) => {
    const module = path.basename(file, ".fld");
    const text = readFileSync(path.join(folder, file), "utf8");
    // A definition without a comment, or whose name starts with an underscore, is a helper.
    const definitions = text.matchAll(/((?:^-- .*\n)+)let (([a-z][\w']*)[^=]*?) =/gm);
    return Array.from(definitions, ([, comment = "", usage = "", name = ""]) => ({
      name,
      module: imported.includes(module) ? module : "",
      file: module,
      usage,
      doc: comment.replace(/^-- /gm, "").trim().replaceAll("\n", " "),
    }));
  });
}
