// `solve` from JavaScript: a textbook case against the last release, and a condenser against TESPy.
import { againstBaseline, BASELINE_FILE, ms, openPage, runPython } from "./support.js";

const TEXTBOOK = {
  arrangement: "counterflow",
  hot: { flow: 2, cp: 4186, inlet: 80 },
  cold: { flow: 1.5, cp: 4186, inlet: 20 },
  u: 500,
  area: 5,
};
/** Entu's fluids are fits to the CoolProp that TESPy calls. */
const AGREEMENT = 0.01;

/** The fastest of some repeats, since a busy moment only ever adds time. */
function timeSolve([problem, options]) {
  const calls = 100;
  const times = Array.from({ length: 9 }, () => {
    const before = performance.now();
    for (let call = 0; call < calls; call++) entu.solve(problem, options);
    return (performance.now() - before) / calls;
  });
  const { duty, zones } = entu.solve(problem, options);
  return { duty, zones: zones?.length, time: Math.min(...times) };
}

export async function solving(browser) {
  const [page, released] = [await openPage(browser), await openPage(browser, "", undefined, BASELINE_FILE)];
  const [now, then] = [[], []];
  for (let round = 0; round < 5; round++) {
    now.push((await page.evaluate(timeSolve, [TEXTBOOK])).time);
    then.push((await released.evaluate(timeSolve, [TEXTBOOK])).time);
  }
  const bare = await page.evaluate(timeSolve, [TEXTBOOK, { steps: false }]);
  const python = runPython("time_condenser.py");
  const ours = await page.evaluate(timeSolve, [python.case, { steps: false }]);
  await Promise.all([page.close(), released.close()]);
  if (ours.zones !== 3 || !(Math.abs(ours.duty / python.duty - 1) < AGREEMENT)) throw new Error("The two disagree");
  const theirs = Math.min(...python.microseconds) / 1000;
  const figure = `${Math.round(theirs / ours.time)} times as fast as TESPy; ${ms(ours.time)} against ${ms(theirs)}`;
  return [
    ["A textbook case", ...againstBaseline(Math.min(...now), Math.min(...then), 1)],
    ["The same without its steps", ms(bare.time)],
    ["A three-zone condenser without its steps", figure, theirs >= 100 * ours.time],
  ];
}
