// From an input event until the results, the steps and the chart are computed, drawn and laid out.
import { median, ms, openPage, quantile } from "./support.js";

const FLOW_SEARCH =
  "mode=performance&hot.fluid=thermal-oil&hot.flow=2&hot.inlet=180&hot.outlet=110&cold.fluid=water&cold.inlet=20&u=400&area=12";
const SIZING =
  "mode=design&hot.fluid=thermal-oil&hot.flow=2&hot.inlet=180&cold.fluid=water&cold.flow=1.5&cold.inlet=20&duty=3e5&u=400";
const ARRANGEMENTS = {
  "E16 × 20": "arrangement=shell-and-tube&tubePasses=16&shells=20",
  H2: "arrangement=shell-and-tube&shellType=H",
  "plate 3 × 4": "arrangement=plate&hotPasses=3&coldPasses=4",
  "bank 12 × 12": "arrangement=tube-bank&rows=12&tubePasses=12",
  crossflow: "arrangement=crossflow-unmixed",
};

async function typeRepeatedly(count) {
  const input = document.querySelector('input[name="hot.flow"]');
  const [start, times] = [Number(input.value), []];
  const pause = (time) => new Promise((resume) => setTimeout(resume, time));
  input.focus();
  for (let key = 0; key < count; key++) {
    // Twenty keys a second is faster than anyone types.
    await pause(25);
    input.dispatchEvent(new KeyboardEvent("keydown", { bubbles: true }));
    input.value = (start + (key % 37) / 100).toFixed(2);
    const before = performance.now();
    input.dispatchEvent(new Event("input", { bubbles: true }));
    document.body.getBoundingClientRect();
    times.push(performance.now() - before);
    await pause(25);
    input.dispatchEvent(new KeyboardEvent("keyup", { bubbles: true }));
  }
  if (document.querySelector("#advice.refusal")) throw new Error(document.querySelector("#advice").textContent);
  return times;
}

async function slowKeys(browser, link, rounds, keys = 100) {
  const all = [];
  for (let round = 0; round < rounds; round++) {
    const page = await openPage(browser, link);
    await page.waitForSelector("#step-list li");
    all.push(await page.evaluate(typeRepeatedly, keys));
    await page.close();
  }
  const [middle, slow] = [0.5, 0.95].map((share) => median(all.map((times) => quantile(times, share))));
  return { middle, slow, figure: `95th percentile ${ms(slow)}, median ${ms(middle)}` };
}

export async function keystroke(browser) {
  const first = await slowKeys(browser, "", 5);
  const cases = [];
  for (const [name, arrangement] of Object.entries(ARRANGEMENTS)) {
    for (const [unknown, problem] of Object.entries({ flow: FLOW_SEARCH, size: SIZING })) {
      for (const tab of ["ntu", "temperatures", "f", "compare", "what-if"]) {
        const link = `${problem}&${arrangement}&tab=${tab}`;
        const { middle } = await slowKeys(browser, link, 1, 20);
        cases.push({ middle, link, name: `${name}, ${unknown} unknown, ${tab} tab` });
      }
    }
  }
  // One short run ranks the cases only roughly, so the first few are all measured in full.
  const finalists = [];
  for (const { link, name } of cases.toSorted((a, b) => b.middle - a.middle).slice(0, 4)) {
    finalists.push({ name, ...(await slowKeys(browser, link, 5)) });
  }
  const [worst] = finalists.toSorted((a, b) => b.slow - a.slow);
  return [
    ["Keystroke, opening case", first.figure, first.slow < 8],
    [`Keystroke, slowest (${worst.name})`, worst.figure, worst.slow < 16],
  ];
}
