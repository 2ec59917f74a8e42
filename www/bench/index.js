// Runs the benchmarks named on the command line, or all, and prints each figure against its target.
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { chromium } from "@playwright/test";
import { gzippedSize, launchOptions } from "../tests/browser.js";
import { crossflow } from "./crossflow.js";
import { designs } from "./designs.js";
import { keystroke } from "./keystroke.js";
import { memory } from "./memory.js";
import { opening } from "./opening.js";
import { rating } from "./rating.js";
import { solving } from "./solving.js";
import { BASELINE_FILE } from "./support.js";
import { tables } from "./tables.js";

const kilobytes = (file) => `${Math.round(gzippedSize(file) / 1000)} KB`;
const size = () => [["Gzipped", `${kilobytes()}; the last release has ${kilobytes(BASELINE_FILE)}`]];

/** Each gives lines of a measure, its figure, and whether its target is met, if it has one. */
const all = { size, opening, keystroke, crossflow, rating, solving, designs, memory, tables };
const MARKS = { true: "met   ", false: "MISSED", undefined: "      " };

const { values, positionals } = parseArgs({ options: { full: { type: "boolean" } }, allowPositionals: true });
const names = positionals.length > 0 ? positionals : Object.keys(all);
if (names.some((name) => !(name in all))) throw new Error(`The benchmarks are ${Object.keys(all).join(", ")}`);

const browser = await chromium.launch(launchOptions);
console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of names) {
  try {
    for (const [measure, figure, isMet] of await all[name](browser, { isFull: values.full })) {
      console.log(`${MARKS[isMet]}  ${measure}: ${figure}`);
    }
  } catch (error) {
    console.log(`FAILED  ${name}: ${error.message}`);
    process.exitCode = 1;
  }
}
await browser.close();
console.log(`Measured in ${Math.round(performance.now() / 1000)} s`);
