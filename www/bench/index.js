// Runs the benchmarks named on the command line, or all, and prints each figure against its target.
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { launchOptions, PAGE_FILE } from "../tests/browser.js";
import { crossflow } from "./crossflow.js";
import { keystroke } from "./keystroke.js";
import { memory } from "./memory.js";
import { opening } from "./opening.js";
import { tables } from "./tables.js";

function size() {
  const kilobytes = gzipSync(readFileSync(PAGE_FILE)).length / 1000;
  return [["dist/index.html, gzipped", `${kilobytes.toFixed(1)} KB`, kilobytes <= 250]];
}

const all = { size, opening, keystroke, crossflow, memory, tables };
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(all);
if (names.some((name) => !(name in all))) throw new Error(`The benchmarks are ${Object.keys(all).join(", ")}`);

const browser = await chromium.launch(launchOptions);
console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of names) {
  for (const [measure, figure, isMet] of await all[name](browser)) {
    console.log(`${isMet ? "met   " : "MISSED"}  ${measure}: ${figure}`);
  }
}
await browser.close();
