/**
 * The parts of Limpid that few figures need. In a browser each is a script beside the embed,
 * dist/limpid-NAME.js, fetched when first used. The embed imports nothing but this table's type.
 */
export const sources = {
  de: () => import("../locale/translations/de.js"),
  es: () => import("../locale/translations/es.js"),
  fr: () => import("../locale/translations/fr.js"),
  link: () => import("../element/link/link.js"),
  maps: () => import("../maps/index.js"),
  features: () => import("../formats/features.js"),
  parquet: () => import("../formats/parquet.js"),
  workbook: () => import("../formats/workbook/index.js"),
};
