/** From the path that an author wrote to the URLs that it could mean. */

/** How many characters of a path are whole steps that it shares with a folder. */
function sharedLength(path: string, folder: string): number {
  let end = 0;
  while (end < folder.length && path[end] === folder[end]) end++;
  return folder.slice(0, end).lastIndexOf("/") + 1;
}

/** `sales #1.csv`, `a?b.csv` and `50%.csv` do, and `t.csv?v=2` and `my%20sales.csv` do not. */
function looksLikeName(path: string): boolean {
  const ending = /\.[a-z]\w{1,7}$/i;
  const [beforeQuery = ""] = path.split(/[?#]/);
  if (beforeQuery === path) return /%(?![\da-f]{2})/i.test(path);
  return ending.test(path) && !ending.test(beforeQuery) && !/\?.*=/.test(path);
}

/**
 * A path with `%`, `?` or `#` may be a URL or a file's name. Gives both, the likelier first. What
 * it shares with one of the `folders`, which a declaration's path is joined to, is a URL already.
 */
export function readings(path: string, folders: readonly string[]): string[] {
  const start = Math.max(0, ...folders.map((folder) => sharedLength(path, folder)));
  const own = path.slice(start);
  const named = path.slice(0, start) + own.replace(/[%?#]/g, encodeURIComponent);
  if (named === path || /^(data|blob):/.test(path)) return [path];
  return looksLikeName(own) ? [named, path] : [path, named];
}
