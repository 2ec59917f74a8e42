// From the start of navigation until the form takes typing.
import { PAGE_FILE } from "../tests/browser.js";
import { OPENING } from "../tests/support.js";
import { againstBaseline, BASELINE_FILE, median } from "./support.js";

const MOST_OF_BASELINE = 1.2;
const VISITS = { "a plain visit": "", "a link": `#${OPENING}&area=7` };

/** Notes the end of the first frame that has the working form. */
function watchOpening() {
  window.opened = new Promise((resolve) => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector('input[name="area"]')) return;
      observer.disconnect();
      requestAnimationFrame(() => scheduler.postTask(() => resolve(performance.now()), { priority: "user-blocking" }));
    }).observe(document, { childList: true, subtree: true });
  });
}

async function timeOpening(browser, address) {
  // A new context each time: nothing is cached, not even compiled code.
  const page = await browser.newPage({ viewport: { width: 1366, height: 790 } });
  await page.addInitScript(watchOpening);
  // Until the browser has finished starting the tab.
  await page.waitForTimeout(1000);
  await page.goto(address);
  const time = await page.evaluate(() => window.opened);
  await page.fill('input[name="area"]', "50");
  await page.locator("output[name=effectiveness]", { hasText: "87.22 %" }).waitFor();
  await page.close();
  return time;
}

export async function opening(browser, { isFull }) {
  const lines = [];
  for (const [visit, link] of Object.entries(VISITS)) {
    const [now, then] = [[], []];
    for (let round = 0; round < (isFull ? 31 : 9); round++) {
      now.push(await timeOpening(browser, `${PAGE_FILE}${link}`));
      then.push(await timeOpening(browser, `${BASELINE_FILE}${link}`));
    }
    lines.push([`Opening, ${visit}`, ...againstBaseline(median(now), median(then), MOST_OF_BASELINE)]);
  }
  return lines;
}
