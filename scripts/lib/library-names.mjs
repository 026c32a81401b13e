/** The library's names with their comments, which the engine's own copy leaves out to stay small. */
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { root } from "./shell.mjs";

const folder = path.join(root, "core/library");

/** @returns {import("../../web/playground/library.js").LibraryName[]} */
export function libraryNames() {
  const build = readFileSync(path.join(root, "core/CMakeLists.txt"), "utf8");
  const standard = /^set\(standard (.*)\)$/m.exec(build)?.[1]?.split(" ") ?? [];
  return readdirSync(folder).flatMap((file) => {
    const module = path.basename(file, ".fld");
    const text = readFileSync(path.join(folder, file), "utf8");
    // A definition without a comment is a helper of its module.
    const definitions = text.matchAll(/((?:^-- .*\n)+)let (([\w']+)[^=]*?) =/gm);
    return Array.from(definitions, ([, comment = "", usage = "", name = ""]) => ({
      name,
      module: standard.includes(module) ? "" : module,
      usage,
      doc: comment.replace(/^-- /gm, "").trim().replaceAll("\n", " "),
    }));
  });
}
