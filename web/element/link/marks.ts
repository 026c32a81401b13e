/** Pinned parts of a result as text, and back. */
import { groups } from "d3-array";
import { recordOf } from "../../engine/columns.js";
import type { Ids } from "../../engine/types.js";
import { childPath, type Value } from "../../engine/value.js";
import { childrenHolding, childrenOf } from "../../interaction/children.js";
import { holdsAll, holdsList } from "../../interaction/identity.js";
import { fingerprint, mostApart, readPlaces, splitPin, writePlaces } from "./format.js";

/** A row that has moved is looked for in lists up to this long. */
const mostSearched = 20_000;

/** A part of the result, with the names of the list items that it is in. */
interface Part {
  value: Value;
  context: string;
}

/** Twelve digits leave out the last bits, in which a later version's arithmetic may differ. */
function spell(value: Value): string {
  if (value.kind === "number") return value.value.toPrecision(12);
  const children = childrenOf(value);
  if (!children) return "value" in value ? String(value.value) : "name" in value ? value.name : "";
  const parts = Array.from({ length: children.length }, (_, index) => children.at(index));
  return parts.map((part) => (part ? spell(part) : "")).join("\t");
}

/** What tells an item from its neighbours: a series' name, a stack's x, a row's place and texts. */
function nameOf(item: Value): string {
  const record = recordOf(item);
  const names = record?.values.filter((field, index) =>
    holdsList(item)
      ? /^(name|x)$/.test(record.keys[index] ?? "") && !childrenOf(field)
      : index === 0 || /^[xy]$/.test(record.keys[index] ?? "") || /^(text|date)$/.test(field.kind),
  );
  return (names ?? []).map(spell).join("\t");
}

const inside = ({ context }: Part, value: Value, isItem: boolean): Part => ({
  value,
  context: isItem ? `${context}${nameOf(value)}\t` : context,
});

const printOf = (parts: Part[]): string =>
  fingerprint(parts.map(({ value, context }) => context + spell(value)));

/** A path is split at its last place in a list, so that its neighbours can share the rest. */
interface Pinned extends Part {
  head: string;
  place?: number;
  tail: string;
}

function collect(at: Pinned, outputs: Ids, found: Pinned[]): Pinned[] {
  const { value, head, place, tail } = at;
  const children = childrenOf(value);
  const isRow = place !== undefined && !tail && recordOf(value) && !holdsList(value);
  if (!children || (isRow && holdsAll(outputs, value))) found.push(at);
  else {
    for (const [index, child] of childrenHolding(value, outputs)) {
      const key = children.keys?.[index];
      const path =
        key === undefined
          ? {
              head: (place === undefined ? "" : childPath(head, place)) + tail,
              place: index,
              tail: "",
            }
          : { head, place, tail: childPath(tail, key) };
      collect({ ...inside(at, child, key === undefined), ...path }, outputs, found);
    }
  }
  return found;
}

export function writeMarks(result: Value, outputs: Ids): string[] {
  if (!outputs.length) return [];
  const pinned = collect({ value: result, context: "", head: "", tail: "" }, outputs, []);
  const together = ({ head, tail }: Pinned) => `${head}\n${tail}`;
  const sets =
    pinned.length > mostApart ? groups(pinned, together).map(([, set]) => set) : undefined;
  return (sets ?? pinned.map((one) => [one])).map((set) => {
    const { head = "", tail = "" } = set[0] ?? {};
    const places = writePlaces(set.flatMap(({ place }) => place ?? []));
    return `${head}${places && `/${places}`}${tail}~${printOf(set)}`;
  });
}

/** The parts at the end of some steps. At the step `anywhere`, it takes every item of the list. */
function follow(part: Part, steps: string[], anywhere = -1): Part[] {
  const [step, ...rest] = steps;
  if (step === undefined) return [part];
  const children = childrenOf(part.value);
  if (!children) return [];
  const { keys, length } = children;
  const every = anywhere === 0 && length <= mostSearched ? `0-${length - 1}` : step;
  return (keys ? [keys.indexOf(step)] : readPlaces(every, length)).flatMap((index) => {
    const child = children.at(index);
    return child ? follow(inside(part, child, !keys), rest, anywhere - 1) : [];
  });
}

/** The parts that a pin stands for, if they are as they were when it was written. */
export function readMark(result: Value, pin: string): Value[] {
  const { steps, print } = splitPin(pin);
  const root = { value: result, context: "" };
  const there = follow(root, steps);
  if (printOf(there) === print) return there.map(({ value }) => value);
  // A part with a name may have moved. A bare number elsewhere could be any other.
  const anywhere = steps.findLastIndex((step) => /^\d+$/.test(step));
  const moved = follow(root, steps, anywhere).filter(
    (part) => !part.context.endsWith("\t\t") && part.context.trim() && printOf([part]) === print,
  );
  return moved.length === 1 ? moved.map(({ value }) => value) : [];
}
