import { extent } from "./bitmap.js";
import type { Pixels } from "./bitmap.js";
import type { Shapes } from "./shapes.js";

/** The opacity of a dot on its own. */
const faintest = 0.42;

/**
 * A cloud of tiny dots as pixels. Translucent dots would either hide the outliers or turn the middle
 * solid, so opacity follows the logarithm of the number on each pixel, and colour is their mean.
 * `colours` has a pixel for each of the shapes' colours.
 */
export function density(shapes: Shapes, colours: Uint32Array, ratio: number): Pixels {
  const [width, height] = extent(shapes, ratio);
  const { boxes, colourNumbers } = shapes;
  const channels = new Uint8Array(colours.buffer);
  // For each pixel, the sums of red, green and blue, and then the count.
  const sums = new Uint32Array(4 * width * height);
  let most = 2;
  for (let mark = 0; mark < shapes.count; mark++) {
    const side = Math.max(1, Math.round((boxes[4 * mark + 2] ?? 0) * ratio));
    const left = Math.max(0, Math.round((boxes[4 * mark] ?? 0) * ratio));
    const top = Math.max(0, Math.round((boxes[4 * mark + 1] ?? 0) * ratio));
    const colour = 4 * (colourNumbers[mark] ?? 0);
    const red = channels[colour] ?? 0;
    const green = channels[colour + 1] ?? 0;
    const blue = channels[colour + 2] ?? 0;
    for (let row = top; row < top + side; row++) {
      for (let at = 4 * (row * width + left), end = at + 4 * side; at < end; at += 4) {
        sums[at] = (sums[at] ?? 0) + red;
        sums[at + 1] = (sums[at + 1] ?? 0) + green;
        sums[at + 2] = (sums[at + 2] ?? 0) + blue;
        most = Math.max(most, (sums[at + 3] = (sums[at + 3] ?? 0) + 1));
      }
    }
  }
  const bytes = new Uint8ClampedArray(sums.length);
  const slope = (1 - faintest) / Math.log(most);
  for (let at = 0; at < sums.length; at += 4) {
    const count = sums[at + 3];
    if (!count) continue;
    for (let channel = at; channel < at + 3; channel++)
      bytes[channel] = (sums[channel] ?? 0) / count;
    bytes[at + 3] = 255 * (faintest + slope * Math.log(count));
  }
  return { width, height, pixels: new Uint32Array(bytes.buffer) };
}
