// A keystroke, until its results are on the screen and until all the work that it causes is done.
import { againstBaseline, BASELINE_FILE, median, ms, openPage } from "./support.js";

/** Longer than the pause after which the page catches up with what it has put off. */
const BETWEEN_KEYS_MS = 200;

const SHELL =
  "arrangement=shell-and-tube&tubeSide=cold&tubePasses=2&tube.outerDiameter=0.01905&tube.innerDiameter=0.01575&tube.count=300" +
  "&wall.conductivity=50&geometry.shellDiameter=0.48895&geometry.pitch=0.0238125&geometry.baffleSpacing=0.25";
const CONDENSING =
  "hot.fluid=r134a&hot.flow=4&hot.saturation=45&hot.superheat=25&cold.fluid=water&cold.flow=35&cold.inlet=22";
/** Dimensions, named fluids, zones and What if at once. */
const HEAVIEST = {
  "rating a condenser": `mode=performance&${SHELL}&${CONDENSING}&tube.length=4.877&tab=what-if`,
  "sizing a condenser": `mode=design&${SHELL}&${CONDENSING}&hot.subcooling=4&tab=what-if`,
};

const OIL = "hot.fluid=thermal-oil&hot.flow=2&hot.inlet=180&cold.fluid=water&cold.inlet=20&u=400";
const UNKNOWNS = {
  flow: `mode=performance&${OIL}&hot.outlet=110&area=12`,
  size: `mode=design&${OIL}&cold.flow=1.5&duty=3e5`,
};
const ARRANGEMENTS = {
  "E16 × 20": "arrangement=shell-and-tube&tubePasses=16&shells=20",
  H2: "arrangement=shell-and-tube&shellType=H",
  "plate 3 × 4": "arrangement=plate&hotPasses=3&coldPasses=4",
  "bank 12 × 12": "arrangement=tube-bank&rows=12&tubePasses=12",
  crossflow: "arrangement=crossflow-unmixed",
};

/** Runs in the page. It gives the time until the frame with the results has been painted. */
async function pressKey({ step, pause }) {
  const input = document.querySelector('input[name="hot.flow"]');
  const send = (type) => input.dispatchEvent(new KeyboardEvent(type, { bubbles: true, key: "1" }));
  const results = () => document.querySelector("#results").textContent;
  const shown = results();
  input.focus();
  // At the start of a frame, so that the wait for the display is not counted.
  await new Promise(requestAnimationFrame);
  const before = performance.now();
  send("keydown");
  input.value = (Number(input.value) + step).toFixed(2);
  input.dispatchEvent(new Event("input", { bubbles: true }));
  const time = await scheduler.postTask(() => performance.now() - before, { priority: "user-blocking" });
  if (document.querySelector("#advice.refusal")) throw new Error(document.querySelector("#advice").textContent);
  if (results() === shown) throw new Error("The results did not follow the key");
  send("keyup");
  await new Promise((resume) => setTimeout(resume, pause));
  return time;
}

async function typeInto(page, keys) {
  const tools = await page.context().newCDPSession(page);
  await tools.send("Performance.enable");
  const busyTime = async () =>
    1000 * (await tools.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration").value;
  await page.waitForSelector("#step-list li", { timeout: 5000 });
  const times = [];
  while (times.length < keys) {
    const before = await busyTime();
    const shown = await page.evaluate(pressKey, { step: 0.01, pause: BETWEEN_KEYS_MS });
    times.push({ shown, done: (await busyTime()) - before });
  }
  return times;
}

/** Takes the subjects in turn, so that a busy moment falls on all alike. */
async function measure(browser, subjects, rounds, keys) {
  const runs = subjects.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, { name, link, file }] of subjects.entries()) {
      const page = await openPage(browser, link, undefined, file);
      const named = ({ message }) => Promise.reject(new Error(`${name}: ${message}`));
      runs[index].push(...(await typeInto(page, keys).catch(named)));
      await page.close();
    }
  }
  return subjects.map((subject, index) => {
    const [shown, done] = ["shown", "done"].map((part) => median(runs[index].map((times) => times[part])));
    return { ...subject, shown, done };
  });
}

/** One short run ranks the arrangements, unknowns and tabs only roughly, so the first few go on. */
async function slowestArrangements(browser) {
  const subjects = Object.entries(ARRANGEMENTS).flatMap(([name, arrangement]) =>
    Object.entries(UNKNOWNS).flatMap(([unknown, problem]) =>
      ["ntu", "temperatures", "f", "compare", "what-if"].map((tab) => ({
        name: `${name}, ${unknown} unknown, ${tab} tab`,
        link: `${problem}&${arrangement}&tab=${tab}`,
      })),
    ),
  );
  return (await measure(browser, subjects, 1, 5)).toSorted((a, b) => b.shown - a.shown).slice(0, 3);
}

export async function keystroke(browser, { isFull }) {
  const subjects = [
    { name: "the last release", link: "", file: BASELINE_FILE },
    { name: "the opening case", link: "" },
    ...Object.entries(HEAVIEST).map(([name, link]) => ({ name, link })),
    ...(isFull ? await slowestArrangements(browser) : []),
  ];
  const [baseline, opening, ...heavy] = await measure(browser, subjects, ...(isFull ? [5, 40] : [3, 15]));
  const againstOpening = (subject, part, most) => [
    `${(subject[part] / opening[part]).toFixed(2)} times the opening case; ${ms(subject[part])}`,
    most && subject[part] <= most * opening[part],
  ];
  return [
    ["Keystroke, the opening case, on the screen", ...againstBaseline(opening.shown, baseline.shown)],
    ["Keystroke, the opening case, all its work", ...againstBaseline(opening.done, baseline.done)],
    ...heavy.flatMap((subject) => [
      [`Keystroke, ${subject.name}, on the screen`, ...againstOpening(subject, "shown", 3)],
      [`Keystroke, ${subject.name}, all its work`, ...againstOpening(subject, "done")],
    ]),
  ];
}
