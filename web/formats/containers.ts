/** Workbooks and Parquet, decoded where their add-ons load: in Node, or on the page's thread. */
import { loadAddon } from "../addons/registry.js";
import type { DecodeContainer } from "./decode.js";

export const decodeContainer: DecodeContainer = async (format, bytes, sheets, purpose) =>
  (await loadAddon(format)).decode(bytes, sheets, purpose);
