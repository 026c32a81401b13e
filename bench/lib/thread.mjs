/** Runs one row of the benchmark in a worker thread. */
import { parentPort, workerData } from "node:worker_threads";

const { default: measure } = await import(`../rows/${workerData.name}.mjs`);
parentPort?.postMessage(await measure(workerData.settings));
