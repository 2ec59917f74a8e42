// From the start of navigation until the result and the chart are on the screen, against a bare page.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PAGE_FILE } from "../tests/browser.js";
import { OPENING } from "../tests/support.js";
import { BASELINE_FILE, median, ms } from "./support.js";

const BARE = `<!doctype html><title>Bare</title><canvas width="800" height="350"></canvas>
<script>document.querySelector("canvas").getContext("2d").fillRect(9, 9, 99, 99);</script>`;

function watchOpening() {
  const { promise, resolve: noteWorking } = Promise.withResolvers();
  window.working = promise;
  window.firstPaint = new Promise((resolve, reject) => {
    // The result is written in the same task as the chart is drawn.
    let drawn = Number.POSITIVE_INFINITY;
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (...parts) {
      drawn = Math.min(drawn, performance.now());
      // The preview's canvas is drawn before it joins the page.
      if (this.isConnected) requestAnimationFrame(() => setTimeout(() => noteWorking(performance.now())));
      return getContext.apply(this, parts);
    };
    new PerformanceObserver((entries) => {
      const [paint] = entries.getEntriesByName("first-contentful-paint");
      // Paint times are rounded to 4 ms.
      if (paint?.startTime + 4 < drawn) reject(new Error("A frame was shown before the result"));
      else if (paint) resolve(paint.startTime);
    }).observe({ type: "paint" });
  });
}

async function timeOpening(browser, address) {
  // A new context each time: nothing is cached, not even compiled code.
  const page = await browser.newPage({ viewport: { width: 1366, height: 790 } });
  await page.addInitScript(watchOpening);
  // Until the browser has finished starting the tab.
  await page.waitForTimeout(1000);
  await page.goto(address);
  const times = await page.evaluate(async () => ({ painted: await window.firstPaint, working: await window.working }));
  await page.close();
  return times;
}

export async function opening(browser, { isFull }) {
  const folder = mkdtempSync(join(tmpdir(), "entu-"));
  const bareFile = join(folder, "bare.html");
  writeFileSync(bareFile, BARE);
  const addresses = [pathToFileURL(bareFile).href, PAGE_FILE.href, `${PAGE_FILE}#${OPENING}`, BASELINE_FILE.href];
  const runs = addresses.map(() => []);
  for (let round = 0; round < (isFull ? 31 : 9); round++) {
    for (const [index, address] of addresses.entries()) runs[index].push(await timeOpening(browser, address));
  }
  rmSync(folder, { recursive: true });
  const [bare, entu, link, baseline] = runs.map((times) => median(times.map(({ painted }) => painted)));
  const working = median(runs[1].map((times) => times.working));
  const against = (time) => `${(time / bare).toFixed(2)} times a bare page; ${ms(time)} against ${ms(bare)}`;
  return [
    ["Opening", against(entu), entu / bare <= 3],
    ["Opening, until the calculator has replaced the preview", against(working)],
    ["Opening a link, which has no preview", against(link)],
    ["Opening, 018dec8", against(baseline)],
  ];
}
