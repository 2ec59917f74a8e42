// The form: draws what has changed, and reports what the person does.
import type { Screen } from "entu-web";
import { byId, setText } from "../dom.ts";
import type { Field, Layout } from "../generated/form.ts";
import type { RunsSummary } from "../generated/runs.ts";
import * as store from "../store.ts";
import { usesDecimalComma } from "../wasm.ts";
import { DrawnField } from "./field.ts";
import { DrawnSection } from "./section.ts";

const fields = new Map<string, Field>();
/** Each is made when it first comes into sight and then kept, so that it holds its focus. */
const drawn = new Map<string, DrawnField>();
const sections = new Map<string, DrawnSection>();
let shown: Layout | undefined;

const idOf = ({ name, control }: Field): string => `${control.is} ${name}`;

function fieldOf(name: string): HTMLElement {
  const field = fields.get(name) as Field;
  const element = drawn.get(idOf(field)) ?? DrawnField.for(field);
  drawn.set(idOf(field), element);
  element.update(field);
  return element.element;
}

function checkRadio(name: string, value: string, isFixed: boolean): void {
  for (const radio of document.querySelectorAll<HTMLInputElement>(`input[name=${name}]`)) {
    radio.checked = radio.value === value;
    radio.disabled = isFixed && !radio.checked;
  }
}

function checkRadios(): void {
  if (!shown) return;
  checkRadio("mode", shown.mode, shown.isModeFixed);
  checkRadio("units", shown.units, false);
}

function drawLayout(layout: Layout): void {
  shown = layout;
  checkRadios();
  setText(byId("mode-caption"), layout.caption);
  for (const section of layout.sections) {
    const element = sections.get(section.id) ?? new DrawnSection(fieldOf);
    sections.set(section.id, element);
    element.update(section);
  }
}

export function renderForm(screen: Screen, table: RunsSummary | undefined): void {
  const fault = table?.fault;
  const missing =
    fault?.code === "missing" && fault.field ? ([fault.field, fault.message] as [string, string]) : undefined;
  const update = store.formUpdate(
    screen,
    table?.replaced.filter((key) => key !== "arrangement"),
    missing,
  );
  for (const field of update.fields) fields.set(field.name, field);
  if (update.layout) drawLayout(update.layout);
  else for (const field of update.fields) drawn.get(idOf(field))?.update(field);
}

export function startForm(): void {
  const form = byId<HTMLFormElement>("form");
  form.addEventListener("submit", (event) => event.preventDefault());
  byId("modes").addEventListener("change", ({ target }) => {
    store.choose("mode", (target as HTMLInputElement).value);
    // The change may have been refused.
    checkRadios();
  });
  byId("units").addEventListener("change", ({ target }) =>
    store.change([["units", (target as HTMLInputElement).value]]),
  );
  form.addEventListener("focusin", ({ target }) =>
    setText(byId("hint"), fields.get((target as HTMLInputElement).name)?.hint ?? ""),
  );
  form.addEventListener("focusin", usesDecimalComma, { once: true });
  form.addEventListener("focusout", () => setText(byId("hint"), ""));
}
