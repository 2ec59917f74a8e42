import { PAGE_FILE } from "../tests/browser.js";

export const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
export const median = (values) => quantile(values, 0.5);
export const ms = (value) => `${value.toPrecision(3)} ms`;

export async function openPage(browser, link = "", prepare = () => {}) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 790 } });
  await page.addInitScript(prepare);
  await page.goto(`${PAGE_FILE}#${link}`);
  await page.waitForFunction(() => window.entu);
  return page;
}

/** Runs in the page before its script, and keeps the wasm's memory where a benchmark can see its size. */
export function watchWasmMemory() {
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(Instance, parts) {
      const instance = new Instance(...parts);
      window.wasmMemory = instance.exports.memory;
      return instance;
    },
  });
}
