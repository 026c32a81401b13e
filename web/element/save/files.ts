/** The files that a reader can take away. */
import { csvLine } from "../../interaction/csv.js";
import type { Locale } from "../../locale/locale.js";
import { standaloneSvg } from "../../views/index.js";
import { colourResolver, textMeasurer } from "../appearance.js";
import { html } from "../dom.js";
import type { Chart } from "../marks/chart.js";
import type { Sheet } from "../pane/sheet.js";

const cellsAtOnce = 100_000;
/** Enough for print, and within every browser's largest canvas. */
const pngScale = 2;
const longestSide = 16_000;

export function download(name: string, blob: Blob): void {
  const href = URL.createObjectURL(blob);
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The chart as it looks in the page, without highlights, and with `notes` at its foot. */
export function svgFile(
  { value, prepared, width, element, context }: Chart,
  notes: string[],
): Blob {
  const { fontFamily, colorScheme } = getComputedStyle(element);
  const svg = value
    ? standaloneSvg(value, {
        width,
        prepared,
        locale: context.locale,
        notes,
        theme: colorScheme === "dark" ? "dark" : "light",
        fontFamily,
        measure: textMeasurer(element),
        colour: colourResolver(element),
      })
    : "";
  return new Blob([svg], { type: "image/svg+xml" });
}

async function imageOf(svg: Blob, locale: Locale): Promise<HTMLImageElement> {
  const decode = async (src: string) => {
    const image = html("img", { src });
    await image.decode();
    return image;
  };
  const url = URL.createObjectURL(svg);
  try {
    // A page's policy may allow images from one of these schemes and not the other.
    return await decode(url).catch(async () =>
      decode(`data:image/svg+xml,${encodeURIComponent(await svg.text())}`),
    );
  } catch {
    throw new Error(locale.say("pngBarred"));
  } finally {
    URL.revokeObjectURL(url);
  }
}

export async function pngFile(chart: Chart, notes: string[]): Promise<Blob> {
  const { locale } = chart.context;
  const image = await imageOf(svgFile(chart, notes), locale);
  const scale = Math.min(pngScale, longestSide / Math.max(image.width, image.height));
  const [width, height] = [Math.round(image.width * scale), Math.round(image.height * scale)];
  const canvas = html("canvas", { width, height });
  canvas.getContext("2d")?.drawImage(image, 0, 0, width, height);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error(locale.say("pngTooLarge"));
  return blob;
}

/** Rows with their cells as the file spelled them. The mark at the start tells Excel it is UTF-8. */
export async function csvFile(
  sheet: Sheet,
  rows: Uint32Array,
  edited: (id: number) => string | undefined,
): Promise<Blob> {
  const parts = [`\ufeff${csvLine(sheet.columns.map((column) => column.name))}`];
  const stride = Math.ceil(cellsAtOnce / sheet.columns.length);
  for (let from = 0; from < rows.length; from += stride) {
    const batch = rows.slice(from, from + stride);
    const { cells } = await sheet.read(batch);
    const lines = cells.map((texts, index) =>
      csvLine(
        texts.map((text, column) => edited(sheet.id(batch[index] ?? 0, column) ?? -1) ?? text),
      ),
    );
    parts.push(lines.join(""));
  }
  return new Blob(parts, { type: "text/csv" });
}
