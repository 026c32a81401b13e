/** Writes datasets/ afresh from the npm package vega-datasets. */
import { writeAtomically } from "./lib/bundle.mjs";
import { datasetFiles } from "./site/datasets.mjs";

for (const [name, content] of datasetFiles()) writeAtomically(`datasets/${name}`, content);
