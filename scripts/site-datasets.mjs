/** Writes datasets/ afresh from the npm packages that it is derived from. */
import { writeAtomically } from "./lib/bundle.mjs";
import { datasetFiles } from "./site/datasets.mjs";

for (const [name, content] of [...datasetFiles("committed"), ...datasetFiles("uncommitted")]) {
  writeAtomically(`datasets/${name}`, content);
}
