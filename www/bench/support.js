import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { PAGE_FILE } from "../tests/browser.js";

/** The page of the last release, as `scripts/bench` built it. */
export const BASELINE_FILE = pathToFileURL(`${process.env.BASELINE_DIST}/index.html`);

/** What a script of this folder prints, as JSON, when run with ht and TESPy installed. */
export const runPython = (name) =>
  JSON.parse(execFileSync(process.env.HT_PYTHON, [`www/bench/${name}`], { encoding: "utf8" }));

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) / 2)];
export const ms = (value) => `${value.toPrecision(3)} ms`;

/** A figure, and whether it is within `most` times the last release's. */
export const againstBaseline = (now, then, most) => [
  `${(now / then).toFixed(2)} times the last release; ${ms(now)} against ${ms(then)}`,
  most && now <= most * then,
];

export async function openPage(browser, link = "", prepare = () => {}, file = PAGE_FILE) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 790 } });
  await page.addInitScript(prepare);
  await page.goto(`${file}#${link}`);
  await page.waitForFunction(() => window.entu);
  return page;
}

/** Runs in the page before its script, and keeps the wasm's memory where a benchmark can see its size. */
export function watchWasmMemory() {
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(Instance, parts) {
      const instance = new Instance(...parts);
      window.wasmMemory ??= instance.exports.memory;
      return instance;
    },
  });
}
