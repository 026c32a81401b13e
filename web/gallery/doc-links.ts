/** Where the project's own files, and the links between them, are on the site. */
import path from "node:path/posix";

const renamed: Record<string, string> = {
  "README.md": "docs/overview.html",
  "datasets/README.md": "credits.html",
  "examples/story.md": "examples/story.html",
};

export function sitePath(file: string): string {
  return renamed[file] ?? file.replace(/^(docs\/.*)\.md$/, "$1.html");
}

/** As GitHub makes them, so that one link serves both. */
export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");
}

/** An address in the Markdown file `from`, as its page needs it. Nothing if the site lacks the file. */
export function relink(
  address: string,
  from: string,
  site: ReadonlySet<string>,
): string | undefined {
  if (/^(\w+:|#)/.test(address)) return address;
  const [file = "", anchor] = address.split("#");
  const target = sitePath(path.join(from, "..", file));
  if (!site.has(target)) return undefined;
  return path.relative("docs", target) + (anchor && target.startsWith("docs/") ? `#${anchor}` : "");
}
