/** What explanations say. `{what}` is a column, a name or a short formula, such as "price × units". */
import type { Phrase } from "../words.js";

export const explanations = {
  howComputed: "How was this computed?",
  workingItOut: "Working it out…",
  pinToExplain: "Pin one mark or number to see how it was computed.",
  showCode: "Show the code",
  hideCode: "Hide the code",
  codeLine: "Line {line}",
  codeLineOf: "{file}, line {line}",

  // Where a value comes from.
  readFrom: "read from {cell}",
  readAs: "read from {cell}, where it is {value}",
  setByControl: "set with a control",
  setByAuthor: "not computed from any cell",
  atLine: "line {line}",
  atRow: "row {row}",
  atColumn: "column {column}",
  atItem: "item {item}",
  keyRange: "{from} to {to}",

  // Parts of a formula.
  statisticOf: "{statistic} of {what}",
  ofValues: { one: "{statistic} of {n} value", other: "{statistic} of {n} values" },
  ofValuesOf: {
    one: "{statistic} of {n} value of {what}",
    other: "{statistic} of {n} values of {what}",
  },
  numberOfRows: "number of rows",
  numberOfItems: "number of items",
  numberOfValues: "number of values of {what}",
  numberOfTimes: "number of times that {what}",
  termRun: "values {from} to {to}",
  formulaPart: "part {part}",
  roundedValue: "{what}, rounded",
  because: "{value} because {tests}",
  becauseOfTests: { one: "{value} because of {n} test", other: "{value} because of {n} tests" },
  testFailed: "not ({what})",
  testIs: "{what} is {value}",

  // What `{statistic}` can be, which also stand alone.
  statSum: "sum",
  statMean: "mean",
  statWeightedMean: "weighted mean",
  statMedian: "median",
  statQuantile: "percentile {percent}",
  statMinimum: "smallest",
  statMaximum: "largest",
  statVariance: "variance",
  statStdev: "standard deviation",
  statStandardError: "standard error",
  statRSquared: "R²",
  statCorrelation: "correlation",
  statCovariance: "covariance",
  statRank: "rank",
  statSlope: "slope",
  statIntercept: "intercept",

  // Which rows were used.
  usesAllRows: { one: "Uses the only row.", other: "Uses all {n} rows." },
  usesRows: "Uses {used} of {n} rows.",
  usesChosenRows: "Uses {used} of {n} rows, chosen by {columns}.",
  usesNoRow: "Uses no row, but was decided by {columns}.",
  ofTable: "{table}: {sentence}",
} satisfies Record<string, Phrase>;
