/**
 * The properties that may be left out, by the role of the object that holds them. Any other that the
 * translator did not take is refused.
 */
const words = (text: string): RegExp => new RegExp(`^(${text.trim().split(/\s+/).join("|")})$`);

const view = words(
  `width height background padding autosize view spacing bounds align center title`,
);

const mark = words(`
  color fill stroke\\w* \\w*[oO]pacity filled cornerRadius\\w* blend cursor href style clip size
  font\\w* lineHeight lineBreak limit ellipsis dir align baseline angle dx dy [xy]2?Offset shape
  (radius|theta)2?Offset padAngle (inner|outer)Radius radius2? interpolate tension thickness bandSize
  width height binSpacing (continuous|discrete|min)BandSize timeUnitBand(Size|Position) orient
  description smooth aspect box median rule ticks`);

const unusedDefault = words(`point line extent outliers invalid text order`);

const guide = words(`
  (label|title|tick|grid|domain|symbol|gradient|legend|corner|fill|stroke)[A-Z]\\w* labels ticks grid
  domain orient offset position zindex translate (min|max)Extent bandPosition style description
  direction columns (row|column)?[pP]adding clipHeight type values format formatType title`);

const channel = words(`
  title header legend axis format formatType bandPosition spacing align center`);

const looks = [
  "size",
  "opacity",
  "fillOpacity",
  "strokeOpacity",
  "strokeWidth",
  "strokeDash",
  "angle",
  "order",
  "condition",
];
const look = words(`title legend format formatType value`);

const scale = words(`
  scheme range rangeMin rangeMax interpolate nice round padding\\w* align base constant bins zero
  reverse`);

const title = words(`
  (subtitle)?([cC]olor|[fF]ont\\w*|[lL]ineHeight|Padding) align anchor angle baseline dx dy frame
  limit offset orient style zindex`);

const config = words(`
  axis\\w* legend header\\w* title range font background padding autosize style concat facet
  selection tooltipFormat (normalizedN|n)umberFormat(Type)? timeFormat(Type)? locale lineBreak
  fieldTitle customFormatTypes group symbol shape path image trail errorba(r|nd)`);

const markTypes = `mark arc area bar boxplot circle geoshape line point rect rule square text tick`;
const isMarkConfig = words(markTypes);

/** The parts of `config` that hold more than styling. */
export const isSection = (key: string): boolean =>
  key === "scale" || key === "view" || isMarkConfig.test(key);

const byRole: Record<string, RegExp | undefined> = {
  spec: view,
  layer: view,
  concat: view,
  hconcat: view,
  vconcat: view,
  mark,
  axis: guide,
  legend: guide,
  header: guide,
  scale,
  title,
  config,
  projection: words(`precision pointRadius fit extent size translate scale clipExtent`),
  ...Object.fromEntries(looks.map((role) => [role, look])),
  encoding: words(`href description`),
};

export function isStyling(role: string, key: string, pointer: string): boolean {
  if (pointer === "/config/scale") return key !== "invalid";
  // A default that no mark took makes no difference, and those that do are all taken.
  if (pointer.startsWith("/config/"))
    return !isMarkConfig.test(role) || mark.test(key) || unusedDefault.test(key);
  return (Object.hasOwn(byRole, role) ? byRole[role] : channel)?.test(key) ?? false;
}

/** These make no difference to a reader, or ask for what Limpid does anyway. */
export const isHarmless = (role: string, key: string): boolean =>
  /^(\$schema|usermeta|name|aria\w*|description|continuous(Width|Height))$/.test(key) ||
  (key === "tooltip" && role !== "encoding");
