// The controls of the What if tab.
import { byId, setOptions, setText } from "../dom.ts";
import * as store from "../store.ts";
import type { Panel, Sweep } from "../wasm.ts";
import { renderOption, tidyOnLeaving } from "./option-field.ts";

const ENDS = ["from", "to"];
const SLIDER_STEPS = 200;

let sweep: Sweep | null = null;

export function renderWhatIf(panel: Panel): void {
  sweep = panel.sweep;
  const slider = byId<HTMLInputElement>("slider");
  slider.disabled = !sweep?.slider || store.isLocked(sweep.vary);
  const { inputs = [], results = [], vary = "", watch = "", ends = [], unit = "" } = sweep ?? {};
  setOptions(byId("vary"), inputs, vary);
  setOptions(byId("watch"), results, watch);
  ENDS.forEach((name, index) => {
    renderOption(name, ends[index] ?? "", panel);
    setText(byId(`${name}-unit`), unit);
  });
  const [from, to, present] = sweep?.slider ?? [0, 1, 0];
  slider.valueAsNumber = Math.round((SLIDER_STEPS * (present - from)) / (to - from));
  slider.setAttribute("aria-valuetext", `${Number(present.toPrecision(6))} ${unit}`);
}

/** The first range is set about the present value. It is stored before that moves, or it would move along. */
function pinnedRange({ vary, watch, ends }: Sweep): store.Changes {
  if (store.get("vary") === vary && ENDS.every(store.has)) return [];
  return [
    ["vary", vary],
    ["watch", watch],
    ...ENDS.flatMap((name, index) => store.typed(name, ends[index] ?? "", vary).changes),
  ];
}

export function startWhatIf(): void {
  const [vary, watch] = [byId<HTMLSelectElement>("vary"), byId<HTMLSelectElement>("watch")];
  const slider = byId<HTMLInputElement>("slider");
  slider.max = String(SLIDER_STEPS);
  vary.addEventListener("change", () =>
    store.change([
      ["vary", vary.value],
      ["from", undefined],
      ["to", undefined],
    ]),
  );
  watch.addEventListener("change", () => store.change([["watch", watch.value]]));
  for (const name of ENDS) {
    const input = byId<HTMLInputElement>(name);
    tidyOnLeaving(input);
    input.addEventListener("input", () => {
      if (sweep) store.change([...pinnedRange(sweep), ...store.typed(name, input.value, sweep.vary).changes]);
    });
  }
  slider.addEventListener("input", () => {
    if (!sweep?.slider) return;
    const [from, to] = sweep.slider;
    const decimals = Math.min(20, Math.max(0, Math.ceil(-Math.log10((to - from) / SLIDER_STEPS))));
    const value = Number((from + ((to - from) * slider.valueAsNumber) / SLIDER_STEPS).toFixed(decimals));
    store.change([...pinnedRange(sweep), ...store.typed(sweep.vary, String(value)).changes]);
  });
}
