/** The half of rendering.test.js that runs in the page. */
import { textMeasurer } from "../../web/element/appearance.js";
import { draw, standaloneSvg, toMarkup, viewStyles } from "../../web/views/index.js";
import { awkward, kinds } from "./cases.js";
import { scatter, seeded, times, toValue } from "./values.js";

const random = seeded(1);
const cloud = (count) => scatter(times(count, () => ({ x: random() ** 3, y: random() ** 3 })));
const cases = { ...awkward, ...kinds };
const canvas = () => Object.assign(document.createElement("canvas"), { width: 640, height: 400 });
const pen = canvas().getContext("2d", { willReadFrequently: true });

document.head.append(Object.assign(document.createElement("style"), { textContent: viewStyles }));

function mount(json, width, shownWidth = width) {
  const drawing = draw(toValue(cases[json] ?? json), {
    width,
    measure: textMeasurer(document.body),
  });
  document.body.style.width = `${shownWidth}px`;
  document.body.innerHTML = toMarkup(drawing.root);
  return drawing;
}

const overlap = (a, b) =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5 &&
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;

/** Labels that touch or stray outside their plot, and anything wider than the page. */
function layoutFaults(name, width) {
  mount(name, width);
  const faults = document.body.scrollWidth > width ? ["too wide"] : [];
  for (const plot of document.querySelectorAll("[data-plot]")) {
    const frame = plot.getBoundingClientRect();
    const texts = [...plot.querySelectorAll("text")].map((text) => [
      text,
      text.getBoundingClientRect(),
    ]);
    // The upright boxes of slanted labels overlap even when the labels do not.
    const slanted = (text) => text.getAttribute("transform")?.includes("-45");
    texts.forEach(([text, box], i) => {
      const past = [
        frame.left - box.left,
        box.right - frame.right,
        frame.top - box.top,
        box.bottom - frame.bottom,
      ];
      if (Math.max(...past) > 1.5) faults.push(`"${text.textContent}" is outside`);

      for (const [other] of texts.slice(0, i).filter(([, earlier]) => overlap(box, earlier))) {
        if (slanted(text) || slanted(other)) continue;
        faults.push(`"${text.textContent}" touches "${other.textContent}"`);
      }
    });
  }
  return faults.map((fault) => `${name}: ${fault}`);
}

function fileFaults(name) {
  const { fontFamily } = getComputedStyle(document.body);
  const file = new DOMParser().parseFromString(
    standaloneSvg(toValue(cases[name]), { measure: textMeasurer(document.body), fontFamily }),
    "image/svg+xml",
  );
  if (file.querySelector("parsererror")) return [`${name}: not XML`];
  document.body.replaceChildren(file.documentElement);
  const frame = document.querySelector("svg").getBoundingClientRect();
  return [...document.querySelectorAll("text")]
    .filter((text) => text.getBoundingClientRect().right > frame.right)
    .map((text) => `${name}: "${text.textContent}" is cut off`);
}

/** How many pixels differ by a clear step of grey between each two pictures. */
async function greyDifferences(pictures) {
  const greys = [];
  for (const picture of pictures) {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${picture}` });
    await image.decode();
    pen.filter = "grayscale(1)";
    pen.drawImage(image, 0, 0);
    greys.push(
      pen.getImageData(0, 0, image.width, image.height).data.filter((_, i) => i % 4 === 0),
    );
  }
  return greys.flatMap((a, i) =>
    greys.slice(0, i).map((b) => a.filter((grey, at) => Math.abs(grey - b[at]) > 40).length),
  );
}

/** For a cloud of points: the colour under each of two marks after painting, and after lighting. */
function paintCloud(count, lit) {
  const { marks, dense } = mount(cloud(count), 640).panels[0];
  const colour = (property) => (property === "--lv-series-1" ? "rgb(0, 0, 255)" : "rgb(255, 0, 0)");
  const right = (mark) => marks.box(mark).x > 320;
  const all = times(count, (mark) => mark);
  const chosen = all.filter(right).slice(0, lit);
  const under = (paint) => {
    const context = canvas().getContext("2d", { willReadFrequently: true });
    paint(context);
    return [chosen[0], all.find((mark) => marks.box(mark).x < 200)].map((mark) => {
      const { x, y, width } = marks.box(mark);
      const [red, , blue, alpha] = context.getImageData(x + width / 2, y + width / 2, 1, 1).data;
      return !alpha ? "clear" : blue > red ? "series" : "state";
    });
  };
  const state = { layer: "pinned", emphasis: "linked" };
  return [
    under((c) => dense.paint(c, colour)),
    under((c) => dense.paintState(c, colour, chosen, state)),
  ];
}

window.views = {
  names: Object.keys(cases),
  mount,
  layoutFaults,
  fileFaults,
  greyDifferences,
  paintCloud,
};
