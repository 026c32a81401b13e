import { expect, test } from "vitest";
import { formula, formulaText, termText } from "../../web/engine/formula.js";

const leaf = (value) => (typeof value === "object" ? value : { value });
const op = (name, value, ...args) => ({ op: name, value, args: args.map(leaf) });

test.each([
  ["(1 + 2) * 3 = 9", op("*", 9, op("+", 3, 1, 2), 3)],
  ["1 + 2 * 3 = 7", op("+", 7, 1, op("*", 6, 2, 3))],
  ["8 - 2 - 1 = 5", op("-", 5, op("-", 6, 8, 2), 1)],
  ["8 - (2 - 1) = 7", op("-", 7, 8, op("-", 1, 2, 1))],
  ["(2 ** 3) ** 2 = 64", op("**", 64, op("**", 8, 2, 3), 2)],
  ["(-2) ** 2 = 4", op("**", 4, -2, 2)],
  ["-5 - (-2) = -3", op("-", -3, -5, -2)],
  ["sqrt(1 + 1) = 1.414", op("sqrt", Math.SQRT2, op("+", 2, 1, 1))],
  ["1.23456789 / 1000 = 0.001235", op("/", 0.00123456789, 1.23456789, 1000)],
  ["7 > 3 is True", op(">", true, 7, 3)],
  ['"big" because 7 > 3', op("when", "big", "big", op(">", true, 7, 3))],
  ['"small" because not (2 > 3)', op("when", "small", "small", op(">", false, 2, 3))],
  ["sum of 4,812 values = 9", { ...op("+", 9, 4, 5), terms: 4812 }],
  ["(sum of 100 values) / 4 = 2", op("/", 2, { ...op("+", 8, 3, 5), terms: 100 }, 4)],
  ["4 / 2 = 2", op("/", 2, op("+", 4, 4), 2)],
  ["4", op("+", 4, 4)],
  ["5", { value: 5, input: "/t/0/v" }],
])("%s", (text, explanation) => {
  expect(formulaText(explanation)).toBe(text);
});

test("each term knows its part of the explanation, and a deep one closes to its value", () => {
  const inner = op("+", 3, 1, 2);
  const term = formula(op("*", 9, inner, 3), { depth: 1 });
  expect(termText(term)).toBe("3 * 3");
  expect(term.parts[0]).toMatchObject({ explanation: inner, closed: true });
});
