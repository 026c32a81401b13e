/** The `maps` add-on. */
export { mapProjection } from "./fit.js";
export { drawRegions } from "./regions.js";
