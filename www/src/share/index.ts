// The Share menu, and the buttons that copy the working.
import { caseOf, type Screen } from "entu-web";
import { entu } from "../api/index.ts";
import type { Case } from "../api/types.ts";
import { byId, show } from "../dom.ts";
import * as store from "../store.ts";
import { type Pairs, usesDecimalComma } from "../wasm.ts";
import { openEmbedDialog, startEmbedDialog } from "./embed-dialog.ts";
import { copyLink, savePage } from "./hand-out.ts";
import { copy, printPage, saveText } from "./output.ts";

const EXPORT_VERSION = 1;

let screen: Screen;

function nestedCase(): Case {
  const nested: Record<string, string | Record<string, string>> = {};
  for (const [key, value] of caseOf(store.pairs()) as Pairs) {
    const [group = key, part] = key.split(".");
    nested[group] = part ? { ...(nested[group] as Record<string, string>), [part]: value } : value;
  }
  return nested;
}

function resultsAsJson(): string {
  const problem = nestedCase();
  return JSON.stringify(
    { version: EXPORT_VERSION, link: store.link(), case: problem, result: entu.solve(problem) },
    null,
    2,
  );
}

const ACTIONS: Record<string, () => void> = {
  "copy-link": () => copyLink(store.link()),
  "open-embed": () => openEmbedDialog(store.isOn("exercise")),
  "open-exercise": () => openEmbedDialog(true),
  "save-offline": () => savePage(store.link()),
  "copy-results": () => copy("Results", screen.resultsTable(true, usesDecimalComma())),
  "save-csv": () => saveText("entu-results.csv", "text/csv", [screen.resultsTable(false, usesDecimalComma())]),
  "save-json": () => saveText("entu-results.json", "application/json", [resultsAsJson()]),
  "copy-steps": () => copy("Working", screen.stepsAsText(false)),
  "copy-latex": () => copy("LaTeX", screen.stepsAsText(true)),
  print: () => printPage(store.link()),
};

export function renderShare(current: Screen, hasResults: boolean): void {
  screen = current;
  for (const id of ["copy-results", "save-csv", "save-json", "copy-steps", "copy-latex"]) {
    byId<HTMLButtonElement>(id).disabled = !hasResults;
  }
  // An embedded copy's locks are the teacher's to set.
  for (const id of ["open-embed", "open-exercise"]) show(byId(id), !store.isOn("embed"));
}

export function startShare(): void {
  for (const [id, action] of Object.entries(ACTIONS)) byId(id).addEventListener("click", action);
  startEmbedDialog();
}
