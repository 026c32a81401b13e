declare module "vega-scale" {
  /** A ramp is a function of a share from 0 to 1, and a palette is a list. */
  export function scheme(name: string): ((share: number) => string) | string[] | undefined;
}
