// From the start of navigation to the first painted frame with the result and the chart, against a bare page.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PAGE_FILE } from "../tests/browser.js";
import { median, ms } from "./support.js";

const BARE = `<!doctype html><title>Bare</title><canvas width="800" height="350"></canvas>
<script>document.querySelector("canvas").getContext("2d").fillRect(9, 9, 99, 99); window.entu = {};</script>`;

function watchForReady() {
  window.ready = new Promise((resolve) => {
    const set = () => requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
    Object.defineProperty(window, "entu", { set });
  });
}

async function timeToReady(browser, address) {
  // A new context each time: nothing is cached, not even compiled code.
  const page = await browser.newPage({ viewport: { width: 1366, height: 790 } });
  await page.addInitScript(watchForReady);
  await page.waitForTimeout(300);
  await page.goto(address);
  const time = await page.evaluate(() => window.ready);
  await page.close();
  return time;
}

export async function opening(browser) {
  const folder = mkdtempSync(join(tmpdir(), "entu-"));
  writeFileSync(join(folder, "bare.html"), BARE);
  const [bare, entu] = [[], []];
  for (let round = 0; round < 15; round++) {
    bare.push(await timeToReady(browser, pathToFileURL(join(folder, "bare.html")).href));
    entu.push(await timeToReady(browser, PAGE_FILE.href));
  }
  rmSync(folder, { recursive: true });
  const ratio = median(entu) / median(bare);
  return [
    ["Opening", `${ms(median(entu))}, ${ratio.toFixed(1)} times a bare page's ${ms(median(bare))}`, ratio <= 2.5],
  ];
}
