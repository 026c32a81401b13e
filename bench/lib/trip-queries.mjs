/** The everyday questions of the row `queries`, in each system's own words. Each gives numbers. */

/**
 * @typedef {object} Query
 * @property {string} name
 * @property {string} limpid
 * @property {string} sql
 * @property {import("./trips.mjs").ArqueroQuery} arquero
 */

/** @type {Query[]} */
export const queries = [
  {
    name: "Filter, 20 groups and sums",
    limpid: `let recent = [r | r <- trips, r.year >= 2005]
             in [sum [r.km | r <- depot.rows] | depot <- groupBy (fun r -> r.depot) recent]`,
    sql: "select sum(km) from trips where year >= 2005 group by depot",
    arquero: (t) => t.filter("d.year >= 2005").groupby("depot").rollup({ x: "op.sum(d.km)" }),
  },
  {
    name: "Means of 50,000 groups",
    limpid: "[mean [r.km | r <- route.rows] | route <- groupBy (fun r -> r.route) trips]",
    sql: "select avg(km) from trips group by route",
    arquero: (t) => t.groupby("route").rollup({ x: "op.mean(d.km)" }),
  },
  {
    name: "Medians by two keys",
    limpid: `let parts = groupBy (fun r -> (r.depot, r.year)) trips
             in [median [r.km | r <- part.rows] | part <- parts]`,
    sql: "select median(km) from trips group by depot, year",
    arquero: (t) => t.groupby("depot", "year").rollup({ x: "op.median(d.km)" }),
  },
  {
    name: "Top ten of a product",
    limpid: "let cost r = r.km * r.fare in map cost (take 10 (sortByDescending cost trips))",
    sql: "select km * fare as cost from trips order by cost desc limit 10",
    arquero: (t, aq) => t.derive({ x: "d.km * d.fare" }).orderby(aq.desc("x")).slice(0, 10),
  },
  {
    name: "Histogram",
    limpid: "[length bin.rows | bin <- bins 5 (fun r -> r.km) trips]",
    sql: "select count(*) from trips group by floor(km / 5)",
    arquero: (t) => t.groupby({ bin: "op.floor(d.km / 5)" }).count({ as: "x" }),
  },
  {
    name: "Slope of a regression",
    limpid: `let km = mean [r.km | r <- trips]; fare = mean [r.fare | r <- trips];
                 together = sum [(r.km - km) * (r.fare - fare) | r <- trips]
             in [together / sum [(r.km - km) ** 2 | r <- trips]]`,
    sql: "select regr_slope(fare, km) from trips",
    arquero: (t) => t.rollup({ x: "op.covariance(d.km, d.fare) / op.variance(d.km)" }),
  },
  {
    name: "Greatest, by `filter` and `map`",
    limpid: `let chosen = filter (fun r -> r.depot == "depot 7" || r.km > 50) trips
             in [maximum (map (fun r -> r.km - r.fare) chosen)]`,
    sql: "select max(km - fare) from trips where depot = 'depot 7' or km > 50",
    arquero: (t) =>
      t.filter("d.depot === 'depot 7' || d.km > 50").rollup({ x: "op.max(d.km - d.fare)" }),
  },
  {
    name: "A bar chart's short form",
    limpid: `let Bars { data: rows } = bars trips { x: "year", y: meanOf "fare", color: "depot" }
             in [row.y | row <- rows]`,
    sql: "select avg(fare) from trips group by year, depot",
    arquero: (t) => t.groupby("year", "depot").rollup({ x: "op.mean(d.fare)" }),
  },
];
