import type { Tag } from "../drawing.js";

// XML cannot hold control characters, lone surrogates or U+FFFE and U+FFFF, even as references.
const illegal = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const references: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

function escape(text: string, special: RegExp): string {
  return text
    .replace(illegal, "\ufffd")
    .replace(special, (found) => references[found] ?? `&#${String(found.charCodeAt(0))};`);
}

/** Markup that reads the same as HTML and as XML. Text stays text, whatever it holds. */
export function toMarkup(node: Tag | string): string {
  if (typeof node === "string") return escape(node, /[&<>\r]/g);
  let attributes = "";
  for (const [name, value] of Object.entries(node.attributes)) {
    if (value !== undefined) attributes += ` ${name}="${escape(String(value), /[&<>"'\t\n\r]/g)}"`;
  }
  return `<${node.name}${attributes}>${node.children.map(toMarkup).join("")}</${node.name}>`;
}
