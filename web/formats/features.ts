/** The `features` add-on: GeoJSON and TopoJSON as a row for each feature, whose geometry is one cell. */
import { feature as fromTopology } from "topojson-client";
import type { Topology } from "topojson-specification";
import { ColumnBuilder, nestedNotes } from "./column-builder.js";
import { columnsPart, Dictionary } from "./columns.js";
import type { Decoder } from "./decode.js";
import { pacer } from "./pacing.js";
import { FormatError, mostUnpackedBytes, pack, tooLarge } from "./packed.js";
import { quoted } from "./wording.js";

/** Any object of GeoJSON or TopoJSON, before it is known to be sound. */
interface Geo {
  type?: string;
  id?: unknown;
  properties?: Record<string, unknown> | null;
  geometry?: Geo | null;
  features?: unknown;
  geometries?: unknown[];
  objects?: Record<string, Geo | null>;
}

const geometryType = /^((Multi)?(Point|LineString|Polygon)|GeometryCollection)$/;

/** One JSON value, or one on each line, as in a GeoJSON text sequence. */
function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    try {
      const lines = text
        .replaceAll("\x1E", "")
        .split("\n")
        .filter((line) => line.trim());
      return lines.length > 0 ? lines.map((line): unknown => JSON.parse(line)) : undefined;
    } catch {
      return undefined;
    }
  }
}

/** Unless one is named, the object with the most geometries: countries rather than land. */
function topologyFeatures(topology: Geo, wanted: string | undefined, notes: string[]): unknown {
  const objects = topology.objects ?? {};
  const names = Object.keys(objects);
  const size = (name: string): number => objects[name]?.geometries?.length ?? 1;
  const name = wanted ?? [...names].sort((a, b) => size(b) - size(a))[0];
  if (name === undefined) throw new FormatError("this TopoJSON has no objects");
  if (!names.includes(name)) {
    throw new FormatError(`this TopoJSON has no object "${name}"\nIt has ${quoted(names)}.`);
  }
  if (wanted === undefined && names.length > 1) {
    const others = quoted(names.filter((other) => other !== name));
    notes.push(
      `The rows are the features of "${name}". The file also has ${others}: to read one, set the option object.`,
    );
  }
  try {
    return fromTopology(topology as Topology, name);
  } catch {
    throw new FormatError(`this TopoJSON is damaged: "${name}" uses arcs that it does not have`);
  }
}

/** A geometry that stands alone is a feature with no properties. */
function featuresOf(value: unknown): Geo[] | undefined {
  const geo = value as Geo | null | undefined;
  const items =
    geo?.type === "FeatureCollection" ? geo.features : Array.isArray(value) ? value : [value];
  if (!Array.isArray(items)) return undefined;
  const features: Geo[] = [];
  for (const item of items as (Geo | null | undefined)[]) {
    if (item?.type === "Feature") features.push(item);
    else if (geometryType.test(String(item?.type))) features.push({ geometry: item });
    else if (geo?.type !== "FeatureCollection") return undefined;
    else throw new FormatError(`/features/${features.length} is not a GeoJSON feature`);
  }
  return features;
}

async function packFeatures(features: Geo[], notes: string[]): Promise<Uint8Array> {
  const giveWay = pacer();
  const rows = features.length;
  const dictionary = new Dictionary();
  const id = new ColumnBuilder("id", rows, dictionary);
  const geometry = new ColumnBuilder("geometry", rows, dictionary);
  const properties = new Map<string, ColumnBuilder>();
  const idsAgree = features.every(
    ({ id, properties }) =>
      id === undefined || properties?.id === undefined || properties.id === id,
  );
  for (const [row, feature] of features.entries()) {
    await giveWay();
    id.set(row, feature.id ?? (idsAgree ? feature.properties?.id : undefined));
    geometry.setGeometry(row, feature.geometry);
    for (const [name, value] of Object.entries(feature.properties ?? {})) {
      if (name === "id" && idsAgree) continue;
      if (!properties.has(name)) {
        properties.set(
          name,
          new ColumnBuilder(name === "geometry" ? "geometry_2" : name, rows, dictionary),
        );
      }
      properties.get(name)?.set(row, value);
    }
    if (8 * rows * properties.size + dictionary.size > mostUnpackedBytes) {
      throw tooLarge("Simplify the map, or leave out some of its properties.");
    }
  }
  const named = [id, ...properties.values()];
  const columns = [...named.map((column) => column.finish()), geometry.finish("geometry")];
  return pack([
    columnsPart({ rows, notes: [...notes, ...nestedNotes(named)] }, columns, dictionary),
  ]);
}

/** JSON starts with a character of ASCII, so UTF-16 shows as a byte-order mark or a zero. */
function textOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const encoding =
    first === 0xfe || first === 0
      ? "utf-16be"
      : first === 0xff || second === 0
        ? "utf-16le"
        : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

export const decode: Decoder = async (bytes, [{ object, sheet } = {}]) => {
  const notes: string[] = [];
  const value = parse(textOf(bytes)) as Geo | null | undefined;
  const topology = value?.type === "Topology";
  const features = featuresOf(topology ? topologyFeatures(value, object, notes) : value);
  if (features && object !== undefined && !topology) {
    throw new FormatError("the option object is for TopoJSON, but this file is GeoJSON");
  }
  return features && sheet === undefined ? packFeatures(features, notes) : undefined;
};
