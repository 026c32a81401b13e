/**
 * Finds the pinned parts of one result in the next. An item of a list is known by what it is about
 * and not by its place: first by the fields that name it, and then by the cells behind it.
 */
import { group, range } from "d3-array";
import { recordOf } from "../engine/columns.js";
import type { Ids, Session } from "../engine/types.js";
import { itemAt, type ListValue, type Value } from "../engine/value.js";
import { childrenHolding, childrenOf } from "./children.js";
import { toIds, within } from "./ids.js";
import { isDots, nameItems } from "./item-names.js";

export interface Pinned {
  outputs: Ids;
  /** The inputs behind them. */
  cells: Ids;
  /** The change is one that seldom moves items, so one that nothing else tells may go by place. */
  staysPut: boolean;
}

export const holdsList = (value: Value): boolean =>
  value.kind === "list" || (recordOf(value)?.values.some(holdsList) ?? false);

export const holdsAll = (ids: Ids, { id, end }: Value): boolean =>
  within(ids, id, end).length === end - id;

const holdsAny = (ids: Ids, { id, end }: Value): boolean => within(ids, id, end).length > 0;

/** The outputs of `after`, which is the session's result, that stand for those pinned in `before`. */
export async function followPins(
  before: Value,
  after: Value,
  { outputs, cells, staysPut }: Pinned,
  session: Pick<Session, "query">,
): Promise<Ids> {
  const found: number[] = [];
  const take = ({ id, end }: Value) => {
    while (id < end) found.push(id++);
  };
  let fed: Promise<[Ids, Ids]> | undefined;

  /** In each item of a list, the fields that `like` has pinned, if the pinned cells alone make them. */
  async function madeOfCells(list: ListValue, like: Value): Promise<[number, Value[]][]> {
    fed ??= Promise.all([session.query("demandedBy", cells), session.query("suffices", cells)]);
    const [some, all] = await fed;
    const keys = childrenHolding(like, outputs).map(([index]) => recordOf(like)?.keys[index]);
    return childrenHolding(list, some).flatMap(([index, item]) => {
      const record = recordOf(item);
      const parts = record?.values.filter((_, field) => keys.includes(record.keys[field])) ?? [
        item,
      ];
      const fits =
        parts.every((part) => holdsAll(all, part)) && parts.some((part) => holdsAny(some, part));
      return fits ? [[index, parts]] : [];
    });
  }

  async function followItems(old: ListValue, now: ListValue, owner: string): Promise<void> {
    const [oldNames = [], newNames = []] = nameItems(old, now, owner);
    const places = (names: string[]) => group(range(names.length), (index) => names[index]);
    const [oldPlaces, newPlaces] = [places(oldNames), places(newNames)];
    const matched = new Set<number>();
    const lost: [number, Value][] = [];
    for (const [index, item] of childrenHolding(old, outputs)) {
      const [was = [], is = []] = [oldPlaces.get(oldNames[index]), newPlaces.get(oldNames[index])];
      // Among several of one name, only a part that no cell could tell apart goes by its place.
      const sure = was.length === 1 || holdsList(item) || !cells.length;
      const place = sure && was.length === is.length ? is[was.indexOf(index)] : undefined;
      if (place === undefined) lost.push([index, item]);
      else {
        matched.add(place);
        await follow(item, itemAt(now, place), owner);
      }
    }
    // A row whose own name has gone is gone, unless an edit renamed it or the name was a dot's label.
    const rows = lost.filter(
      ([index, item]) =>
        !holdsList(item) &&
        (staysPut || isDots(owner) || oldPlaces.get(oldNames[index])?.length !== 1),
    );
    const like = cells.length ? rows[0]?.[1] : undefined;
    const made = like ? (await madeOfCells(now, like)).filter(([at]) => !matched.has(at)) : [];
    // If more items qualify, they share a total, which says nothing of which is which.
    if (made.length && made.length <= rows.length) {
      made.flatMap(([, parts]) => parts).forEach(take);
    } else if (staysPut && oldNames.length === newNames.length) {
      for (const [index, item] of lost) {
        if (oldNames[index] === newNames[index]) await follow(item, itemAt(now, index), owner);
      }
    }
  }

  async function follow(old: Value, now: Value | undefined, outer: string): Promise<void> {
    if (!now) return;
    const owner = old.kind === "constructor" ? old.name : old.kind === "matrix" ? old.kind : outer;
    const [was, is] = [childrenOf(old), childrenOf(now)];
    // A row may gain a field, which its mark then needs.
    const isRow = owner && old.kind === "record" && holdsAll(outputs, old) && !holdsList(now);
    if (!was || !is || isRow) {
      if (!was === !is) take(now);
      return;
    }
    if (old.kind === "constructor" && now.kind === "constructor" && !recordOf(old)) {
      for (const [index, argument] of old.args.entries()) {
        if (holdsAny(outputs, argument)) await follow(argument, now.args[index], owner);
      }
      return;
    }
    // The parts of a sentence or a matrix keep their places.
    const ordered = owner === "LinkedText" || owner === "matrix";
    if (old.kind === "list" && now.kind === "list" && !ordered) return followItems(old, now, owner);
    if (!was.keys && was.length !== is.length) return;
    for (const [index, item] of childrenHolding(old, outputs)) {
      const key = was.keys?.[index];
      const counterpart = is.at(key === undefined ? index : (is.keys?.indexOf(key) ?? -1));
      await follow(item, counterpart, owner);
    }
  }

  if (outputs.length) await follow(before, after, "");
  return toIds(found);
}
