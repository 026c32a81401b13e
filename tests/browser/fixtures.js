/** Small invented datasets and programs whose links can be worked out by eye. */

const rainfall = [12.5, 30, 18.5, 41, 27, 9.5, 22];

export const files = {
  // North's rows are the even ones.
  "rain.csv": `station,day,mm\n${rainfall
    .flatMap((mm, i) => [`North,${i + 1},${mm}`, `South,${i + 1},${100 + i}`])
    .join("\n")}\n`,
  "rain.fld": `dataset rain = "rain.csv";
let north = [r | r <- rain, r.station == "North"];
let mm i = (nth i north).mm;
in LineChart {
  title: "Rain at the north station",
  plots: [
    LinePlot { name: "Daily", points: [{ x: r.day, y: r.mm } | r <- north] },
    LinePlot {
      name: "Smoothed",
      points: [{ x: (nth i north).day, y: (mm (i - 1) + mm i + mm (i + 1)) / 3 } | i <- [1 .. 5]]
    }
  ]
}`,

  "orchard.csv": `farm,year,apples,pears,trees
Ash,2021,10,4,50
Birch,2021,20,7,80
Ash,2022,13,5,55
Birch,2022,26,9,95
Ash,2023,17,8,70
Birch,2023,31,6,120
`,
  "orchard.fld": `dataset orchard = "orchard.csv";
let of year = [r | r <- orchard, r.year == year];
in MultiView {
  bars: BarChart {
    stackedBars: [
      { x: numToStr year, bars: [{ y: r.farm, z: r.apples + r.pears } | r <- of year] }
      | year <- [2021 .. 2023]
    ]
  },
  dots: ScatterPlot {
    points: [
      { x: sum [r.trees | r <- of year], y: sum [r.apples | r <- of year] } | year <- [2021 .. 2023]
    ]
  }
}`,
  "harvest.fld": `dataset orchard = "orchard.csv";
control farm = Choice { label: "Farm", options: [r.farm | r <- orchard] };
control from = Slider { label: "From", min: 2021, max: 2023, step: 1, value: 2021 };
control pears = Toggle { label: "Count pears", value: False };
let fruit r = if pears then r.apples + r.pears else r.apples;
in BarChart {
  stackedBars: [
    { x: numToStr r.year, bars: [{ y: "Fruit", z: fruit r }] }
    | r <- orchard, r.farm == farm, r.year >= from
  ]
}`,
};

export const harvest = (attributes = "") =>
  `<limpid-figure src="harvest.fld" ${attributes}></limpid-figure>`;
export const bar = (index) => `/stackedBars/${index}/bars/0`;
export const rain = '<limpid-figure src="rain.fld" show-data></limpid-figure>';
export const orchard = '<limpid-figure src="orchard.fld" show-data></limpid-figure>';

/** A figure with inline source. `data` gives each dataset's text by name. */
export function inline(source, data = {}, attributes = "show-data") {
  const script = (text) => `<script type="text/limpid">${text}</script>`;
  const datasets = Object.entries(data).map(
    ([name, text]) => `<limpid-data name="${name}">${script(text)}</limpid-data>`,
  );
  return `<limpid-figure ${attributes}>${script(source)}${datasets.join("")}</limpid-figure>`;
}

/** CSV text with `count` rows. */
export function table(header, count, row) {
  return `${header}\n${Array.from({ length: count }, (_, i) => row(i)).join("\n")}\n`;
}

/** An article of some sections of code and its prose. */
export function articleOf(sections, prose, attributes = "") {
  const source = sections.join("\n\n");
  const spans = sections.map(
    (text) => `${source.indexOf(text)}-${source.indexOf(text) + text.length}`,
  );
  const markup = `<limpid-figure src="story.md" sections="${spans.join(" ")}" ${attributes}>
    <article>${prose}</article></limpid-figure>`;
  return { markup, files: { "story.md": source } };
}

/** An article with a number in a sentence and a chart, over rain.csv. */
export function article() {
  const sections = [
    'dataset rain = "rain.csv"; let north = [r | r <- rain, r.station == "North"];',
    "sum [r.mm | r <- take 2 north]",
    'BarChart { stackedBars: [{ x: r.day, bars: [{ y: "Rain", z: r.mm }] } | r <- north] }',
  ];
  const prose = `<p>Two days brought <limpid-slot section="1" inline>waiting</limpid-slot> mm.</p>
    <limpid-slot section="2"></limpid-slot><p style="height: 2000px">The end.</p>`;
  return articleOf(sections, prose);
}
