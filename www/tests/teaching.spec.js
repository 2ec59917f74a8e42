import { expect, TABS, test } from "./support.js";

test("the working is MathML, follows typing, and copies as text and as LaTeX", async ({ entu, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await expect(page.locator("#step-list li").first().locator("math mn")).toContainText(["2", "4186", "8372"]);
  await entu.set({ "hot.flow": 3 });
  await expect(page.locator("#step-list li").first().locator("math mn")).toContainText(["3", "4186", "12558"]);
  const copied = () => page.evaluate(() => navigator.clipboard.readText());
  await entu.press("Copy as text");
  await expect.poll(copied).toContain("3 kg/s × 4186 J/(kg·K) = 12558 W/K");
  await entu.press("Copy as LaTeX");
  await expect.poll(copied).toContain("\\frac{C_{\\mathrm{min}}}{C_{\\mathrm{h}}}");
});

test("the legend follows the case", async ({ entu, page }) => {
  await entu.set({ "hot.flow": 3 });
  await expect(page.locator("#legend")).toHaveText("Cr = 0.5, yours");
});

test("each tab draws its own picture, describes it, and saves it with its legend", async ({ entu, page }) => {
  const pictures = new Set();
  for (const name of TABS) {
    await entu.tab(name);
    pictures.add(await entu.chart());
    await expect(page.locator("#chart canvas")).toHaveAccessibleName(/against|Temperatures inside/);
    const { name: file, bytes } = await entu.download(() => page.locator("#save-chart").click());
    expect(file).toMatch(/^entu-.*\.png$/);
    expect(bytes.readUInt32BE(20)).toBeGreaterThan(
      (await page.locator("#chart canvas").evaluate(({ height }) => height)) + 100,
    );
  }
  expect(pictures.size).toBe(TABS.length);
});

test.describe("on a dense screen", () => {
  test.use({ deviceScaleFactor: 3 });
  test("the chart is sharp, follows resizing and reads out under the pointer", async ({ entu, page }) => {
    const canvas = page.locator("#chart canvas");
    const density = () => canvas.evaluate(({ width, clientWidth }) => width / clientWidth);
    expect(await density()).toBe(3);
    await page.setViewportSize({ width: 1000, height: 790 });
    await expect.poll(density).toBe(3);
    const { width } = await canvas.boundingBox();
    // At NTU 5 and Cr 0.75, (1 − e^−1.25)/(1 − 0.75·e^−1.25) is 0.9088.
    await canvas.hover({ position: { x: width - 10, y: 45 } });
    await expect(page.locator("#chart .readout")).toHaveText(/yours\s+NTU: 5\s+Effectiveness ε: 0\.9088/);
    const before = await entu.chart();
    await entu.set({ referenceCr: 1 });
    const withOtherReference = await entu.chart();
    await page.getByLabel("Textbook family").check();
    expect(new Set([before, withOtherReference, await entu.chart()]).size).toBe(3);
  });
});

test("a click in Compare selects the arrangement", async ({ entu, page }) => {
  await entu.tab("Compare");
  await entu.set({ compareNtu: 1, compareCr: 1 });
  await expect(page.locator("#compare-rows tr").first()).toHaveText(/Counterflow\s*111\.2\s*0\.5$/);
  await entu.press("2 E shells, 2 tube passes");
  await expect(entu.field("shells")).toHaveValue("2");
});

test("the What if slider moves the case along the range", async ({ entu, page }) => {
  await entu.tab("What if");
  await entu.set({ to: 50 });
  await page.getByLabel("Move the case").press("End");
  await expect(entu.field("area")).toHaveValue("50");
  await entu.shows({ effectiveness: "87.22 %" });
  await expect(entu.field("from")).toHaveValue("1");
});

test("loading an example can be undone", async ({ entu }) => {
  await entu.set({ area: 50 });
  await entu.choose("Examples", "Oil cooler");
  await entu.shows({ duty: "38.39 kW" });
  await entu.press("Undo");
  await entu.shows({ duty: "328.6 kW" });
});

test("every example prints as a note of one or two pages", { tag: "@slow" }, async ({ entu, page }) => {
  for (const name of await entu.exampleNames()) {
    await entu.choose("Examples", name);
    const pages = (await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g);
    expect(pages.length, name).toBeLessThanOrEqual(2);
  }
  await entu.choose("Examples", "Oil cooler");
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("#given-list")).toContainText("Hot inlet150 °C");
  await expect(page.getByRole("region", { name: "Assumptions" })).toBeVisible();
  await expect(page.locator("form")).toBeHidden();
});
