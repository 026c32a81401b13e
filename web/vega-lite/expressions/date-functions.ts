/** Vega's functions of dates. Limpid's dates have no zone, so each is the same as its `utc` twin. */
import { call, type Code, literal, operator } from "../code/code.js";
import type { Arguments, Functions } from "./arguments.js";
import { offset } from "./operators.js";
import { constantIn, toDate, type Value } from "./value.js";

/** From 0 for Sunday. */
export const dayFromSunday = (date: Code): Code => call("mod", call("weekday", date), literal(7));

const parts: Record<string, (date: Code) => Code> = {
  year: (date) => call("year", date),
  quarter: (date) => call("quarter", date),
  month: (date) => offset(call("month", date), -1),
  week: (date) => call("parseNumber", call("format", literal("%U"), date)),
  date: (date) => call("day", date),
  day: dayFromSunday,
  dayofyear: (date) => call("dayOfYear", date),
  hours: (date) => call("hour", date),
  minutes: (date) => call("minute", date),
  seconds: (date) => call("secondOfMinute", date),
  milliseconds: (date) => call("mod", call("toMilliseconds", date), literal(1000)),
};

const asDate = (a: Arguments): Value => toDate(a.any(0), a.at);

function fromParts(a: Arguments): Value {
  if (a.values.length < 2) return asDate(a);
  const seconds = a.values[6]
    ? operator(a.number(5), "+", operator(a.number(6), "/", literal(1000)))
    : a.number(5, 0);
  const day = [a.number(0), offset(a.number(1), 1), a.number(2, 1)];
  return a.gives("date", call("dateTime", ...day, a.number(3, 0), a.number(4, 0), seconds));
}

const formatted = (a: Arguments): Value => a.gives("text", call("format", a.text(1), a.date(0)));

const monthsIn = new Map(Object.entries({ year: 12, quarter: 3, month: 1 }));
const inADay = new Map(
  Object.entries({ date: 1, day: 1, hours: 24, minutes: 1440, seconds: 86400 }),
);

function moved(a: Arguments): Value {
  const unit = String(constantIn(a.any(0)));
  const [date, steps] = [a.date(1), a.number(2, 1)];
  const scaled = (word: string, by: number) =>
    by === 1 ? steps : operator(steps, word, literal(by));
  const months = monthsIn.get(unit);
  if (months) return a.gives("date", call("addMonths", scaled("*", months), date));
  const perDay = inADay.get(unit);
  if (!perDay && unit !== "week") a.at.refuse(`${a.callee} does not support this unit.`);
  return a.gives("date", operator(date, "+", perDay ? scaled("/", perDay) : scaled("*", 7)));
}

/** Names the month or the weekday with a number, from 0, by a date in a year that starts on a Sunday. */
const nameOf = (pattern: string) => (a: Arguments) => {
  const nth = offset(a.number(0), 1);
  const day = /b/i.test(pattern) ? [nth, literal(1)] : [literal(1), nth];
  return a.gives("text", call("format", literal(pattern), call("date", literal(2012), ...day)));
};

export const dateFunctions: Functions = {
  ...Object.fromEntries(
    Object.entries(parts).flatMap(([word, part]) => {
      const take = (a: Arguments) => a.gives("number", part(a.date(0)));
      return [word, `utc${word}`].map((key) => [key, take] as const);
    }),
  ),
  time: (a) => a.gives("number", call("toMilliseconds", a.date(0))),
  toDate: asDate,
  datetime: fromParts,
  utc: fromParts,
  timeFormat: formatted,
  utcFormat: formatted,
  timeOffset: moved,
  utcOffset: moved,
  monthFormat: nameOf("%B"),
  monthAbbrevFormat: nameOf("%b"),
  dayFormat: nameOf("%A"),
  dayAbbrevFormat: nameOf("%a"),
};
