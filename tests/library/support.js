import { expect, onTestFinished } from "vitest";
import { evaluate } from "../../dist/index.js";

/** A figure that lasts as long as the test. */
export async function figureOf(source, options) {
  const figure = await evaluate(source, options);
  onTestFinished(() => figure.dispose());
  return figure;
}

export const valueOf = async (source, data, options) =>
  (await figureOf(source, { data, ...options })).value();

export const warningsOf = async (source, data, options) =>
  (await figureOf(source, { data, ...options })).warnings;

export const errorOf = (source, data) =>
  evaluate(source, { data }).then(
    () => expect.unreachable("the program succeeded"),
    (error) => error,
  );

/** Two values of one shape, whose numbers agree to so many significant digits. */
export function expectClose(found, expected, digits = 9) {
  if (typeof expected === "number") {
    const tolerance = 10 ** -digits * Math.max(Math.abs(expected), 1e-3);
    expect(Math.abs(found - expected), `${found} against ${expected}`).toBeLessThan(tolerance);
  } else {
    expect(Object.keys(found)).toEqual(Object.keys(expected));
    for (const key of Object.keys(expected)) expectClose(found[key], expected[key], digits);
  }
}

export const sales = [
  { region: "north", year: 2021, units: 12, price: 2 },
  { region: "south", year: 2021, units: 7, price: 4 },
  { region: "north", year: 2022, units: 15, price: 3 },
  { region: "south", year: 2022, units: null, price: 5 },
  { region: "east", year: 2020, units: 1, price: 1 },
  { region: "north", year: 2021, units: 4, price: 9 },
];

/** The paths of these rows' cells in these columns of `sales`, in the order that queries give. */
export const cells = (rows, ...columns) =>
  rows.flatMap((row) => columns.map((column) => `/sales/${row}/${column}`));
