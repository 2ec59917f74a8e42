// A unit that can be changed: its symbol as text, under an unseen native select.
import { make, setOptions } from "../dom.ts";

export class UnitPicker {
  readonly element: HTMLSelectElement;

  constructor(
    private readonly units: string[],
    onPick: (unit: string) => void,
  ) {
    this.element = make("select", { class: "over" });
    this.element.addEventListener("change", () => onPick(this.element.value));
  }

  update(unit: string, quantity: string): void {
    this.element.setAttribute("aria-label", `Unit of ${quantity}`);
    setOptions(
      this.element,
      this.units.map((symbol) => [symbol, symbol || "fraction"]),
      unit,
    );
  }
}
