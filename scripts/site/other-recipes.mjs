/** The files in datasets/ that are not from vega-datasets. */

const census = {
  source: {
    title: "U.S. Census Bureau, cartographic boundary files, 2017",
    url: "https://www.census.gov/geographies/mapping-files/time-series/geo/carto-boundary-file.html",
  },
  licence: {
    title: "U.S. Government work; the TopoJSON is ISC, copyright 2013-2019 Michael Bostock",
    url: "https://github.com/topojson/us-atlas/blob/master/LICENSE",
  },
};

/**
 * `copyOf` is a file of an npm package. Without it, the committed file is the only copy.
 * @type {(import("../../web/gallery/catalogue.js").Credit & { copyOf?: string, uncommitted?: boolean })[]}
 */
export const otherRecipes = [
  {
    file: "fertility.csv",
    about:
      "Births per woman, infant deaths per 1,000 births and population in 185 countries and territories, 1960 to 2015.",
    changes:
      "Six columns are kept and two renamed, 2016 is left out, some names are shortened or brought up to date, and ISO 3166 numbers are added.",
    via: "the table gapminder in the R package dslabs 0.7.4, by Rafael Irizarry and Amy Gill",
    source: { title: "Gapminder Foundation", url: "https://www.gapminder.org/data/" },
    licence: {
      title: "Creative Commons Attribution 4.0 International",
      url: "https://www.gapminder.org/free-material/",
    },
  },
  {
    file: "world.json",
    copyOf: "world-atlas/countries-110m.json",
    about: "The outlines of 177 countries and territories at 1:110 million, as TopoJSON.",
    changes: "Unchanged.",
    via: "countries-110m.json in world-atlas",
    source: { title: "Natural Earth", url: "https://www.naturalearthdata.com/" },
    licence: {
      title: "Public domain; the TopoJSON is ISC, copyright 2013-2019 Michael Bostock",
      url: "https://github.com/topojson/world-atlas/blob/master/LICENSE",
    },
  },
  {
    file: "us-states.json",
    copyOf: "us-atlas/states-10m.json",
    about: "The outlines of the states and territories of the United States, as TopoJSON.",
    changes: "Unchanged.",
    via: "states-10m.json in us-atlas",
    ...census,
  },
  {
    file: "us-counties.json",
    copyOf: "us-atlas/counties-10m.json",
    uncommitted: true,
    about: "The outlines of the counties of the United States, as TopoJSON.",
    changes: "Unchanged. Copied by the build, not committed.",
    via: "counties-10m.json in us-atlas",
    ...census,
  },
];
