// A shell-and-tube rating with constant properties, against the same chain of calls in Python with ht.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bindgen, compileToWasm } from "../build/cargo.js";
import { median, openPage, runPython } from "./support.js";

/** ht's ideal tube bank is another correlation than Entu's. */
const AGREEMENT = 0.1;
const FOLDER = "target/rating";

/** web/examples/rating.rs, compiled as the page's wasm is. */
function buildLoop() {
  const compiled = compileToWasm("release", "--quiet", "-p", "entu-web", "--example", "rating");
  bindgen(join(compiled, "examples/rating.wasm"), FOLDER, "rating");
  return {
    glue: readFileSync(`${FOLDER}/rating.js`, "utf8"),
    wasm: readFileSync(`${FOLDER}/rating_bg.wasm`, "base64"),
  };
}

async function timeInside({ glue, wasm, problem }) {
  const { initSync, rate } = await import(`data:text/javascript,${encodeURIComponent(glue)}`);
  initSync({ module: Uint8Array.from(atob(wasm), (character) => character.charCodeAt(0)) });
  const entries = Object.entries(problem).flatMap(([name, value]) =>
    typeof value === "object"
      ? Object.entries(value).map(([part, inner]) => [`${name}.${part}`, inner])
      : [[name, value]],
  );
  const [keys, values] = [entries.map(([key]) => key), entries.map(([, value]) => String(value))];
  const calls = 10_000;
  const microseconds = Array.from({ length: 9 }, () => {
    const before = performance.now();
    rate(keys, values, calls);
    return ((performance.now() - before) * 1000) / calls;
  });
  return { duty: rate(keys, values, 1), microseconds };
}

function timeSolve(problem) {
  const calls = 50;
  const microseconds = Array.from({ length: 9 }, () => {
    const before = performance.now();
    for (let call = 0; call < calls; call++) entu.solve(problem);
    return ((performance.now() - before) * 1000) / calls;
  });
  return { duty: entu.solve(problem).duty, microseconds };
}

function check({ duty }, python) {
  if (!(Math.abs(duty / python.answer.duty - 1) < AGREEMENT)) throw new Error("The two disagree");
}

/** The fastest of each one's repeats, since a busy moment only ever adds time. */
async function oneRound(blank, loop) {
  const python = runPython("time_rating.py");
  const inside = await blank.evaluate(timeInside, { ...loop, problem: python.case });
  check(inside, python);
  const [ours, theirs] = [inside, python].map(({ microseconds }) => Math.min(...microseconds));
  return { ours, theirs, ratio: theirs / ours, python };
}

export async function rating(browser) {
  const [loop, blank, rounds] = [buildLoop(), await browser.newPage(), []];
  while (rounds.length < 5) rounds.push(await oneRound(blank, loop));
  const { ours, theirs, ratio, python } = rounds.toSorted((a, b) => a.ratio - b.ratio)[2];
  const page = await openPage(browser);
  const whole = await page.evaluate(timeSolve, python.case);
  check(whole, python);
  await Promise.all([blank.close(), page.close()]);
  const figure = `${ratio.toFixed(1)} times as fast as ht; ${ours.toPrecision(3)} µs against ${theirs.toPrecision(3)}`;
  return [
    ["A rating, inside the wasm", figure, ratio >= 10],
    ["A rating through `solve`, with its steps", `${Math.round(median(whole.microseconds))} µs`],
  ];
}
