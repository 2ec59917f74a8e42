// Native selects: one that fills a field, and those that lie unseen over the words that stand for them.
import { fill, make, setOptions, setText } from "../dom.ts";
import type { Choice, Picker, PresetList } from "../generated/form.ts";
import * as store from "../store.ts";

function optionsOf(choices: Choice[]): HTMLElement[] {
  const elements: HTMLElement[] = [];
  let holder: HTMLOptGroupElement | undefined;
  for (const { id, label, group } of choices) {
    if (group && holder?.label !== group) {
      holder = make("optgroup", { label: group });
      elements.push(holder);
    }
    const option = make("option", { value: id }, label);
    if (group) holder?.append(option);
    else elements.push(option);
  }
  return elements;
}

export class Select {
  readonly element = make("select");
  private value = "";

  constructor() {
    this.element.addEventListener("change", () => {
      const { name, value } = this.element;
      // The choice may be refused, and then nothing is drawn anew.
      this.element.value = this.value;
      store.choose(name, value);
      // A choice may move its own control.
      if (document.activeElement === document.body) document.getElementsByName(name)[0]?.focus();
    });
  }

  update({ name, value, choices, isLocked }: Picker): void {
    fill(this.element, choices, () => optionsOf(choices));
    Object.assign(this.element, { name, value, disabled: isLocked });
    this.value = value;
  }
}

/** A choice that takes no room of its own: a few words and a caret. */
export class SmallPicker {
  private readonly words = make("span", { "aria-hidden": "true" });
  readonly element = make("span", { class: "pick" }, this.words);
  private readonly select = new Select();

  constructor() {
    this.select.element.className = "over";
    this.element.append(this.select.element);
  }

  /** Without words of its own, it shows the choice, as far as its first comma. */
  update(picker: Picker, words?: string): void {
    const label = picker.choices.find(({ id }) => id === picker.value)?.label ?? "";
    setText(this.words, words ?? label.replace(/,.*/, ""));
    this.element.classList.toggle("plain", picker.isLocked);
    this.select.update(picker);
    this.select.element.setAttribute("aria-label", picker.title);
  }
}

/** Typical or standard values to start a field from. */
export class PresetPicker {
  private readonly words = make("span", { "aria-hidden": "true" });
  readonly element = make("span", { class: "pick presets" }, this.words);
  private readonly select = make("select", { class: "over" });

  constructor(private readonly key: string) {
    const { select } = this;
    this.element.append(select);
    select.addEventListener("change", () => {
      const preset = select.value && store.presets(key)[Number(select.value)];
      if (preset) store.mend(preset.changes);
      // Arrow keys step on from the last choice, so it stays while they can.
      if (document.activeElement !== select) select.value = "";
    });
    select.addEventListener("blur", () => {
      select.value = "";
    });
  }

  update({ word, title }: PresetList): void {
    setText(this.words, word);
    const labels = store.presets(this.key).map(({ label }, index): [string, string] => [String(index), label]);
    setOptions(this.select, [["", `${title}…`], ...labels], this.select.value);
    this.select.setAttribute("aria-label", title);
  }
}
