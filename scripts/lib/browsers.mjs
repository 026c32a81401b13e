import { existsSync } from "node:fs";
import { which } from "./shell.mjs";

/** @returns {string | undefined} */
export function findChromium() {
  return (
    process.env.LIMPID_CHROMIUM ??
    which("chromium", "chromium-browser", "google-chrome") ??
    ["/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"].find(existsSync)
  );
}

/** @returns {string | undefined} */
export function findFirefox() {
  return (
    process.env.LIMPID_FIREFOX ??
    which("firefox-esr", "firefox") ??
    ["/Applications/Firefox.app/Contents/MacOS/firefox"].find(existsSync)
  );
}
