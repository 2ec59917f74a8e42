// Each kind of problem, reached through the real form. The figures are those of the reference cases.
import { expect, OPENING, test } from "./support.js";

test("it opens solved, with eight numbers to type, and follows typing", async ({ entu, page }) => {
  await entu.shows({ effectiveness: "29.51 %", duty: "111.2 kW", "hot.outlet": "66.72 °C", "cold.outlet": "37.71 °C" });
  await expect(page.locator("form input[type=text]")).toHaveCount(8);
  const before = await entu.chart();
  await entu.field("area").press("End");
  await entu.field("area").pressSequentially("0");
  await entu.shows({ effectiveness: "87.22 %", "cold.outlet": "72.33 °C" });
  expect(await entu.chart()).not.toBe(before);
  await page.getByText("More results").click();
  await expect(page.getByText("Cold capacity rate (Cmin)")).toBeVisible();
});

test("a case sized in Design meets its target in Performance", async ({ entu }) => {
  await entu.mode("Design");
  await entu.shows({ area: "5 m²" });
  const before = await entu.chart();
  await entu.set({ effectiveness: 0.75 });
  await entu.shows({ area: "28.11 m²", ntu: "2.238" });
  expect(await entu.chart()).not.toBe(before);
  await entu.mode("Performance");
  await entu.shows({ effectiveness: "75 %" });
  await entu.mode("Design");
  await entu.set({ u: "", target: "approach", approach: 5 });
  await entu.shows({ ua: "33197 W/K" });
  await entu.mode("Performance");
  await entu.shows({ approach: "5 K" });
});

test("bad input is explained at its field, stays as typed, hides old results and moves nothing", async ({
  entu,
  page,
}) => {
  const places = () =>
    Promise.all(
      ["#charts", "#steps", 'input[name="area"]'].map(async (part) => (await page.locator(part).boundingBox()).y),
    );
  const before = await places();
  for (const [text, words] of [
    ["", "Enter the hot flow"],
    ["-", "not a number"],
    ["2 kW", "unit of power"],
    ["0", "more than zero"],
  ]) {
    await entu.set({ "hot.flow": text });
    await expect(entu.message("hot.flow")).toContainText(words);
    await expect(entu.field("hot.flow")).toHaveValue(text);
    await entu.shows({ duty: "— kW" });
    expect(await places()).toEqual(before);
  }
  await expect(page.locator("#step-list li")).toHaveCount(0);
  await entu.set({ "hot.flow": 2, arrangement: "parallel" });
  await entu.mode("Design");
  await entu.set({ effectiveness: 0.7 });
  await expect(entu.message("effectiveness")).toContainText(
    "Parallel flow cannot pass ε = 0.571 at this Cr. Counterflow reaches 0.7 with UA =",
  );
  await expect(page.locator("#legend")).toContainText("Limit ε = 0.571");
});

test("a condenser hides what no longer applies, and gives it back", async ({ entu }) => {
  await entu.set({ arrangement: "condenser" });
  await expect(entu.field("hot.cp")).toHaveCount(0);
  await entu.press("Give UA instead");
  await entu.set({
    "hot.inlet": 100,
    "hot.latentHeat": 2257,
    "cold.flow": 0.5,
    "cold.cp": 4180,
    "cold.inlet": 15,
    ua: 3000,
  });
  await entu.shows({ "cold.outlet": "79.77 °C", "hot.flow": "0.05998 kg/s" });
  await entu.set({ arrangement: "reboiler", "hot.inlet": 150, "cold.inlet": 110, ua: 1e4 });
  await entu.shows({ duty: "400 kW" });
  await entu.set({ arrangement: "parallel" });
  await expect(entu.field("hot.flow")).toHaveValue("2");
});

test("any flow or inlet can be the unknown", async ({ entu }) => {
  await entu.set({ find: "hot.inlet", target: "duty", duty: 150 });
  await entu.shows({ "hot.inlet": "101 °C" });
  await entu.set({ find: "cold.flow" });
  await entu.shows({ "cold.flow": "1.5 kg/s" });
  await entu.set({ find: "flows" });
  await entu.shows({ "hot.flow": "2 kg/s", "cold.flow": "1.5 kg/s" });
  await entu.set({ find: "dimensionless", ntu: 3, cr: 1 });
  await entu.shows({ effectiveness: "75 %" });
  await entu.mode("Design");
  await entu.set({ effectiveness: 0.8 });
  await entu.shows({ ntu: "4" });
});

test("a homework problem in US units, down to the tubes", async ({ entu }) => {
  await entu.mode("US");
  await entu.mode("Design");
  await entu.set({ find: "size-and-cold-flow", "hot.flow": "10,000", "hot.cp": 1, "cold.cp": 1, u: 150 });
  await entu.set({ "hot.inlet": 200, "hot.outlet": 120, "cold.inlet": 70, "cold.outlet": 140 });
  await entu.press("Margin and tubes");
  await entu.set({ "tube.outerDiameter": "3/4", "tube.length": 16 });
  await entu.shows({ area: "97.24 ft²", "tube.count": "31", "cold.flow": "11429 lb/h", approach: "50 °F" });
  await entu.press("Find the length instead");
  await entu.set({ "tube.count": 40 });
  await entu.shows({ "tube.length": "12.38 ft" });
});

test("units convert, and switching back gives exactly what was typed", async ({ entu, page }) => {
  await entu.set({ "hot.flow": "2,50", "cold.inlet": "68 F" });
  await entu.mode("US");
  await expect(entu.field("hot.inlet")).toHaveValue("176");
  await entu.mode("SI");
  await expect(entu.field("hot.flow")).toHaveValue("2,50");
  await expect(entu.field("cold.inlet")).toHaveValue("68");
  await page.getByLabel("Unit of Hot flow").selectOption("t/h");
  await expect(entu.field("hot.flow")).toHaveValue("9");
  await entu.press("Keep 2,50 t/h");
  await entu.set({ "hot.flow": 7.2 });
  await page.getByLabel("Unit of the result Heat duty").selectOption("TR");
  await entu.shows({ duty: "31.61 TR" });
});

test("a likely slip is mended in one click", async ({ entu }) => {
  await entu.set({ "hot.cp": 4.186 });
  await entu.press("Use 4.186 kJ/(kg·K)");
  await entu.shows({ duty: "111.2 kW" });
});

test.describe("in a language with a decimal comma", () => {
  test.use({ locale: "de-DE" });
  test("a doubtful comma is read that way, and the page says so", async ({ entu }) => {
    await entu.set({ "cold.flow": "1,500" });
    await expect(entu.message("cold.flow")).toContainText("Read as 1.5");
    expect(await entu.link()).toContain("cold.flow=1.5&");
  });
});

test("fluids, volume flows and steam", async ({ entu, page }) => {
  await entu.set({ "cold.flow": "90 L/min" });
  await expect(entu.message("cold.density")).toContainText("needs a density");
  await entu.set({ "cold.density": 1000 });
  await entu.shows({ duty: "111.2 kW" });
  await entu.set({ "cold.fluid": "water", "cold.inlet": 25 });
  await entu.shows({ "cold.flow": "1.496 kg/s", "cold.cp": /^41[78]\d J/ });
  await entu.set({ "hot.fluid": "steam", "hot.pressure": 10 });
  await entu.shows({ "hot.inlet": "179.9 °C" });
  await expect(page.locator("#warnings")).toContainText("Superheat and subcooling are not modelled");
});

test("U is built from films, for a flat wall or a tube", async ({ entu, page }) => {
  await entu.press("Build U from films and fouling");
  await entu.set({ "wall.hotFilm": 160, "wall.coldFilm": 25, "wall.hotFouling": 0.0006 });
  await entu.shows({ u: "21.34 W/(m²·K)", cleanU: "21.62 W/(m²·K)", "shares.coldFilm": "85.38 %" });
  await entu.press("Tube wall");
  await entu.set({
    "tube.outerDiameter": 19,
    "tube.innerDiameter": 15,
    "wall.conductivity": 15.1,
    "wall.hotFilm": 800,
  });
  await entu.set({ "wall.coldFilm": 1200, "wall.hotFouling": 0.0004, "wall.coldFouling": 0.0001 });
  await entu.shows({ u: "315.3 W/(m²·K)" });
  await entu.press("Give U instead");
  await page.getByLabel("Typical U").selectOption({ label: "Water to water: 850 to 1700 W/(m²·K)" });
  await expect(entu.field("u")).toHaveValue("1200");
});

test("readings give fouling, and one click predicts another point", async ({ entu }) => {
  await entu.mode("Measured");
  await entu.shows({ u: "500 W/(m²·K)" });
  await entu.set({ "hot.flow": 1.5, "hot.outlet": 60, "cold.outlet": 40, area: 6.279, cleanU: 1000 });
  await entu.press("Instrument tolerances");
  await entu.set({ "tolerance.flow": 2 });
  await entu.shows({
    u: "500 W/(m²·K)",
    fouling: "0.001 m²·K/W",
    "predicted.effectiveness": "50 %",
    "uncertainty.u": "7.071 W/(m²·K)",
  });
  await entu.press("Predict another point");
  await entu.shows({ "hot.outlet": "60 °C" });
});

test("an arrangement's options appear only when it is chosen, and always fit each other", async ({ entu }) => {
  await expect(entu.field("tubePasses")).toHaveCount(0);
  await entu.set({ arrangement: "shell-and-tube", tubePasses: 16, shellType: "J" });
  await expect(entu.field("tubePasses").locator("option")).toHaveText(["1", "2", "4"]);
  await expect(entu.field("tubePasses")).toHaveValue("4");
  await entu.set({ arrangement: "tube-bank", rows: 6 });
  await expect(entu.field("tubePasses").locator("option")).toHaveText(["1", "2", "3", "6"]);
  await entu.set({ arrangement: "plate" });
  await entu.shows({ effectiveness: "29.51 %" });
  await entu.open(`${OPENING.replace("counterflow", "shell-and-tube")}&shellType=G&tubePasses=4`);
  await expect(entu.message("tubePasses")).toContainText("1 or 2 tube passes, not 4");
});

test("what was typed in a mode is there on coming back, or one click away", async ({ entu, page }) => {
  await entu.mode("Measured");
  await entu.shows({ imbalance: "0 %" });
  await entu.set({ "hot.outlet": 70, "cold.outlet": 33, cleanU: 500 });
  await expect(page.locator("#advice")).toContainText("The exchanger is fouled");
  await entu.press("Predict another point");
  await entu.mode("Measured");
  await expect(entu.field("hot.outlet")).toHaveValue("70");
  await entu.mode("Performance");
  await entu.set({ u: 500 });
  await entu.mode("Measured");
  await entu.shows({ fouling: "0 m²·K/W" });
  await expect(page.locator("#notices")).toContainText("Hot outlet, Cold outlet");
  await entu.press("Back to what I typed");
  await expect(entu.field("cold.outlet")).toHaveValue("33");

  await entu.mode("Design");
  await entu.set({ target: "duty", duty: 100 });
  await entu.mode("Performance");
  await entu.set({ area: 5, u: 500 });
  await entu.mode("Design");
  await expect(entu.field("duty")).toHaveValue("111.1763");
});

test("a design rated by its whole tubes says so, and can be rated by its own area", async ({ entu }) => {
  await entu.choose("Examples", "Sizing in US units");
  await entu.mode("Performance");
  await expect(entu.field("tube.count")).toHaveValue("31");
  await entu.press("Use the design’s area");
  await entu.shows({ "hot.outlet": "120 °F", duty: "800000 Btu/h" });
});

test("the headline stays in sight beside a long form", async ({ entu, page }) => {
  await expect(page.locator("#ticker")).toBeHidden();
  await entu.set({ arrangement: "shell-and-tube" });
  await entu.press("Build U from films and fouling");
  await entu.set({ "wall.hotFilm": 1000, "wall.coldFilm": 1000 });
  await page.mouse.wheel(0, 300);
  await expect(page.locator("#ticker")).toBeInViewport();
  await expect(page.locator("#ticker")).toContainText("Heat duty");
});
