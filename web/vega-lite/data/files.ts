/** Finds the file for a spec's `data`, or makes one of its inline values. */
import { camelCase, unused } from "../code/names.js";
import type { Host } from "../host.js";
import { isList, isObject, type JsonObject, member } from "../spec/json.js";
import type { Part } from "../spec/part.js";
import { formatOf, isFeature } from "./vega-reading.js";

export interface Found {
  /** The words for the dataset's name. */
  hint: string;
  /** As the program declares it. */
  path: string;
  content: string | Uint8Array;
  /** The translator made it. */
  isNew?: boolean;
}

/** Altair names a dataset by a hash of its contents. */
const isHash = (name: string): boolean => /(^|-)[\da-f]{32}$/.test(name);

/** One row on each line, so that the pane's line numbers tell them apart. */
const lines = (rows: unknown[]): string =>
  `[\n${rows.map((row) => JSON.stringify(row)).join(",\n")}\n]`;

/** Altair moves a feature's properties up beside its geometry. */
function feature({ type, id, geometry, properties, ...others }: JsonObject): JsonObject {
  return { type, id, properties: { ...others, ...(isObject(properties) && properties) }, geometry };
}

function inlineText(values: unknown): string {
  if (typeof values === "string") return values;
  if (!isList(values)) return `${JSON.stringify(values)}\n`;
  if (values.length > 0 && values.every(isObject) && values.every(isFeature)) {
    return `{"type":"FeatureCollection","features":${lines(values.map(feature))}}\n`;
  }
  return `${lines(values.map((value) => (isObject(value) ? value : { data: value })))}\n`;
}

export class Files {
  private readonly names = new Map<string, string>();

  constructor(
    private readonly host: Host,
    private readonly datasets: unknown,
  ) {}

  async find(data: Part): Promise<Found> {
    const name = data.given("name")?.text();
    const url = data.given("url");
    if (url) return this.atUrl(url);
    const values = data.given("values")?.whole() ?? member(this.datasets, name ?? "");
    const hint = name === undefined || isHash(name) ? "data" : name;
    const dataset = camelCase(hint, "table");
    const bound = this.host.bound?.get(dataset);
    if (bound !== undefined) return this.local(data, dataset, bound);
    if (values !== undefined) return this.inline(data, hint, inlineText(values));
    const binding = this.host.bound ? `, or pass --data ${dataset}=FILE` : "";
    return data.refuse(`the spec does not hold this data. Give it a "url" or "values"${binding}.`);
  }

  private inline(data: Part, hint: string, content: string): Found {
    const isText = typeof data.peek("values") !== "object" && !/^\s*[[{]/.test(content);
    const type = isText ? formatOf(data, "").replace("dsv", "txt") : "json";
    const made = new Set(this.names.values());
    const isTaken = (stem: string) =>
      made.has(`${stem}.${type}`) || (this.host.isTaken?.(`${stem}.${type}`) ?? false);
    const wanted = `${this.host.stem}-${camelCase(hint, "data")}`;
    const path = this.names.get(content) ?? `${unused(wanted, isTaken)}.${type}`;
    this.names.set(content, path);
    return { hint, path, content, isNew: true };
  }

  private async local(at: Part, hint: string, path: string): Promise<Found> {
    const content = await this.host
      .read(path)
      .catch((error: unknown) => at.refuse(`cannot read ${path}: ${(error as Error).message}.`));
    return { hint, path: this.host.relocate?.(path) ?? path, content };
  }

  /** Nothing is fetched. A file on the web is looked for beside the spec, under its last name. */
  private async atUrl(url: Part): Promise<Found> {
    const address = url.text();
    if (address.startsWith("data:")) url.refuse(`put this data under "values", or in a file.`);
    const isOnWeb = /^([a-z][a-z\d+.-]+:)?\/\//i.test(address);
    const path = isOnWeb ? address.replace(/[?#].*/s, "") : address;
    const last = path.split(/[/\\]/).findLast((piece) => /\w/.test(piece)) ?? "data";
    const stem = last.replace(/(\.\w+)+$/, "");
    const hint = camelCase(isHash(stem) ? "data" : stem, "table");
    const bound = this.host.bound?.get(hint);
    if (bound !== undefined || !isOnWeb) return this.local(url, hint, bound ?? path);

    const advice = this.host.bound
      ? `beside the spec as ${last}, or save it anywhere and pass --data ${hint}=FILE`
      : `as ${last}, and drop that on the page`;
    const found = await this.local(url, hint, last).catch(() =>
      url.refuse(`Limpid does not fetch from the web. Save ${address} ${advice}.`),
    );
    url.note(`the local ${last} is read in place of ${address}.`);
    return found;
  }
}
