/** An article's images, as addresses that need no other file. */
import path from "node:path";
import type { Diagnostic } from "../engine/types.js";
import { faultAt } from "./fault.js";
import type { Program } from "./program.js";

const imageTypes: Partial<Record<string, string>> = {
  ".avif": "avif",
  ".gif": "gif",
  ".jpeg": "jpeg",
  ".jpg": "jpeg",
  ".png": "png",
  ".svg": "svg+xml",
  ".webp": "webp",
};

export async function inlineImage(
  program: Program,
  source: string,
  warnings: Diagnostic[],
): Promise<string> {
  if (source.startsWith("data:")) return source;
  const fault = (summary: string) => {
    const written = program.article?.written ?? "";
    return faultAt(program.name, written, Math.max(written.indexOf(source), 0), summary);
  };
  if (/^(https?:)?\/\//i.test(source)) {
    warnings.push(
      fault(`The image ${source} is not in the page: each reader's browser will fetch it.`),
    );
    return source;
  }
  try {
    const name = decodeURIComponent(source);
    const type = imageTypes[path.extname(name).toLowerCase()];
    if (!type) throw new Error(`its name ends in none of ${Object.keys(imageTypes).join(" ")}`);
    return `data:image/${type};base64,${Buffer.from(await program.readAside(name)).toString("base64")}`;
  } catch (error) {
    throw fault(`Cannot include the image ${source}: ${(error as Error).message}.`);
  }
}
