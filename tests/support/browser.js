import { chromium } from "playwright-core";
import { findChromium, findFirefox } from "../../scripts/lib/browsers.mjs";

/** Headless Chromium through Playwright. Close it in `afterAll`. */
export function launchChromium(options = {}) {
  const executablePath = findChromium();
  if (!executablePath) throw new Error("Put Chromium on PATH, or name it in LIMPID_CHROMIUM.");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"], ...options });
}

/** Headless Firefox through Puppeteer, since Playwright drives only its own build. */
export async function launchFirefox() {
  const executablePath = findFirefox();
  if (!executablePath) throw new Error("Put Firefox on PATH, or name it in LIMPID_FIREFOX.");
  const { launch } = await import("puppeteer-core");
  return launch({ browser: "firefox", executablePath });
}

/** Collects a page's uncaught errors and console errors as they come. */
export function watchErrors(page) {
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  return errors;
}
