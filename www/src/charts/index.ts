// The tabs of pictures. Only the open one is computed and drawn.
import type { Screen } from "entu-web";
import { byId, fill, isNew, make, SUBSCRIPTS, setText, show, withSubscripts } from "../dom.ts";
import * as store from "../store.ts";
import type { Curve } from "../wasm.ts";
import { Chart, swatch } from "./chart.ts";
import { renderCompare, startCompare } from "./compare.ts";
import { renderNumberOption, startNumberOption } from "./option-field.ts";
import { renderWhatIf, startWhatIf } from "./what-if.ts";

let chart: Chart;
let openTab = "";

const tabButtons = (): HTMLElement[] => [...byId("tabs").querySelectorAll<HTMLElement>("[role=tab]")];
const nameOf = (tab: HTMLElement): string => tab.id.replace("tab-", "");

function renderTabs(offered: string[]): void {
  for (const tab of tabButtons()) {
    show(tab, offered.includes(nameOf(tab)));
    tab.setAttribute("aria-selected", String(nameOf(tab) === openTab));
    tab.tabIndex = nameOf(tab) === openTab ? 0 : -1;
  }
  byId("panel").setAttribute("aria-labelledby", `tab-${openTab}`);
  for (const part of byId("panel").querySelectorAll<HTMLElement>("[data-tab]"))
    show(part, part.dataset.tab === openTab);
}

/** A label ends with its number, if it has one, and a keystroke seldom changes more than that. */
function renderLegend(curves: Curve[]): void {
  const holder = byId("legend");
  const shapes = curves.map((curve) => ({ ...curve, label: curve.label.replace(/= .*/, "") }));
  fill(holder, shapes, () => curves.map((curve) => make("span", {}, swatch(curve), ...withSubscripts(curve.label))));
  curves.forEach(({ label }, index) => {
    const end = holder.children[index]?.lastChild;
    const text = label.split(SUBSCRIPTS).at(-1) ?? "";
    if (end && end.nodeValue !== text) end.nodeValue = text;
  });
}

export function renderCharts(screen: Screen, isShown: boolean): void {
  const [hidden, isExercise] = [store.listOf("hide"), store.isOn("exercise")];
  // Every other picture would give an exercise's answer away.
  const isOffered = (name: string): boolean => !hidden.includes(name) && (!isExercise || name === "ntu");
  const offered = tabButtons().map(nameOf).filter(isOffered);
  openTab = offered.find((name) => name === store.get("tab")) ?? offered[0] ?? "";
  const isDrawn = isShown && openTab !== "" && !hidden.includes("charts");
  show(byId("charts"), isDrawn);
  if (!isDrawn) return;
  if (isNew(byId("tabs"), [offered, openTab])) renderTabs(offered);

  const panel = chart.show(screen.picture(openTab, isExercise));
  // The reference curve's entry holds its field, and Compare's table is its own legend.
  const legend = panel.legend.filter(({ ink }) => ink !== "reference" && openTab !== "compare");
  renderLegend(legend);
  setText(byId("chart-note"), panel.note);
  setText(byId("chart-fault"), panel.faults.map(([, message]) => message).join(" "));
  if (openTab === "compare") renderCompare(panel);
  if (openTab === "what-if") renderWhatIf(panel);
  renderNumberOption("referenceCr", panel);
  byId<HTMLInputElement>("family").checked = store.isOn("family");
}

export function startCharts(): void {
  chart = new Chart(byId("chart"));
  const open = (tab: HTMLElement | undefined): void => {
    if (!tab) return;
    store.change([["tab", nameOf(tab) === "ntu" ? undefined : nameOf(tab)]]);
    tab.focus();
  };
  for (const tab of tabButtons()) {
    tab.addEventListener("click", () => open(tab));
    tab.addEventListener("keydown", (event) => {
      const tabs = tabButtons().filter(({ hidden }) => !hidden);
      const next = { ArrowRight: tabs.indexOf(tab) + 1, ArrowLeft: tabs.indexOf(tab) - 1, Home: 0, End: -1 }[event.key];
      if (next === undefined) return;
      event.preventDefault();
      open(tabs.at(next % tabs.length));
    });
  }
  const family = byId<HTMLInputElement>("family");
  family.addEventListener("change", () => store.change([["family", family.checked ? "1" : undefined]]));
  byId("save-chart").addEventListener("click", () => chart.save(openTab));
  startNumberOption("referenceCr", "cr");
  startCompare();
  startWhatIf();
}
