import { readFileSync } from "node:fs";
import { BANK, BATCH, CONDENSER, CROSS, JOB, joined, PIPE, PLATES, SHELL, SHELL_CONDENSER } from "./screens.js";
import { expect, OPENING, TABS, test } from "./support.js";

const AXE = readFileSync("node_modules/axe-core/axe.min.js", "utf8");

async function expectUsable(page, where) {
  await page.evaluate(`window.axe || (() => {${AXE}})()`);
  const { violations } = await page.evaluate(() =>
    axe.run({ iframes: false, rules: { "target-size": { enabled: true } } }),
  );
  expect(
    violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(" | ")}`),
    where,
  ).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), where).toBeLessThanOrEqual(0);
}

for (const [colorScheme, width] of [
  ["light", 1366],
  ["dark", 320],
]) {
  test.describe(`${colorScheme}, ${width} px`, () => {
    test.use({ colorScheme, viewport: { width, height: 790 } });

    test("no mode or tab has an axe violation or scrolls sideways", async ({ entu, page }) => {
      for (const mode of ["Performance", "Design", "Measured"]) {
        await entu.mode(mode);
        for (const tab of TABS) {
          await entu.tab(tab);
          await expectUsable(page, `${mode}, ${tab}`);
        }
      }
    });

    test("nor has any example, an error, an exercise or the embed dialog", { tag: "@slow" }, async ({ entu, page }) => {
      for (const name of await entu.exampleNames()) {
        await entu.choose("Examples", name);
        await expectUsable(page, name);
      }
      await entu.open(`${OPENING}&area=abc&hot.cp=4.18`);
      for (const summary of await page.locator("#notes summary, footer summary").all()) await summary.click();
      await expectUsable(page, "an error");
      await entu.choose("Share", "Embed");
      await expectUsable(page, "the embed dialog");
      await entu.open(`${OPENING}&embed=1&exercise=1&lock=all`);
      await expectUsable(page, "an exercise");
    });

    test("nor have dimensions, zones, a batch, a part of an answer or the designs", { tag: "@slow" }, async ({
      entu,
      page,
    }) => {
      const screens = {
        "a part of an answer": joined(OPENING, "area="),
        "an offer in What if": `${OPENING}&tab=what-if&vary=hot.flow`,
        "a shell, with What if": `${SHELL}&tab=what-if`,
        "zones, with Compare": `${CONDENSER}&tab=compare`,
        ...{ PIPE, PLATES, BANK, SHELL_CONDENSER, CROSS, BATCH, JOB },
        "no design": joined(JOB, "cold.allowedDrop=1"),
      };
      for (const [name, link] of Object.entries(screens)) {
        await entu.open(link);
        await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
        await page.locator("#more, .fold details, #designs details").evaluateAll((folds) => {
          for (const fold of folds.slice(0, 2)) fold.open = true;
        });
        await expectUsable(page, name);
      }
    });
  });
}

test("the chart follows the system's theme", async ({ entu, page }) => {
  const paper = () =>
    page.locator("#chart canvas").evaluate((canvas) => canvas.getContext("2d").getImageData(0, 0, 1, 1).data[0]);
  expect(await paper()).toBe(255);
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(paper).toBeLessThan(60);
  await entu.open("theme=light");
  expect(await paper()).toBe(255);
});

test("the whole job can be done by keyboard", async ({ entu, page }) => {
  const tabTo = async (selector) => {
    for (let presses = 0; presses < 60 && (await page.locator(`${selector}:focus`).count()) === 0; presses++)
      await page.keyboard.press("Tab");
  };
  await tabTo("[name=mode]");
  await page.keyboard.press("ArrowRight");
  await tabTo("input[name=effectiveness]");
  await page.keyboard.type("0.75");
  await expect(page.locator("#hint")).toContainText("share of the most");
  await entu.shows({ area: "28.11 m²" });
  await tabTo("[role=tab]");
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Temperatures");
});

test("a screen reader hears the headline once typing settles", async ({ entu, page }) => {
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 5000);
  for (const area of [4, 40, 50]) {
    await entu.set({ area });
    await page.clock.runFor(300);
    await expect(page.locator("#announcer")).toBeEmpty();
  }
  await page.clock.runFor(1000);
  await expect(page.locator("#announcer")).toContainText("Effectiveness ε 87.22 %");
  await expect(page.locator("output:not([aria-live=off])")).toHaveCount(0);
});

test("a phone shows the headline while editing, and has a minus sign for temperatures", async ({ entu, page }) => {
  await page.setViewportSize({ width: 360, height: 380 });
  await entu.set({ area: 50 });
  await expect(page.locator("#ticker")).toBeInViewport({ ratio: 1 });
  await expect(page.locator("#ticker")).toContainText("87.22 %");
  await expect(entu.field("cold.inlet")).toHaveAttribute("inputmode", "text");
});
