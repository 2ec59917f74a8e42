// The form: a field for each key of the state, in its place.
import type { Side } from "../api/types.ts";
import { arrange, byId, isNew, make, setText, show } from "../dom.ts";
import * as store from "../store.ts";
import {
  caseKeys,
  type FieldSpec,
  type FieldValue,
  type Pairs,
  specOf,
  startingOptions,
  usesDecimalComma,
  type View,
} from "../wasm.ts";
import { ChoiceField, hasAside, NumberField, type Remarks } from "./field.ts";
import { findsOf, type Layout, targetsOf } from "./layout.ts";
import { FINDS, SIDES } from "./problems.ts";
import {
  chooseArrangement,
  chooseFluid,
  chooseMode,
  chooseOption,
  currentLayout,
  OPTION_KEYS,
  PHASE_CHANGES,
  reshape,
} from "./reshape.ts";
import { renderSchematic } from "./schematic.ts";
import { renderToggles } from "./toggles.ts";

const CAPTIONS: Record<string, string> = {
  performance: "You know the exchanger. Find what it does.",
  design: "You know the job. Find the exchanger that does it.",
  measured: "You have readings. Find U, and how fouled it is.",
};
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

const numberFields = new Map<string, NumberField>();
const standIns = new Map<string, HTMLElement>();
const choiceFields = new Map<string, ChoiceField>();

/** The fields of one rendering. They are made when first needed, and kept. */
class Fields {
  constructor(private readonly view: View) {}

  private remarks(key: string): Remarks {
    return {
      error: this.view.errors.find(({ field }) => field === key)?.message,
      warning: this.view.warnings.find(({ field, suggestion }) => field === key && suggestion),
    };
  }

  isShown(key: string): boolean {
    return this.view.fields.some((field) => field.key === key);
  }

  number(key: string, label?: string): HTMLElement {
    const spec = specOf(key);
    const field = numberFields.get(key) ?? new NumberField(spec);
    numberFields.set(key, field);
    field.relabel(label ?? spec.label);
    field.update(this.view.fields.find((value) => value.key === key) ?? { key, text: "", unit: "" }, this.remarks(key));
    return field.element;
  }

  choice(
    spec: FieldSpec,
    choices: Pairs,
    value: string,
    onChoose: (value: string) => void,
    isFixed?: boolean,
  ): HTMLElement {
    const field = choiceFields.get(spec.key) ?? new ChoiceField(spec, onChoose);
    choiceFields.set(spec.key, field);
    field.update(choices, value, this.remarks(spec.key), isFixed);
    return field.element;
  }

  option(key: string, unstated: string): HTMLElement {
    const spec = specOf(key);
    const counts = this.view.options.find(([option]) => option === key)?.[1];
    const choices = counts?.map((count): [string, string] => [count, count]) ?? spec.choices;
    return this.choice(spec, choices, store.get(key) || unstated, (value) => chooseOption(key, value));
  }
}

function setupFields(fields: Fields, layout: Layout): HTMLElement[] {
  const isFixed = store.isLocked("mode") || store.isOn("exercise");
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
      isFixed,
    ),
  ];
  const starting = new Map(startingOptions(arrangement));
  if (layout.wall === "tube") starting.set("tubeSide", "hot");
  for (const key of OPTION_KEYS.filter((option) => starting.has(option) || fields.isShown(option))) {
    // An option that the core asks for has no default to show.
    elements.push(fields.option(key, fields.isShown(key) ? "" : (starting.get(key) ?? "")));
  }
  return elements;
}

function goalFields(fields: Fields, layout: Layout): HTMLElement[] {
  const targets: Pairs = targetsOf(layout).map((key) => [key, specOf(key).name]);
  const isFixed = store.isLocked("mode") || store.isOn("exercise");
  const elements = layout.target
    ? [fields.choice(TARGET, targets, layout.target, (target) => reshape({ target }), isFixed)]
    : [];
  if (layout.target?.endsWith(".outlet")) elements.push(fields.number(layout.target, specOf(layout.target).name));
  elements.push(...GOAL_KEYS.filter((key) => fields.isShown(key)).map((key) => fields.number(key)));
  const isOneSided = /shell|plate|bank|hot|cold/.test(store.get("arrangement") ?? "");
  if (fields.isShown("minSide") || (fields.isShown("cr") && isOneSided)) elements.push(fields.option("minSide", "hot"));
  return elements;
}

/** Keeps a stream's rows level with the other's where it has no field. */
function standIn(key: string, isSought: boolean): HTMLElement {
  const element = standIns.get(key) ?? make("div", { class: "stand-in" });
  standIns.set(key, element);
  setText(element, isSought ? `${specOf(key).label}: to be found` : "");
  return element;
}

function streamFields(fields: Fields, layout: Layout, side: Side): HTMLElement[] {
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

function exchangerFields(fields: Fields, layout: Layout): HTMLElement[] {
  const isOwn = (key: string): boolean =>
    !/^(hot|cold)\./.test(key) &&
    !OPTION_KEYS.includes(key) &&
    !GOAL_KEYS.includes(key) &&
    specOf(key).choices.length === 0;
  const elements = caseKeys()
    .filter((key) => fields.isShown(key) && isOwn(key))
    .map((key) => fields.number(key));
  const hasTwoDuties = layout.find?.id === "both-flows" || layout.find?.id === "table";
  return hasTwoDuties || fields.isShown("dutyFrom") ? [...elements, fields.option("dutyFrom", "mean")] : elements;
}

function checkRadio(name: string, value: string, isFixed: boolean): void {
  for (const radio of document.querySelectorAll<HTMLInputElement>(`input[name=${name}]`)) {
    radio.checked = radio.value === value;
    radio.disabled = isFixed && !radio.checked;
  }
}

export function renderForm(view: View): void {
  // Most keystrokes change nothing here but the field that already shows them.
  const isTyped = ({ key }: FieldValue): boolean => numberFields.get(key)?.isTyping ?? false;
  const shown = view.fields.map((field) => (isTyped(field) ? { ...field, text: "" } : field));
  const settings = [store.get("lock"), store.get("exercise"), store.get("hide"), store.has("table"), hasAside()];
  const hasChanged = isNew(byId("form"), [
    shown,
    settings,
    view.errors,
    view.warnings.filter(({ suggestion }) => suggestion),
    view.schematic,
  ]);
  if (!hasChanged && !hasAside() && view.fields.some(isTyped)) return;
  const [fields, layout] = [new Fields(view), currentLayout()];
  checkRadio("mode", layout.mode, store.isLocked("mode") || store.isOn("exercise"));
  checkRadio("units", store.get("units") ?? "si", false);
  setText(byId("mode-caption"), CAPTIONS[layout.mode] ?? "");
  arrange(byId("setup-fields"), setupFields(fields, layout));
  renderSchematic(view.schematic);

  const goal = goalFields(fields, layout);
  const hasStreams = view.fields.some(({ key }) => /^(hot|cold)\./.test(key));
  const exchanger = exchangerFields(fields, layout);
  arrange(byId("goal-fields"), goal);
  show(byId("goal"), goal.length > 0);
  setText(byId("goal-title"), layout.target ? "The job" : "Given");
  for (const side of SIDES) arrange(byId(`${side}-fields`), hasStreams ? streamFields(fields, layout, side) : []);
  show(byId("streams"), hasStreams);
  arrange(byId("exchanger-fields"), exchanger);
  show(byId("exchanger"), hasStreams || exchanger.length > 0);
  renderToggles(layout);
}

export function startForm(): void {
  const form = byId<HTMLFormElement>("form");
  form.addEventListener("submit", (event) => event.preventDefault());
  byId("modes").addEventListener("change", ({ target }) => chooseMode((target as HTMLInputElement).value));
  byId("units").addEventListener("change", ({ target }) =>
    store.change([["units", (target as HTMLInputElement).value]]),
  );
  form.addEventListener("focusin", ({ target }) => setText(byId("hint"), (target as HTMLElement).dataset.hint ?? ""));
  form.addEventListener("focusin", usesDecimalComma, { once: true });
  form.addEventListener("focusout", () => setText(byId("hint"), ""));
}
