// Draws everything from the state, whenever it changes.
import { Screen } from "entu-web";
import { startAddress, updateAddress } from "./address.ts";
import { renderCharts, startCharts } from "./charts/index.ts";
import { renderExercise, startExercise } from "./exercise.ts";
import { renderForm, startForm } from "./form/index.ts";
import { renderHost, startHost } from "./host.ts";
import { startMenus } from "./menus.ts";
import { renderResults, startResults } from "./results.ts";
import { formBesideTable } from "./runs/form-view.ts";
import { isTableOpen, renderRuns, startRuns, tableSummary } from "./runs/index.ts";
import { renderShare, startShare } from "./share/index.ts";
import { renderSteps } from "./steps.ts";
import * as store from "./store.ts";
import type { View } from "./wasm.ts";

let screen: Screen | undefined;
/** The working is below the fold and the slowest part to typeset, so the first frame goes without it. */
let isFirstFrameDone = false;

function render(): void {
  screen?.free();
  screen = new Screen(store.pairs());
  const isSingle = !isTableOpen();
  const isExercise = isSingle && store.isOn("exercise");
  renderHost(screen);
  renderRuns();
  const view: View = isSingle ? screen.view(isFirstFrameDone) : formBesideTable(tableSummary());
  const hasError = view.errors.length > 0;
  renderForm(view);
  renderResults(view, isSingle && !isExercise && !store.listOf("hide").includes("results"));
  const revealed = renderExercise(screen, view, isExercise);
  renderSteps(view.steps.slice(0, revealed), isSingle && !store.listOf("hide").includes("steps"), hasError);
  renderShare(screen, isSingle && !isExercise && !hasError);
  // Last, because lettering a canvas makes the browser bring every style up to date.
  renderCharts(screen, isSingle);
  updateAddress();
}

export function startApp(): void {
  for (const start of [
    startMenus,
    startForm,
    startResults,
    startCharts,
    startExercise,
    startRuns,
    startShare,
    startHost,
  ])
    start();
  store.onChange(render);
  startAddress();
  const finish = (): void => {
    if (isFirstFrameDone) return;
    isFirstFrameDone = true;
    render();
  };
  requestAnimationFrame(() => setTimeout(finish));
  // A hidden tab or a frame out of sight gets no frames.
  setTimeout(finish, 200);
}
