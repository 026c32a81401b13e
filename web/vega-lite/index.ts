/** Translates a Vega-Lite spec into a program. It touches nothing but what the host gives it. */
import { nameDefinitions } from "./code/names.js";
import { print } from "./code/print.js";
import { Context } from "./context.js";
import { Sources } from "./data/sources.js";
import { usageOf } from "./data/usage.js";
import type { Host, Translation } from "./host.js";
import { Parameters } from "./parameters/parameters.js";
import { audit } from "./spec/audit.js";
import { normalise } from "./spec/normalise.js";
import { Ledger } from "./spec/part.js";
import { Refusal } from "./spec/refusal.js";
import { described, figure } from "./views/figure.js";
import { outermost } from "./views/layers.js";

export type { Host, Translation };
export { Refusal };

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Refusal("", `this is not JSON: ${(error as Error).message}.`);
  }
}

/** Rejects with a Refusal if the spec would not come out the same. */
export async function translate(text: string, host: Host): Promise<Translation> {
  const ledger = new Ledger(parse(text));
  const root = normalise(ledger);
  const sources = new Sources(host, usageOf(ledger.written, root.value));
  await sources.load(ledger);
  const parameters = new Parameters(ledger);
  const context = new Context(sources, parameters, root.given("config"));

  const result = figure(root, outermost, undefined, context, described(root));
  parameters.finish();
  const notes = audit(ledger);
  return { program: print(nameDefinitions(result), result), files: sources.files, notes };
}
