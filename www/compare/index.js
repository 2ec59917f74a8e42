// Compares this build with the release's, whose dist/ is the first argument. CASES and LINKS change the counts.
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { dice, randomCase } from "./cases.js";
import { outcome, verdict } from "./difference.js";
import { compareLinks, linkOf } from "./links.js";

const CASES = Number(process.env.CASES ?? 100_000);
const LINKS = Number(process.env.LINKS ?? 1000);
const SAMPLE = { size: 300, file: "core/tests/reference/released-answers.json" };

const folders = [process.argv[2], "dist"];
const [released, present] = await Promise.all(folders.map((folder) => import(pathToFileURL(`${folder}/pkg/index.js`))));

const tally = new Map();
function count(name, example) {
  tally.set(name, [(tally.get(name)?.[0] ?? 0) + 1, tally.get(name)?.[1] ?? example]);
}

const [roll, links, sample] = [dice(2026), [], []];
for (let index = 0; index < CASES; index++) {
  const givens = randomCase(roll, released.solve);
  const before = outcome(released.solve, givens);
  // The release took every property at the mean temperatures.
  const now = { ...givens, properties: "mean" };
  const name = verdict(before, outcome(present.solve, now));
  count(name, linkOf(givens));
  if (!name.startsWith("same")) continue;
  // A link must open in both, so it cannot ask for mean properties.
  const isSameAsLinked = () => verdict(before, outcome(present.solve, givens)).startsWith("same");
  if (links.length < LINKS && isSameAsLinked()) links.push(linkOf(givens));
  const answer = before.refusal ? { refuse: before.refusal } : { expect: before.numbers };
  if (sample.length < SAMPLE.size) sample.push(JSON.stringify({ case: givens, ...answer }));
}
const pages = folders.map((folder) => pathToFileURL(`${folder}/index.html`));
for await (const [name, link] of compareLinks(links, pages)) count(name, link);

if (process.argv.includes("--sample")) writeFileSync(SAMPLE.file, `[\n${sample.join(",\n")}\n]\n`);
for (const [name, [times, example]] of [...tally].sort((a, b) => b[1][0] - a[1][0])) {
  console.log(`${String(times).padStart(7)}  ${name}${name.startsWith("same") ? "" : `\n         such as ${example}`}`);
}
process.exitCode = [...tally.keys()].some((name) => /^[A-Z]{4}/.test(name)) ? 1 : 0;
