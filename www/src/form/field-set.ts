// The form's fields. Each is made when first needed and then kept, so that it holds its focus and its draft.
import * as store from "../store.ts";
import { type FieldSpec, type Pairs, specOf, type View } from "../wasm.ts";
import { ChoiceField, NumberField, type Remarks } from "./field.ts";
import { chooseOption } from "./reshape.ts";

const numberFields = new Map<string, NumberField>();
const choiceFields = new Map<string, ChoiceField>();

export const isBeingTyped = (key: string): boolean => numberFields.get(key)?.isTyping ?? false;

/** Gives each field as it stands in one view. */
export class FieldSet {
  constructor(readonly view: View) {}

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
