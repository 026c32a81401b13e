/** Lets long work on a page's thread give way to input and drawing. */
import { pause } from "../engine/pause.js";

const sliceMilliseconds = 12;

/** Gives a function to await often, which waits only when a slice of time has been used. */
export function pacer(): () => Promise<void> {
  let since = performance.now();
  return async () => {
    if (performance.now() - since < sliceMilliseconds) return;
    await pause();
    since = performance.now();
  };
}
