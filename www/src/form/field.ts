// One labelled control, with its message.
import { switchUnit } from "entu-web";
import type { Warning } from "../api/types.ts";
import { button, fill, isNew, make, setOptions, setText, withSubscripts } from "../dom.ts";
import * as store from "../store.ts";
import type { Edit, FieldSpec, FieldValue, Pairs } from "../wasm.ts";
import { UnitPicker } from "./unit-picker.ts";

/** Long enough for the click that took the focus away to land before the message moves anything. */
const SETTLE_MS = 300;

export interface Remarks {
  error?: string;
  warning?: Warning;
}

/** A remark on the latest edit, which lasts until the state changes again. */
let aside: { key: string; link: string; text: string; fix?: [label: string, changes: Pairs] } | undefined;

export const hasAside = (): boolean => aside !== undefined;

function apply(key: string, changes: Pairs, text: string, fix?: [string, Pairs]): void {
  aside = text ? { key, link: "", text, fix } : undefined;
  store.change(changes);
}

abstract class Field<Control extends HTMLInputElement | HTMLSelectElement> {
  readonly element: HTMLElement;
  protected readonly label: HTMLLabelElement;
  protected readonly box = make("div", { class: "control" });
  private readonly message: HTMLElement;

  constructor(
    protected readonly spec: FieldSpec,
    protected readonly control: Control,
  ) {
    const id = `field-${spec.key}`;
    Object.assign(control, { id, name: spec.key });
    control.setAttribute("aria-describedby", `${id}-message ${id}-hint`);
    control.dataset.hint = spec.hint;
    this.label = make("label", { for: id });
    this.message = make("p", { id: `${id}-message`, class: "message" });
    this.box.append(control);
    const hint = make("span", { id: `${id}-hint`, hidden: "" }, spec.hint);
    this.element = make("div", { class: "field" }, this.label, this.box, this.message, hint);
    this.relabel(spec.label);
  }

  /** The stream's name is read out with the label; sighted users have it in the heading above. */
  relabel(text: string): void {
    const side = text !== this.spec.name && /^(hot|cold)\./.test(this.spec.key) && this.spec.name.split(" ")[0];
    fill(this.label, text, () => [
      ...(side ? [make("span", { class: "unseen" }, `${side} `)] : []),
      ...withSubscripts(text),
    ]);
  }

  protected remark({ error, warning }: Remarks): void {
    const { key } = this.spec;
    if (aside?.key === key) aside.link ||= store.link();
    const own = aside?.key === key && aside.link === store.link() ? aside : undefined;
    const text = [own?.text, error ?? warning?.message].filter(Boolean).join(" ");
    const suggestion = store.isLocked(key) ? undefined : warning?.suggestion;
    const fix =
      own?.fix ?? (suggestion ? ([`Use ${suggestion}`, store.typed(key, suggestion).changes] as const) : undefined);
    const mend = (changes: Pairs): void => {
      store.typedByHand.set(key, changes[0]?.[1]);
      store.change(changes);
      this.control.focus();
    };
    fill(this.message, [text, fix], () =>
      text ? [text, ...(fix ? [" ", button(fix[0], () => mend(fix[1]))] : [])] : [],
    );
    this.message.dataset.kind = error ? "error" : warning ? "warning" : "note";
    this.control.setAttribute("aria-invalid", String(error !== undefined));
  }
}

export class NumberField extends Field<HTMLInputElement> {
  private readonly symbol = make("span", { "aria-hidden": "true" });
  private readonly picker: UnitPicker | undefined;
  /** What the text being typed was stored as. Until it is committed, it is not tidied under the user's hands. */
  private draft: string | undefined;
  isTyping = false;

  constructor(spec: FieldSpec) {
    // A phone's decimal keypad has no minus sign.
    const keypad = spec.mayBeNegative ? "text" : "decimal";
    super(
      spec,
      make("input", { type: "text", inputmode: keypad, autocomplete: "off", spellcheck: "false", maxlength: "200" }),
    );
    if (spec.isOptional) this.control.placeholder = "optional";
    if (spec.units.length > 1) {
      const holder = this.box.appendChild(make("span", { class: "unit" }, this.symbol));
      this.picker = new UnitPicker(
        holder,
        () => spec.units,
        (unit) => this.pickUnit(unit),
      );
    }
    this.control.addEventListener("input", () => this.type());
    this.control.addEventListener("change", () => {
      this.draft = undefined;
      // Not at once: this also fires while a drawing takes the field away.
      setTimeout(() => store.change([]));
    });
    this.control.addEventListener("blur", () => {
      setTimeout(() => this.element.classList.toggle("typing", document.activeElement === this.control), SETTLE_MS);
    });
  }

  private type(): void {
    const { changes, note } = store.typed(this.spec.key, this.control.value);
    // A message already in the flow stays there, and a new one floats, so that typing moves nothing.
    if (!this.element.querySelector(".message")?.hasChildNodes()) this.element.classList.add("typing");
    this.isTyping = true;
    this.draft = changes[0]?.[1];
    store.typedByHand.set(this.spec.key, this.draft);
    apply(this.spec.key, changes, note);
    this.isTyping = false;
  }

  /** The value is converted. Someone who typed a number first and chose its unit after can keep the number. */
  private pickUnit(unit: string): void {
    const { key } = this.spec;
    const [number, edit]: [string, Edit] = [this.control.value, switchUnit(store.pairs(), key, unit)];
    store.change(edit.changes);
    if (this.control.value === number || store.isLocked(key)) return;
    apply(key, [], "Converted.", [`Keep ${number} ${unit}`, store.typed(key, `${number} ${unit}`).changes]);
  }

  update({ text, unit }: FieldValue, remarks: Remarks): void {
    const isNewUnit = isNew(this.symbol, unit) && !this.isTyping;
    if (isNewUnit || this.draft !== store.get(this.spec.key)) this.draft = undefined;
    if (this.draft === undefined && this.control.value !== text) this.control.value = text;
    this.control.readOnly = store.isLocked(this.spec.key);
    setText(this.symbol, unit || "0–1");
    this.picker?.update(unit, this.spec.name);
    this.remark(remarks);
  }
}

export class ChoiceField extends Field<HTMLSelectElement> {
  constructor(spec: FieldSpec, onChoose: (value: string) => void) {
    super(spec, make("select"));
    this.control.addEventListener("change", () => onChoose(this.control.value));
  }

  /** A value that is not a choice, from a link, is shown as it is rather than swapped for one that is. */
  update(choices: Pairs, value: string, remarks: Remarks, isFixed = store.isLocked(this.spec.key)): void {
    const isKnown = choices.some(([id]) => id === value);
    setOptions(this.control, isKnown ? choices : [[value, value.slice(0, 30) || "Choose…"], ...choices], value);
    this.control.disabled = isFixed;
    this.remark(remarks);
  }
}
