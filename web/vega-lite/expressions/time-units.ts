/** Time units, and the dates that a spec writes part by part. */
import { call, type Code, list, literal, operator } from "../code/code.js";
import { isObject } from "../spec/json.js";
import type { Part } from "../spec/part.js";
import { dayFromSunday } from "./date-functions.js";
import { valueOrExpression } from "./expression.js";
import { dateCode, instantOf } from "./instants.js";
import type { Scope } from "./scope.js";
import { type TimeUnit, toDate, type Value } from "./value.js";

/** Vega-Lite's parts from the largest, each with Limpid's word for it and its format. */
const parts = new Map<string, [string, string]>([
  ["year", ["year", "%Y"]],
  ["quarter", ["quarter", "Q%q"]],
  ["month", ["month", "%b"]],
  ["week", ["week", "W%U"]],
  ["dayofyear", ["dayOfYear", "%j"]],
  ["day", ["weekday", "%a"]],
  ["date", ["day", "%-d"]],
  ["hours", ["hour", "%H:00"]],
  ["minutes", ["minute", ":%M"]],
  ["seconds", ["second", ":%S"]],
]);

const starts = new Map([
  ["year", "startOfYear"],
  ["yearquarter", "startOfQuarter"],
  ["yearmonth", "startOfMonth"],
  ["yearquartermonth", "startOfMonth"],
  ["yearmonthdate", "startOfDay"],
  ["yeardayofyear", "startOfDay"],
  ["yearweekday", "startOfDay"],
  ["yearmonthdatehours", "startOfHour"],
]);

export function timeUnitIn(def: Part): TimeUnit | undefined {
  const given = def.given("timeUnit");
  if (!given) return undefined;
  given.given("maxbins")?.refuse(`name the "unit" in its place.`);
  const named = isObject(given.value) ? given.need("unit") : given;
  given.get("utc");
  const [, binned, rest = ""] = /^(binned)?(?:utc)?(.*)$/s.exec(named.text()) ?? [];
  const found = rest.match(new RegExp([...parts.keys()].join("|"), "g")) ?? [];
  if (found.length === 0 || found.join("") !== rest)
    named.refuse("this time unit is not supported.");
  const step = given.given("step");
  if (
    step &&
    step.number() !== 1 &&
    !/(year|month|date|hours|minutes|seconds)$/.test(rest.replace("dayofyear", ""))
  ) {
    step.refuse("a step is not supported with this time unit.");
  }
  return {
    parts: found,
    binned: Boolean(binned ?? given.given("binned")?.flag()),
    step: step?.number() ?? 1,
  };
}

/** It has no year, so its dates are all in 2012, and only their format makes sense of them. */
export const isCyclic = ({ parts: own, binned }: TimeUnit): boolean => own[0] !== "year" && !binned;

export function formatOf({ parts: own }: TimeUnit): string {
  const pieces = own.map((part) => parts.get(part)?.[1] ?? "");
  return pieces
    .join(" ")
    .replace(":00 :", ":")
    .replace(" :", ":")
    .replace("%Y %b %-d", "%-d %b %Y")
    .replace("%Y %b", "%b %Y");
}

export const labelOf = ({ parts: own }: TimeUnit): string => own.join("-");

/** The last part goes in steps, such as every fifth minute. */
function stepped({ parts: own, step }: TimeUnit, date: Code): Code {
  const all = ["year", "month", "date", "hours", "minutes", "seconds"];
  const readers = ["year", "month", "day", "hour", "minute", "secondOfMinute"];
  const numbers = all.map((part, i) => {
    const first = Number(part === "month" || part === "date");
    if (!own.includes(part)) return literal(part === "year" ? 2012 : first);
    const number = call(readers[i] ?? "", date);
    if (part !== own.at(-1)) return number;
    const past = call("mod", first ? operator(number, "-", literal(1)) : number, literal(step));
    return operator(number, "-", past);
  });
  return call("dateTime", ...numbers);
}

export function truncated(unit: TimeUnit, value: Value, at: Part): Value {
  const date = toDate(value, at);
  const word = unit.parts.join("");
  const start = starts.get(word);
  let code = call(
    "onlyParts",
    list(unit.parts.map((part) => literal(parts.get(part)?.[0] ?? ""))),
    date.code,
  );
  if (start) code = call(start, date.code);
  // Vega's weeks start on Sunday.
  if (word === "yearweek")
    code = operator(call("startOfDay", date.code), "-", dayFromSunday(date.code));
  if (unit.step !== 1) code = stepped(unit, date.code);
  return { ...date, unit, code: unit.binned ? date.code : code };
}

const monthsIn = new Map(Object.entries({ year: 12, quarter: 3, month: 1 }));
const daysIn = new Map(
  Object.entries({ week: 7, hours: 1 / 24, minutes: 1 / 1440, seconds: 1 / 86400 }),
);

export function nextPeriod({ parts: own, step }: TimeUnit, start: Code): Code {
  const last = own.at(-1) ?? "";
  const length = monthsIn.get(last);
  if (length) return call("addMonths", literal(length * step), start);
  return operator(start, "+", literal((daysIn.get(last) ?? 1) * step));
}

const months = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const days = "sun mon tue wed thu fri sat".split(" ");
const dateTimeKeys = "year quarter month date day hours minutes seconds milliseconds".split(" ");

function fromParts(given: (key: string) => unknown, at: Part): Value {
  const number = (key: string, names: string[] = [], first = 0): number | undefined => {
    const value = given(key);
    if (value === undefined) return undefined;
    const named = typeof value === "string" ? names.indexOf(value.slice(0, 3).toLowerCase()) : -1;
    const found = named < 0 ? Number(value) : named + first;
    return Number.isFinite(found) ? found : at.refuse(`its ${key} is not one.`);
  };
  const month = number("month", months, 1) ?? (number("quarter") ?? 1) * 3 - 2;
  const isAlone = dateTimeKeys.filter((key) => given(key) !== undefined).length === 1;
  const day = number("date") ?? (isAlone ? ((number("day", days) ?? 0) % 7) + 1 : 1);
  const time = dateTimeKeys.slice(5).map((key) => number(key) ?? 0);
  return {
    kind: "date",
    code: dateCode(Date.UTC(number("year") ?? 2012, month - 1, day, ...time)),
  };
}

/** A value in a predicate, a domain or a datum. Beside a time unit, 3 or "March" names a part. */
export function dataValue(part: Part, scope: Scope, unit?: TimeUnit): Value {
  if (dateTimeKeys.some((key) => part.has(key))) {
    part.get("utc");
    return fromParts((key) => part.given(key)?.value, part);
  }
  const { value } = part;
  const [only, second] = unit?.parts ?? [];
  const isPart =
    typeof value === "number"
      ? value < 10000
      : typeof value === "string" && instantOf(value) === undefined;
  if (only && !second && isPart)
    return fromParts((key) => (key === only ? value : undefined), part);
  const given = valueOrExpression(part, scope);
  return unit ? toDate(given, part) : given;
}
