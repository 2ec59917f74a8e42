// A unit that can be changed: its symbol as text, under an unseen native select.
import { make, setOptions } from "../dom.ts";
import type { Pairs } from "../wasm.ts";

const unitChoices = (units: string[]): Pairs => units.map((symbol) => [symbol, symbol || "fraction"]);

export class UnitPicker {
  private select: HTMLSelectElement | undefined;
  private shown = "";

  constructor(
    private readonly holder: HTMLElement,
    private readonly units: () => string[],
    private readonly onPick: (unit: string) => void,
  ) {}

  update(unit: string, quantity: string): void {
    if (this.shown === unit + quantity) return;
    this.shown = unit + quantity;
    const units = this.units();
    if (units.length < 2) return;
    this.select ??= this.holder.appendChild(this.makeSelect());
    this.select.setAttribute("aria-label", `Unit of ${quantity}`);
    setOptions(this.select, unitChoices(units), unit);
  }

  private makeSelect(): HTMLSelectElement {
    const select = make("select", { class: "over" });
    select.addEventListener("change", () => {
      // The choice may be refused, and must then be put back.
      this.shown = "";
      this.onPick(select.value);
    });
    return select;
  }
}
