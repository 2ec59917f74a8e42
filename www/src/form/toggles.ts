// The links under the exchanger that unfold other ways to state it.
import { button, byId, fill, make, setOptions } from "../dom.ts";
import { isOpening } from "../opening.ts";
import * as store from "../store.ts";
import { typicalValues } from "../wasm.ts";
import type { Layout } from "./layout.ts";
import { FINDS, SIDES } from "./problems.ts";
import { reshape } from "./reshape.ts";

const TYPICAL = [
  ["Typical U", "u"],
  ["Typical hot fouling", "wall.hotFouling"],
  ["Typical cold fouling", "wall.coldFouling"],
] as const;

type Toggle = [label: string, patch: Partial<Layout>];

function sizeToggles({ mode, size }: Layout): Toggle[] {
  const [ua, uAndArea] = mode === "measured" ? ["clean UA", "the area"] : ["UA", "U and area"];
  if (mode !== "design") {
    if (size === "ua") return [[`Give ${uAndArea} instead`, { size: "area" }]];
    const tubes: Toggle =
      size === "area" ? ["Tubes", { size: "tube.length" }] : ["Give the area instead", { size: "area" }];
    return [[`Give ${ua} instead`, { size: "ua" }], tubes];
  }
  if (!size.startsWith("tube.")) return [["Margin and tubes", { size: "tube.length" }]];
  const other: Toggle =
    size === "tube.length"
      ? ["Find the length instead", { size: "tube.count" }]
      : ["Find the count instead", { size: "tube.length" }];
  return [["No margin or tubes", { size: "area" }], other];
}

function togglesOf(layout: Layout): Toggle[] {
  const { mode, size, wall, hasTolerances } = layout;
  const toggles = sizeToggles(layout);
  if (mode === "measured" && layout.find?.id !== "table") {
    toggles.push([hasTolerances ? "No tolerances" : "Instrument tolerances", { hasTolerances: !hasTolerances }]);
    toggles.push(["Paste or open a table of runs", { find: FINDS.find(({ id }) => id === "table") }]);
  } else if (mode !== "measured" && size !== "ua") {
    const shape: Toggle = wall === "flat" ? ["Tube wall", { wall: "tube" }] : ["Flat wall", { wall: "flat" }];
    const built: Toggle[] = [["Give U instead", { wall: "none" }], shape];
    toggles.splice(
      1,
      0,
      ...(wall === "none" ? [["Build U from films and fouling", { wall: "flat" }] satisfies Toggle] : built),
    );
  }
  for (const side of SIDES.filter((one) => store.get(`${one}.fluid`) === "steam")) {
    const byPressure = layout[side].by === "pressure";
    if (!byPressure && !store.has(`${side}.inlet`)) continue;
    const stream = { changesPhase: true, by: byPressure ? "fluid" : "pressure" };
    toggles.push([`Give the ${side} steam’s ${byPressure ? "temperature" : "pressure"}`, { [side]: stream }]);
  }
  return toggles;
}

function typicalPicker(label: string, key: string): HTMLElement {
  const services = typicalValues(store.pairs(), key);
  const select = make("select", { class: "over", "aria-label": label });
  setOptions(
    select,
    [["", "Choose a service…"], ...services.map(([service], index): [string, string] => [String(index), service])],
    "",
  );
  select.addEventListener("change", () => {
    const value = select.value && services[Number(select.value)]?.[1];
    if (value) store.change([[key, value]]);
    // Arrow keys step on from the last choice, so it stays while they can.
    if (document.activeElement !== select) select.value = "";
  });
  select.addEventListener("blur", () => {
    select.value = "";
  });
  return select;
}

export function renderToggles(layout: Layout): void {
  const holder = byId("toggles");
  const isFixed = store.listOf("lock").length > 0 || store.isOn("exercise");
  const typical = TYPICAL.filter(([, key]) => store.has(key) && !store.isLocked(key));
  const toggles = isFixed ? [] : togglesOf(layout);
  const unfold = (patch: Partial<Layout>, index: number): void => {
    reshape(patch);
    // The button that had the focus is gone.
    (holder.querySelectorAll("button")[index] ?? holder.querySelector("button"))?.focus();
  };
  fill(holder, [toggles, typical, store.get("units"), isOpening()], () => [
    ...toggles.map(([label, patch], index) => button(label, () => unfold(patch, index), { class: "toggle" })),
    ...typical.map(([label, key]) =>
      make(
        "span",
        { class: "toggle" },
        make("span", { "aria-hidden": "true" }, label),
        isOpening() ? "" : typicalPicker(label, key),
      ),
    ),
  ]);
}
