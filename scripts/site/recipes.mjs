/** How each file in datasets/ is made from one in vega-datasets. */
import { csvFormat, csvParse, tsvParse } from "d3-dsv";

/**
 * @typedef {object} Recipe
 * @property {string} file
 * @property {string} from The file's name in vega-datasets.
 * @property {string} about
 * @property {string} changes What differs from the original, as CC BY asks us to say.
 * @property {boolean} [uncommitted] The site's build makes it.
 * @property {(text: string) => string} derive
 * @typedef {Record<string, string | number | null>} Row
 */

/** @type {Record<string, string>} */
const regions = {
  america: "Americas",
  east_asia_pacific: "East Asia and Pacific",
  europe_central_asia: "Europe and Central Asia",
  middle_east_north_africa: "Middle East and North Africa",
  south_asia: "South Asia",
  sub_saharan_africa: "Sub-Saharan Africa",
};

/** @type {Record<string, string>} */
const sexes = { FEMALE: "Female", MALE: "Male" };

/**
 * @param {(text: string) => Row[]} parse
 * @param {(row: Row) => Record<string, unknown>} reshape
 * @returns {Recipe["derive"]}
 */
const toCsv = (parse, reshape) => (text) => `${csvFormat(parse(text).map(reshape))}\n`;

/**
 * Cuts a window out of a world grid that starts at 87°N, 180°W and has one cell to a degree.
 * @param {{ north: number, west: number, rows: number, columns: number }} window
 * @returns {Recipe["derive"]}
 */
const gridWindow =
  ({ north, west, rows, columns }) =>
  (text) => {
    /** @type {{ width: number, values: number[] }} */
    const { width, values } = JSON.parse(text);
    const lines = Array.from({ length: rows }, (_, row) => {
      const start = (87 - north + row) * width + west + 180;
      return `  [${values.slice(start, start + columns).join(", ")}]`;
    });
    return `[\n${lines.join(",\n")}\n]\n`;
  };

/** @type {Recipe[]} */
export const recipes = [
  {
    file: "global-temperature.csv",
    from: "global-temp.csv",
    about: "Each year's global land and sea surface temperature anomaly in °C, 1880 to 2023.",
    changes: "One column is renamed.",
    derive: toCsv(csvParse, (r) => ({ year: r.year, anomaly: r.temp })),
  },
  {
    file: "co2.csv",
    from: "co2-concentration.csv",
    about: "Monthly carbon dioxide at Mauna Loa in parts per million, March 1958 to April 2020.",
    changes: "Columns are renamed, and the seasonally adjusted series is left out.",
    derive: toCsv(csvParse, (r) => ({ month: r.Date, ppm: r.CO2 })),
  },
  {
    file: "iowa-electricity.csv",
    from: "iowa-electricity.csv",
    about: "Iowa's net electricity generation by source in gigawatt-hours, 2001 to 2017.",
    changes: "Dates are cut to years, rows are in order of year, and one column is renamed.",
    derive: toCsv(
      (text) => csvParse(text).sort((a, b) => String(a.year).localeCompare(String(b.year))),
      (r) => ({ year: String(r.year).slice(0, 4), source: r.source, gwh: r.net_generation }),
    ),
  },
  {
    file: "penguins.csv",
    from: "penguins.json",
    about: "344 penguins of the Palmer Archipelago, measured by Kristen Gorman and colleagues.",
    changes:
      'Converted to CSV. Four columns are kept and renamed. One sex given as "." is left empty.',
    derive: toCsv(JSON.parse, (r) => ({
      species: r.Species,
      sex: sexes[String(r.Sex)],
      flipper_mm: r["Flipper Length (mm)"],
      mass_g: r["Body Mass (g)"],
    })),
  },
  {
    file: "health-and-income.csv",
    from: "gapminder-health-income.csv",
    about:
      "Life expectancy, population and GDP per person in international dollars, by country. The year is not stated.",
    changes: "Regions are spelled out, and one column is renamed.",
    derive: toCsv(csvParse, (r) => ({
      country: r.country,
      income: r.income,
      life: r.health,
      population: r.population,
      region: regions[String(r.region)],
    })),
  },
  {
    file: "life-expectancy.csv",
    from: "gapminder.json",
    about: "Life expectancy at birth in 62 countries, every five years from 1955 to 2005.",
    changes: "Converted to CSV. Three columns are kept, and one is renamed.",
    derive: toCsv(JSON.parse, (r) => ({ country: r.country, year: r.year, life: r.life_expect })),
  },
  {
    file: "seattle-weather.csv",
    from: "seattle-weather.csv",
    about: "Seattle's daily precipitation in mm and temperatures in °C, 2012 to 2015.",
    changes: "Four columns are kept, and three are renamed.",
    derive: toCsv(csvParse, (r) => ({
      date: r.date,
      rain: r.precipitation,
      high: r.temp_max,
      low: r.temp_min,
    })),
  },
  {
    file: "us-jobs.csv",
    from: "us-employment.csv",
    about: "Non-farm jobs in the United States in thousands, seasonally adjusted, 2006 to 2015.",
    changes: "Three sectors that add up to the total are kept, and two are renamed.",
    derive: toCsv(csvParse, (r) => ({
      month: r.month,
      goods: r.goods_producing,
      services: r.private_service_providing,
      government: r.government,
    })),
  },
  {
    file: "wheat.csv",
    from: "wheat.json",
    about:
      "The price of a quarter of wheat and a mechanic's weekly wage in shillings, 1565 to 1820.",
    changes: "Converted to CSV.",
    derive: toCsv(JSON.parse, (r) => ({ year: r.year, wheat: r.wheat, wages: r.wages })),
  },
  {
    file: "monsoon.json",
    from: "annual-precip.json",
    about: "Modelled precipitation in 2016 around the Bay of Bengal, one cell to a degree.",
    changes: "A window of 10 by 14 cells is cut out, from 31°N, 84°E.",
    derive: gridWindow({ north: 31, west: 84, rows: 10, columns: 14 }),
  },
  {
    file: "us-unemployment.csv",
    from: "unemployment-across-industries.json",
    about:
      "Monthly unemployment in the United States by industry, in thousands and per cent, January 2000 to February 2010. It is not seasonally adjusted. The Bureau of Labor Statistics does not vouch for copies of its data, nor for what is derived from them.",
    changes:
      "Converted to CSV. Four columns are kept and three renamed, and dates are cut to days.",
    derive: toCsv(JSON.parse, (r) => ({
      month: String(r.date).slice(0, 10),
      industry: r.series,
      thousands: r.count,
      rate: r.rate,
    })),
  },
  {
    file: "county-unemployment.csv",
    from: "unemployment.tsv",
    about:
      "The unemployment rate of 3,218 counties of the United States, in about 2009. The Bureau of Labor Statistics does not vouch for copies of its data, nor for what is derived from them.",
    changes: "Converted to CSV. Codes have their five digits, and rates are in per cent.",
    derive: toCsv(tsvParse, (r) => ({
      code: String(r.id).padStart(5, "0"),
      rate: (Number(r.rate) * 100).toFixed(1),
    })),
  },
  {
    file: "household-income.csv",
    from: "income.json",
    about:
      "The share of households in each of ten bands of income, by state, from the American Community Survey of 2011 to 2013. It came through the Census Bureau Data API, and the Bureau neither endorses nor certifies this use.",
    changes: "Converted to CSV. Four columns are kept and renamed.",
    derive: toCsv(JSON.parse, (r) => ({
      state: r.name,
      band: r.group,
      share: r.pct,
      households: r.total,
    })),
  },
  {
    file: "flights.csv",
    from: "flights-200k.json",
    uncommitted: true,
    about: "200,000 flights in the United States: delay in minutes, distance in miles, and hour.",
    changes:
      "Converted to CSV, with the time of day cut to the hour. Its terms are not stated, so it is made by the build, and is neither committed nor in the npm package.",
    derive: toCsv(JSON.parse, (r) => ({
      hour: Math.floor(Number(r.time)),
      distance: r.distance,
      delay: r.delay,
    })),
  },
];
