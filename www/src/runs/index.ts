// The table of runs in Measured mode.
import { Runs } from "entu-web";
import type { Content } from "../api/table.ts";
import { byId, fill, make, messageOf, setText, show } from "../dom.ts";
import type { RunsSummary } from "../generated/runs.ts";
import { notify } from "../notices.ts";
import { saveText } from "../share/output.ts";
import { Slices } from "../slices.ts";
import * as store from "../store.ts";
import { clearGrid, renderGrid, startGrid } from "./grid.ts";
import { startIntake } from "./intake.ts";
import { type Choose, renderMapping } from "./mapping.ts";
import { keepChoices, recallChoices } from "./memory.ts";
import { clearPlot, renderPlot, startPlot } from "./plot.ts";

/** Rows for each call into the core: a few milliseconds' worth in the slowest arrangement. */
const BATCH = 50;

/** The user's own table, which is kept while the sample or a single run is looked at. */
let own: Runs | undefined;
let sample: Runs | undefined;
let solved: { runs: Runs; link: string } | undefined;
let summary: RunsSummary | undefined;

const slices = new Slices((share) => {
  show(byId("runs-busy"), share !== undefined);
  byId<HTMLProgressElement>("runs-progress").value = share ?? 0;
});

export const isTableOpen = (): boolean => store.get("mode") === "measured" && store.has("table");

function openRuns(): Runs | undefined {
  if (store.get("table") !== "sample") return own;
  sample ??= Runs.sample(store.pairs());
  return sample;
}

/** None until a table has been read. */
export const tableSummary = (): RunsSummary | undefined => summary;

function solveAgain(): void {
  solved = undefined;
  store.change([]);
}

const choose: Choose = (choice) => {
  const runs = openRuns();
  if (!runs) return;
  choice(runs);
  if (runs === own) keepChoices(runs);
  solveAgain();
};

function showOutcome(runs: Runs, outcome: RunsSummary): void {
  const { counts, fault, notes, isWaiting, questions } = outcome;
  const [good, warned, refused] = counts;
  renderMapping(outcome, choose);
  if (fault || notes.length > 0 || good + warned === 0) byId<HTMLDetailsElement>("mapping").open = true;
  // The question says the same, and has the answers.
  const isAsked = fault?.code === "ambiguous" && questions.length > 0;
  setText(byId("runs-fault"), isAsked ? "" : (fault?.message ?? ""));
  setText(byId("runs-waiting"), isWaiting ? "The file leaves this open, and the results depend on it." : "");
  fill(byId("runs-notes"), notes, () => notes.map((note) => make("li", {}, note)));
  show(byId("runs-outcome"), !fault && !isWaiting);
  if (fault || isWaiting) return;
  setText(byId("runs-counts"), `${good + warned} solved (${warned} warned), ${refused} refused`);
  renderGrid(runs, outcome);
  renderPlot(runs, outcome);
}

async function solve(runs: Runs): Promise<void> {
  solved = { runs, link: store.link() };
  runs.restart(store.pairs());
  clearGrid();
  clearPlot();
  setText(byId("runs-fault"), "");
  const finished = slices.run(() => runs.advance(BATCH));
  // Results for the values before must not stand while new ones are on their way.
  byId("runs-outcome").classList.add("stale");
  if (!(await finished) || solved?.runs !== runs) return;
  byId("runs-outcome").classList.remove("stale");
  summary = runs.summary() as RunsSummary;
  showOutcome(runs, summary);
  store.change([]);
}

function forget(): void {
  slices.stop();
  clearGrid();
  clearPlot();
  [solved, summary] = [undefined, undefined];
  for (const id of ["mapping", "runs-outcome", "runs-sheets"]) show(byId(id), false);
  for (const id of ["runs-waiting", "runs-counts"]) setText(byId(id), "");
  for (const list of ["runs-questions", "runs-notes"]) fill(byId(list), [], () => []);
}

export function renderRuns(): void {
  show(byId("runs"), isTableOpen());
  const runs = isTableOpen() ? openRuns() : undefined;
  if (solved && runs !== solved.runs) forget();
  byId("runs").classList.toggle("loaded", runs !== undefined || store.get("table") === "sample");
  if (runs && solved?.link !== store.link()) solve(runs);
}

/** `read` may throw. The table before goes even then, so that its results cannot pass for the new file's. */
function take(read: () => Content): void {
  forget();
  own?.free();
  own = undefined;
  let fault = "";
  try {
    const content = read();
    if (typeof content !== "string") own = Runs.ofWorkbook(content, store.pairs());
    else if (content.trim()) own = Runs.ofText(content, store.pairs());
    if (own) recallChoices(own);
  } catch (error) {
    fault = messageOf(error);
  }
  if (isTableOpen()) store.change([["table", "1"]]);
  else store.choose("find", "table");
  setText(byId("runs-fault"), fault);
}

function chooseSheet(picker: HTMLSelectElement): void {
  if (!own) return;
  try {
    own.chooseSheet(picker.value);
    recallChoices(own);
    solveAgain();
  } catch (error) {
    setText(byId("runs-fault"), `${picker.value}: ${messageOf(error)}`);
    picker.value = summary?.sheet ?? "";
  }
}

function openRow(index: number, line: string): void {
  if (!solved) return;
  const before = store.pairs();
  store.replace(solved.runs.singleCase(index));
  notify([`This is the run on line ${line}.`], { label: "Back to the table", run: () => store.replace(before) });
  byId("notices").querySelector("button")?.focus();
}

async function exportTable(): Promise<void> {
  const [runs, count] = [solved?.runs, summary?.counts.reduce((sum, part) => sum + part) ?? 0];
  if (!runs) return;
  const parts: string[] = [];
  const writeBatch = (): number => (parts.push(runs.exportRows(parts.length * BATCH, BATCH)) * BATCH) / count;
  if (await slices.run(writeBatch)) saveText("entu-runs.csv", "text/csv", parts);
}

function cancel(): void {
  slices.stop();
  if (!byId("runs-outcome").classList.contains("stale")) return;
  show(byId("runs-outcome"), false);
  setText(byId("runs-fault"), "Cancelled. Change a value or open a table to start again.");
}

export function startRuns(): void {
  startIntake(take);
  startGrid(openRow);
  startPlot();
  const sheets = byId<HTMLSelectElement>("runs-sheet");
  sheets.addEventListener("change", () => chooseSheet(sheets));
  byId("mapping-forget").addEventListener("click", () => {
    byId("mapping-summary").focus();
    choose((runs) => runs.setChoices({}));
  });
  byId("runs-sample").addEventListener("click", () => store.change([["table", "sample"]]));
  byId("runs-export").addEventListener("click", exportTable);
  byId("runs-cancel").addEventListener("click", cancel);
}
