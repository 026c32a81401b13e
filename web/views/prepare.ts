/** What must be settled for a whole result before any part of it is drawn. */
import { loadAddon } from "../addons/registry.js";
import type { AddonName } from "../addons/registry.js";
import type { Session } from "../engine/types.js";
import type { Value } from "../engine/value.js";
import type { Prepared } from "./drawing.js";

/** The add-ons that drawing a result needs. */
export const addonsFor: (result: Value) => AddonName[] = () => [];

/** The part of `prepare` that needs no waiting. */
export const prepareNow: (result: Value) => Prepared = () => ({
  colours: new Map(),
  names: new Map(),
});

/** For all of a figure or an article. With its session, unnamed channels are named from the data. */
export const prepare: (
  result: Value,
  session?: Pick<Session, "datasets" | "query">,
) => Promise<Prepared> = async (result) => {
  await Promise.all(addonsFor(result).map(loadAddon));
  return prepareNow(result);
};
