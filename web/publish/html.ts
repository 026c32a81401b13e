export type Attributes = Record<string, string | boolean | undefined>;

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** `content` is markup. Without it, the element is a void one such as `<meta>`. */
export function element(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    typeof value === "string" ? ` ${key}="${escapeHtml(value)}"` : value ? ` ${key}` : "",
  );
  const start = `<${name}${written.join("")}>`;
  return content === undefined ? start : `${start}${content}</${name}>`;
}

export function lines(...parts: (string | false | undefined)[]): string {
  // `join` would copy megabytes of data at each level of a page, where adding copies nothing.
  return parts.reduce<string>(
    (all, part) => (all && part ? `${all}\n${part}` : all || part || ""),
    "",
  );
}

/**
 * Code that can sit in a `<script>`. In a minified bundle these sequences occur only in strings
 * and patterns, where the escape means the same.
 */
export function inlineScript(code: string): string {
  return code.replace(/<(?=\/script|!--)/gi, "\\x3C");
}
