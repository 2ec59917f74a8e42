// Draws everything from the state, whenever it changes.
import type { Screen } from "entu-web";
import { startAddress, updateAddress } from "./address.ts";
import { renderCharts, startCharts } from "./charts/index.ts";
import { renderDesigns, startDesigns } from "./designs/index.ts";
import { renderExercise, startExercise } from "./exercise.ts";
import { renderForm, startForm } from "./form/index.ts";
import { renderHost, startHost } from "./host.ts";
import { startMenus } from "./menus.ts";
import { renderResults, resultsOf, startResults } from "./results.ts";
import { isTableOpen, renderRuns, startRuns, tableSummary } from "./runs/index.ts";
import { renderSchematic } from "./schematic.ts";
import { renderShare, startShare } from "./share/index.ts";
import { renderSteps, stepsOf } from "./steps.ts";
import * as store from "./store.ts";

let screen: Screen | undefined;

function render(): void {
  screen?.free();
  screen = store.solve();
  const isSingle = !isTableOpen();
  const isExercise = isSingle && store.isOn("exercise");
  renderHost(screen);
  renderRuns();
  const view = resultsOf(screen);
  const hasError = view.errors.length > 0;
  renderForm(screen, isSingle ? undefined : tableSummary());
  renderSchematic(screen.schematic());
  renderDesigns();
  renderResults(view, isSingle && !isExercise && !store.listOf("hide").includes("results"));
  const hasSteps = isSingle && !store.listOf("hide").includes("steps");
  const steps = hasSteps ? stepsOf(screen) : [];
  const revealed = renderExercise(screen, steps.length, isExercise);
  renderSteps(steps.slice(0, revealed), hasSteps, hasError);
  renderShare(screen, isSingle && !isExercise && !hasError);
  // Last, because lettering a canvas makes the browser bring every style up to date.
  renderCharts(screen, isSingle);
  updateAddress();
}

export function startApp(): void {
  for (const start of [
    startForm,
    startResults,
    startCharts,
    startExercise,
    startRuns,
    startDesigns,
    startShare,
    startHost,
    startMenus,
  ])
    start();
  store.onChange(render);
  startAddress();
}
