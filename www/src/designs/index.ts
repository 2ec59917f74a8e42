// Choosing an exchanger. The search runs between keystrokes, and each new job replaces it.
import { caseOf, DesignSearch } from "entu-web";
import { Chart, renderLegend } from "../charts/chart.ts";
import { byId, fill, isNew, show } from "../dom.ts";
import type { DesignList } from "../generated/design-list.ts";
import { notify } from "../notices.ts";
import { renderStatus } from "../remedy.ts";
import { Slices } from "../slices.ts";
import * as store from "../store.ts";
import { isChoosing } from "./choosing.ts";
import { designItem } from "./list.ts";

/** A search begins once typing has paused this long. */
const PAUSE_MS = 120;

const slices = new Slices((share) => {
  const progress = byId<HTMLProgressElement>("designs-progress");
  show(progress, share !== undefined);
  progress.value = share ?? 0;
});
/** The last search that ended, which is kept so that the way back from a design is instant. */
let ended: { job: string; search: DesignSearch } | undefined;
let wantedJob: string | undefined;
let pause: number | undefined;
let chart: Chart | undefined;

function open(index: number): void {
  const job = store.pairs();
  store.replace(ended?.search.open(index, job) ?? job);
  const back = (): void => {
    store.replace(job);
    // After the notice has moved the focus.
    queueMicrotask(() => byId("design-list").children[index]?.querySelector("button")?.focus());
  };
  notify(
    [
      `This is design ${index + 1}, rated at the job’s flows and inlets. With area to spare, it passes more heat than the job asks.`,
    ],
    {
      label: "Back to the designs",
      run: back,
    },
  );
  byId("notices").querySelector("button")?.focus();
}

/** A list that belongs to an earlier job stays in place, dimmed, so that the page does not jump. */
function setStale(isStale: boolean): void {
  byId("designs-found").inert = isStale;
  byId("designs").setAttribute("aria-busy", String(isStale));
}

function renderList(search: DesignSearch): void {
  const list: DesignList = search.list(store.pairs());
  const mayOpen = store.listOf("lock").length === 0;
  setStale(false);
  renderStatus(byId("designs-status"), byId("designs-remedy"), list.status, list.summary);
  fill(byId("design-list"), [list.designs, mayOpen], () =>
    list.designs.map((design, index) => designItem(design, index + 1, mayOpen ? () => open(index) : undefined)),
  );
  const hasChart = list.designs.length > 0 && !store.listOf("hide").includes("charts");
  show(byId("trade-offs"), hasChart);
  if (!hasChart) return;
  chart ??= new Chart(byId("designs-chart"));
  renderLegend(byId("designs-legend"), chart.show(search.picture(store.pairs())).legend);
}

async function searchFor(job: string): Promise<void> {
  const search = new DesignSearch(store.pairs());
  if (!(await slices.run(() => search.advance())) || job !== wantedJob) return search.free();
  ended?.search.free();
  ended = { job, search };
  renderList(search);
}

export function renderDesigns(): void {
  const isShown = isChoosing() && !store.isOn("exercise") && !store.listOf("hide").includes("results");
  const job = isShown ? JSON.stringify(caseOf(store.pairs())) : undefined;
  if (isNew(byId("designs"), job ?? null)) {
    show(byId("designs"), isShown);
    clearTimeout(pause);
    slices.stop();
    wantedJob = job;
    if (job !== undefined && job !== ended?.job) {
      setStale(true);
      pause = window.setTimeout(() => searchFor(job), PAUSE_MS);
    }
  }
  if (ended && job === ended.job) renderList(ended.search);
}

export function startDesigns(): void {
  byId("save-designs-chart").addEventListener("click", () => chart?.save("designs"));
}
