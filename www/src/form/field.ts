// One labelled control, with its message.
import { arrange, button, fill, isNew, make, setText, withSubscripts } from "../dom.ts";
import type { Field, Message, NumberControl } from "../generated/form.ts";
import * as store from "../store.ts";
import { PresetPicker, Select, SmallPicker } from "./picker.ts";
import { UnitPicker } from "./unit-picker.ts";

/** Long enough for the click that took the focus away to land before the message moves anything. */
const SETTLE_MS = 300;
/** A longer unit may break after its slash, to leave room for the number on a phone. */
const LONG_UNIT = 8;
/** With a word joiner, so that it stays on one line. */
const FRACTION = "0–\u20601";

export abstract class DrawnField {
  readonly element: HTMLElement;
  protected readonly label: HTMLLabelElement;
  protected readonly head: HTMLElement;
  protected readonly box = make("div", { class: "control" });
  protected readonly message: HTMLElement;
  private readonly hint: HTMLElement;

  constructor(
    protected readonly name: string,
    private readonly control: HTMLElement,
  ) {
    const id = `field-${name}`;
    Object.assign(control, { id, name });
    control.setAttribute("aria-describedby", `${id}-message ${id}-hint`);
    this.label = make("label", { for: id });
    this.head = make("div", { class: "head" }, this.label);
    this.message = make("p", { id: `${id}-message`, class: "message" });
    this.hint = make("span", { id: `${id}-hint`, hidden: "" });
    this.box.append(control);
    this.element = make("div", { class: "field" }, this.head, this.box, this.message, this.hint);
  }

  static for({ name, control }: Field): DrawnField {
    return control.is === "number" ? new NumberField(name) : new ChoiceField(name, new Select());
  }

  update({ label, under, hint, message }: Field): void {
    fill(this.label, [label, under], () => [
      ...(under ? [make("span", { class: "unseen" }, under === "hot" ? "Hot " : "Cold ")] : []),
      ...withSubscripts(label),
    ]);
    setText(this.hint, hint);
    if (isNew(this.message, message)) this.say(message);
  }

  private say(message: Message | null): void {
    const fix = message?.fix;
    const mend = (): void => {
      store.mend(fix?.changes ?? []);
      this.control.focus();
    };
    this.message.replaceChildren(...(message ? [message.text] : []), ...(fix ? [" ", button(fix.label, mend)] : []));
    this.message.dataset.kind = message?.tone ?? "note";
    this.control.setAttribute("aria-invalid", String(message?.tone === "error"));
  }
}

class ChoiceField extends DrawnField {
  constructor(
    name: string,
    private readonly select: Select,
  ) {
    super(name, select.element);
  }

  override update(field: Field): void {
    super.update(field);
    if (field.control.is === "choice") this.select.update(field.control);
  }
}

class NumberField extends DrawnField {
  private readonly input: HTMLInputElement;
  private readonly symbol = make("span", { "aria-hidden": "true" });
  private readonly unit = make("span", { class: "unit" }, this.symbol);
  private unitPicker: UnitPicker | undefined;
  private ways: SmallPicker | undefined;
  private presets: PresetPicker | undefined;
  private shown: NumberControl | undefined;
  /** What is being typed is not tidied under the user's hands. */
  private isTyping = false;

  constructor(name: string) {
    const input = make("input", { type: "text", autocomplete: "off", spellcheck: "false", maxlength: "200" });
    super(name, input);
    this.input = input;
    input.addEventListener("input", () => this.type());
    input.addEventListener("change", () => this.showText());
    input.addEventListener("blur", () => {
      setTimeout(() => this.element.classList.toggle("typing", document.activeElement === input), SETTLE_MS);
    });
  }

  private type(): void {
    // A message already in the flow stays there, and a new one floats, so that typing moves nothing.
    if (!this.message.hasChildNodes()) this.element.classList.add("typing");
    this.isTyping = true;
    store.typeIn(this.name, this.input.value);
    this.isTyping = false;
  }

  private showText(): void {
    if (this.shown && !this.isTyping && this.input.value !== this.shown.text) this.input.value = this.shown.text;
  }

  override update(field: Field): void {
    super.update(field);
    if (field.control.is !== "number") return;
    const [before, { text, ...rest }] = [this.shown, field.control];
    this.shown = field.control;
    if (before?.text !== text || before.unit !== rest.unit) this.showText();
    if (isNew(this.input, [rest, store.get("units")])) this.dress(field.control);
  }

  /** All that a keystroke seldom changes. */
  private dress({
    unit,
    units,
    title,
    placeholder,
    isFound,
    mayBeNegative,
    isLocked,
    ways,
    presets,
  }: NumberControl): void {
    // A phone's decimal keypad has no minus sign.
    Object.assign(this.input, { placeholder, readOnly: isLocked, inputMode: mayBeNegative ? "text" : "decimal" });
    this.box.classList.toggle("found", isFound);
    if (units.some(Boolean)) {
      const [top = "", ...bottom] = (unit || FRACTION).split(/(?<=\/)/);
      fill(this.symbol, unit, () => [top, ...(unit.length > LONG_UNIT ? [make("wbr")] : []), ...bottom]);
      this.unit.classList.toggle("plain", units.length < 2);
      if (!this.unit.parentNode) this.box.append(this.unit);
      this.unitPicker ??= new UnitPicker(
        this.unit,
        () => units,
        (picked) => this.pickUnit(picked),
      );
      this.unitPicker.update(unit, title);
    }
    const head: HTMLElement[] = [this.label];
    if (ways) {
      this.ways ??= new SmallPicker();
      this.ways.update(ways, "");
      head.push(this.ways.element);
    }
    if (presets) {
      this.presets ??= new PresetPicker(this.name);
      this.presets.update(presets);
      head.push(this.presets.element);
    }
    arrange(this.head, head);
  }

  private pickUnit(unit: string): void {
    store.showIn(this.name, unit);
    // If the choice was refused, nothing has been drawn anew.
    if (this.shown) this.unitPicker?.update(this.shown.unit, this.shown.title);
  }
}
