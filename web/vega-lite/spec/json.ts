export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const isList = (value: unknown): value is unknown[] => Array.isArray(value);

/** A member that is the value's own, and not one such as `constructor`. */
export function member(value: unknown, key: string): unknown {
  const holds = typeof value === "object" && value !== null && Object.hasOwn(value, key);
  return holds ? (value as JsonObject)[key] : undefined;
}

export const pointerTo = (parent: string, key: string): string =>
  `${parent}/${key.replaceAll("~", "~0").replaceAll("/", "~1")}`;

export function valueAt(root: unknown, pointer: string): unknown {
  const keys = pointer.split("/").slice(1);
  return keys.reduce(
    (at, key) => member(at, key.replaceAll("~1", "/").replaceAll("~0", "~")),
    root,
  );
}

/** Calls `visit` on every object of a spec, apart from those that are its inline data. */
export function eachObject(
  value: unknown,
  visit: (object: JsonObject, pointer: string) => void,
  pointer = "",
): void {
  if (isObject(value)) visit(value, pointer);
  else if (!isList(value)) return;
  for (const [key, part] of Object.entries(value)) {
    const isData = key === "datasets" || (key === "values" && pointer.endsWith("/data"));
    if (!isData && key !== "usermeta") eachObject(part, visit, pointerTo(pointer, key));
  }
}
