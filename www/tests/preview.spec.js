// The opening screen that stands in for the calculator while the file arrives.
import { cutAfter, openSlowly } from "./slow-line.js";
import { expect, test } from "./support.js";

const [START, REST] = cutAfter("preview");

/** Lets a test look inside the preview. */
function openShadowRoots() {
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function () {
    return attachShadow.call(this, { mode: "open" });
  };
}

/** Each word and field down to the chart's card, with its place and look, and the chart's pixels. */
function screenOf(app) {
  app.normalize();
  const parts = app.querySelectorAll(":is(.bar, .inputs, #results, #charts) :not(.over, .over *, .unseen, option)");
  const words = [...parts]
    .filter((part) => part.checkVisibility())
    .map((part) => {
      const { color, backgroundColor, font } = getComputedStyle(part);
      const ownText = Array.from(part.childNodes, (node) => node.nodeValue).join("");
      const text = part.matches("input, select") ? part.value : ownText.trim();
      return { text, color, backgroundColor, font, place: part.getBoundingClientRect().toJSON() };
    });
  return { words: words.filter(({ text }) => text), chart: app.querySelector("canvas").toDataURL() };
}

// The build draws it once for every language.
test.use({ locale: "de-DE" });

for (const [width, colorScheme, compared] of [
  [1366, "light", ["words", "chart"]],
  [1366, "dark", ["words", "chart"]],
  // The chart is drawn for a laptop, and scaled to other widths.
  [320, "light", ["words"]],
]) {
  test(`at ${width} px, ${colorScheme}, it is the screen that the calculator then draws`, async ({ entu, page }) => {
    await page.setViewportSize({ width, height: 790 });
    await page.emulateMedia({ colorScheme });
    await page.addInitScript(openShadowRoots);
    const line = await openSlowly(page, START);
    await expect(page.getByText("The form will work in a moment")).toHaveCSS("opacity", "1");
    await entu.shows({ duty: "111.2 kW" });
    const preview = await page.locator("#app").evaluate(screenOf);
    line.end(REST);
    await expect(page.locator("#step-list li").first()).toBeVisible();
    await expect(page.locator("#loading")).toHaveCount(0);
    const drawn = await page.locator("#app").evaluate(screenOf);
    for (const part of compared) expect(preview[part], part).toEqual(drawn[part]);
  });
}

test("it takes no typing, no program finds its fields, and the reader's place is kept", async ({ entu, page }) => {
  await page.setViewportSize({ width: 360, height: 500 });
  const line = await openSlowly(page, START);
  await expect.poll(() => page.evaluate(() => document.body.scrollHeight)).toBeGreaterThan(1000);
  await expect(page.locator("input, output, canvas")).toHaveCount(0);
  await page.keyboard.press("Tab");
  expect(await page.evaluate(() => document.activeElement.tagName)).toBe("BODY");
  await page.evaluate(() => scrollTo(0, 600));
  line.end(REST);
  await entu.shows({ duty: "111.2 kW" });
  expect(await page.evaluate(() => scrollY)).toBe(600);
});

test("a link or a saved copy never shows it, since their case may be another", async ({ entu, page }) => {
  await entu.set({ area: 50 });
  const link = await entu.link();
  const saved = await entu.download(() => entu.choose("Share", "Save for offline use"));
  await page.addInitScript(openShadowRoots);
  for (const [[start, rest], ending] of [
    [[START, REST], `#${link}`],
    [[START, REST], `?${link}`],
    [cutAfter("preview", String(saved.bytes)), ""],
  ]) {
    const line = await openSlowly(page, start, ending);
    await page.waitForFunction(() => document.scripts.length === 1);
    await expect(page.getByText("a heat exchanger calculator, is loading")).toBeVisible();
    await expect(entu.output("duty")).toHaveCount(0);
    line.end(rest);
    await entu.shows({ effectiveness: "87.22 %" });
  }
});
