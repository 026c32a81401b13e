/** Tells a spec from a program or a data file. Unlike the translator, it is small enough to load always. */

export function isSpec(file: string, text: string): boolean {
  if (/\.vl(\.json)?$/i.test(file)) return true;
  if (!/\.json$/i.test(file) || !/^\s*\{/.test(text)) return false;
  try {
    const { $schema, mark, encoding, spec, facet, repeat, ...rest } = JSON.parse(text) as Record<
      string,
      unknown
    >;
    const holdsViews = (views: unknown) =>
      Array.isArray(views) && views.some((view) => isSpec(file, JSON.stringify(view)));
    return (
      (typeof $schema === "string" && $schema.includes("/vega")) ||
      Boolean(mark && (encoding ?? rest.data)) ||
      Boolean(spec && (facet ?? repeat)) ||
      [rest.layer, rest.concat, rest.hconcat, rest.vconcat].some(holdsViews)
    );
  } catch {
    return text.includes("/schema/vega");
  }
}

/** `sales.vl.json` gives `sales`. */
export const stemOf = (file: string): string => file.replace(/(\.vl)?(\.\w+)?$/i, "");
