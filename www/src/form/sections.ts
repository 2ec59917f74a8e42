// Which fields each part of the form holds.
import type { Side } from "../api/types.ts";
import { make, setText } from "../dom.ts";
import * as store from "../store.ts";
import { caseKeys, type FieldSpec, optionKeys, type Pairs, specOf, startingOptions } from "../wasm.ts";
import type { FieldSet } from "./field-set.ts";
import { findsOf, hasTwoDuties, type Layout, targetsOf } from "./layout.ts";
import { FINDS, SIDES } from "./problems.ts";
import { chooseArrangement, chooseFluid, currentLayout, PHASE_CHANGES, reshape } from "./reshape.ts";

/** The rows of the two streams, which stand side by side. */
const STREAM_ROWS = [["flow", "capacityRate"], ["cp", "latentHeat"], ["density"], ["inlet", "pressure"], ["outlet"]];
const GOAL_KEYS = ["ntu", "effectiveness", "cr", "duty", "approach"];

const ownSpec = (key: string, label: string, hint: string): FieldSpec => ({
  key,
  label,
  name: label,
  hint,
  units: [],
  choices: [],
});
const FIND = ownSpec("find", "Find", "What is unknown. The form asks only for what that needs.");
const TARGET = ownSpec("target", "Target", "What the exchanger must achieve.");

const standIns = new Map<string, HTMLElement>();

export const isProblemFixed = (): boolean => store.isLocked("mode") || store.isOn("exercise");

export function setupFields(fields: FieldSet, layout: Layout): HTMLElement[] {
  const phaseChange = PHASE_CHANGES.find(({ sides }) =>
    SIDES.every((side) => sides.includes(side) === layout[side].changesPhase),
  );
  const arrangement = store.get("arrangement") ?? "";
  const picker = specOf("arrangement");
  const arrangements = [...picker.choices, ...PHASE_CHANGES.map(({ id, label }): [string, string] => [id, label])];
  const finds: Pairs = findsOf(layout).map(({ id, label }) => [id, label]);
  const chooseFind = (id: string): void =>
    reshape({ find: FINDS.find((find) => find.id === id && find.mode === currentLayout().mode) });
  const elements = [
    fields.choice(picker, arrangements, phaseChange?.id ?? arrangement, chooseArrangement),
    fields.choice(
      FIND,
      layout.find ? finds : [["", "What the link leaves out"], ...finds],
      layout.find?.id ?? "",
      chooseFind,
      isProblemFixed(),
    ),
  ];
  const starting = new Map(startingOptions(arrangement));
  if (layout.wall === "tube") starting.set("tubeSide", "hot");
  for (const key of optionKeys().filter((option) => starting.has(option) || fields.isShown(option))) {
    // An option that the core asks for has no default to show.
    elements.push(fields.option(key, fields.isShown(key) ? "" : (starting.get(key) ?? "")));
  }
  return elements;
}

export function goalFields(fields: FieldSet, layout: Layout): HTMLElement[] {
  const targets: Pairs = targetsOf(layout).map((key) => [key, specOf(key).name]);
  const elements = layout.target
    ? [fields.choice(TARGET, targets, layout.target, (target) => reshape({ target }), isProblemFixed())]
    : [];
  if (layout.target?.endsWith(".outlet")) elements.push(fields.number(layout.target, specOf(layout.target).name));
  elements.push(...GOAL_KEYS.filter((key) => fields.isShown(key)).map((key) => fields.number(key)));
  if (fields.isShown("minSide") || fields.view.needsMinSide) elements.push(fields.option("minSide", "hot"));
  return elements;
}

/** Keeps a stream's rows level with the other's where it has no field. */
function standIn(key: string, isSought: boolean): HTMLElement {
  const element = standIns.get(key) ?? make("div", { class: "stand-in" });
  standIns.set(key, element);
  setText(element, isSought ? `${specOf(key).label}: to be found` : "");
  return element;
}

export function streamFields(fields: FieldSet, layout: Layout, side: Side): HTMLElement[] {
  const { changesPhase, by } = layout[side];
  const spec = specOf(`${side}.fluid`);
  const named = spec.choices.filter(([id]) => !changesPhase || id === "steam");
  const fluids: Pairs = [
    ["", "Custom"],
    ...named,
    ...(changesPhase ? [] : ([["capacityRate", "Custom, by capacity rate"]] as Pairs)),
  ];
  const fluid = by === "capacityRate" ? by : (store.get(spec.key) ?? "");
  const labelOf = (key: string): string | undefined =>
    changesPhase && key.endsWith(".inlet") ? `${side === "hot" ? "Condenses" : "Boils"} at` : undefined;
  const keysOf = (stream: Side, row: string[]): string[] =>
    row.map((part) => `${stream}.${part}`).filter((key) => fields.isShown(key) && key !== layout.target);
  const rows = STREAM_ROWS.flatMap((row) => {
    const [own, first] = [keysOf(side, row), `${side}.${row[0]}`];
    if (own.length > 0) return own.map((key) => fields.number(key, labelOf(key)));
    if (SIDES.every((stream) => keysOf(stream, row).length === 0)) return [];
    const isSought = /flow|inlet|outlet/.test(first) && !changesPhase && first !== layout.target && !store.has("table");
    return [standIn(first, isSought)];
  });
  return [fields.choice(spec, fluids, fluid, (choice) => chooseFluid(side, choice)), ...rows];
}

export function exchangerFields(fields: FieldSet, layout: Layout): HTMLElement[] {
  const isOwn = (key: string): boolean =>
    !/^(hot|cold)\./.test(key) &&
    !optionKeys().includes(key) &&
    !GOAL_KEYS.includes(key) &&
    specOf(key).choices.length === 0;
  const elements = caseKeys()
    .filter((key) => fields.isShown(key) && isOwn(key))
    .map((key) => fields.number(key));
  return hasTwoDuties(layout) || fields.isShown("dutyFrom")
    ? [...elements, fields.option("dutyFrom", "mean")]
    : elements;
}
