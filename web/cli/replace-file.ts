import {
  chmod,
  chown,
  mkdir,
  readlink,
  realpath,
  rename,
  rm,
  stat,
  writeFile,
} from "node:fs/promises";
import path from "node:path";
import { reasonOf } from "../engine/disk.js";
import { LimpidError } from "../engine/error.js";

const mostLinks = 40;

/** The file that a name leads to through any symbolic links, whether or not it exists yet. */
export async function destinationOf(file: string): Promise<string> {
  let target = path.resolve(file);
  for (let links = 0; links < mostLinks; links++) {
    const folder = await realpath(path.dirname(target)).catch(() => path.dirname(target));
    const next = await readlink(target).catch(() => undefined);
    if (next === undefined) return path.join(folder, path.basename(target));
    target = path.resolve(folder, next);
  }
  throw new LimpidError(`Cannot write ${file}: its links go round in a circle.`);
}

/** An earlier file stays whole if this one cannot be written, and hands on its mode and owner. */
export async function replaceFile(file: string, content: string | Uint8Array): Promise<void> {
  const target = await destinationOf(file);
  const draft = `${target}.${process.pid}.tmp`;
  try {
    const earlier = await stat(target).catch(() => undefined);
    await mkdir(path.dirname(target), { recursive: true });
    await writeFile(draft, content, { mode: earlier?.mode });
    if (earlier) {
      // Only some users may give a file away.
      await chown(draft, earlier.uid, earlier.gid).catch(() => undefined);
      await chmod(draft, earlier.mode);
    }
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw new LimpidError(`Cannot write ${file}: ${reasonOf(error)}.`);
  }
}
