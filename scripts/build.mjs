/** `npm run build`, and `prepare`, which npm runs before it packs or installs from git. */
import { buildProduct } from "./lib/product.mjs";
import { main } from "./lib/shell.mjs";

// npm 10 runs `prepare` even under `npm pack --ignore-scripts`.
const { npm_lifecycle_event: event, npm_config_ignore_scripts: ignored } = process.env;
if (event !== "prepare" || ignored !== "true") await main(buildProduct);
