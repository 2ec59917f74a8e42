// The results card: headline figures, the line below them, advice and warnings.
import { switchUnit } from "entu-web";
import { arrange, byId, fill, holdHeight, isNew, make, setText, show, withSubscripts } from "./dom.ts";
import { chooseMode } from "./form/reshape.ts";
import { UnitPicker } from "./form/unit-picker.ts";
import * as store from "./store.ts";
import { catalogue, type Edit, type Result, type View } from "./wasm.ts";

/** A screen reader hears the headline once typing has paused this long. */
const SETTLE_MS = 900;

class Figure {
  readonly element: HTMLElement;
  private readonly label = make("span", { class: "name" });
  private readonly number = make("b");
  private readonly symbol = make("span", { class: "symbol" });
  private readonly bar = make("meter", { max: "100", "aria-hidden": "true" });
  private readonly picker: UnitPicker | undefined;

  constructor(key: string) {
    this.label.id = `name-${key}`;
    // An output is a live region by itself, and would be read out at every key.
    const output = make(
      "output",
      { name: key, "aria-live": "off", "aria-labelledby": this.label.id },
      this.number,
      this.symbol,
    );
    const value = make("span", { class: "value" }, output);
    const units = catalogue().resultUnits.find(([known]) => known === key)?.[1] ?? [];
    if (units.length > 1 && !key.startsWith("shares.")) {
      this.picker = new UnitPicker(units, (unit) => {
        const edit: Edit = switchUnit(store.pairs(), key, unit);
        store.change(edit.changes);
      });
      value.append(this.picker.element);
    }
    this.element = make("div", { class: `figure ${/^(hot|cold)\./.exec(key)?.[1] ?? ""}` }, this.label, " ", value);
    if (key.startsWith("shares.")) this.element.append(this.bar);
  }

  update({ label, text, unit, place }: Result, band: string): void {
    const name = band && place === "headline" ? `${label} · ${band}` : label;
    setText(this.number, text);
    if (place === "shares") Object.assign(this.bar, { max: unit ? 100 : 1, value: Number(text) });
    fill(this.label, name, () => withSubscripts(name));
    if (!isNew(this.symbol, [unit, label])) return;
    setText(this.symbol, unit && ` ${unit}`);
    this.picker?.update(unit, `the result ${label}`);
  }
}

const figures = new Map<string, Figure>();
let announcement: number | undefined;

function announce(text: string): void {
  if (!isNew(byId("announcer"), text)) return;
  const isFirst = announcement === undefined;
  clearTimeout(announcement);
  announcement = isFirst ? 0 : window.setTimeout(() => setText(byId("announcer"), text), SETTLE_MS);
}

export function renderResults(view: View, isShown: boolean): void {
  const error = view.errors[0]?.message;
  const results = isShown ? view.results : [];
  show(byId("results"), isShown);
  holdHeight(byId("results"), isShown && error !== undefined);
  const figureOf = (result: Result): HTMLElement => {
    const figure = figures.get(result.key) ?? new Figure(result.key);
    figures.set(result.key, figure);
    figure.update(result, result.key === "effectiveness" ? view.band : "");
    figure.element.classList.toggle("given", result.place === "more" && Boolean(store.get(result.key)));
    return figure.element;
  };
  for (const place of ["headline", "line", "shares", "more"]) {
    arrange(byId(`results-${place}`), results.filter((result) => result.place === place).map(figureOf));
  }
  show(
    byId("shares"),
    results.some(({ place }) => place === "shares"),
  );
  show(
    byId("more"),
    results.some(({ place }) => place === "more"),
  );

  const hasAdvice = isShown && !store.listOf("hide").includes("advice");
  const isBandInHeadline = results.some(({ key, place }) => key === "effectiveness" && place === "headline");
  const band = view.band && !isBandInHeadline ? `ε is ${view.band}. ` : "";
  setText(byId("advice"), error ? `No answer yet. ${error}` : hasAdvice ? band + view.advice : "");
  byId("advice").classList.toggle("refusal", error !== undefined);
  // A warning with a fix stands at its field.
  const warnings = isShown ? view.warnings.filter(({ suggestion }) => !suggestion) : [];
  fill(byId("warnings"), warnings, () => warnings.map(({ code, message }) => make("li", { class: code }, message)));
  show(byId("predict"), store.get("mode") === "measured" && !error && !store.isLocked("mode"));

  const headline = results.filter(({ place }) => place === "headline");
  const spoken = headline.map(({ label, text, unit }) => `${label} ${text} ${unit}`.trim());
  show(byId("ticker"), isShown);
  fill(byId("ticker"), [error, headline], () =>
    error
      ? ["No answer yet"]
      : headline.map(({ label, text, unit }) => make("span", {}, make("small", {}, label), `${text} ${unit}`)),
  );
  announce(error ?? [...spoken, ...(isShown ? view.warnings : []).map(({ message }) => message)].join(". "));
}

export function startResults(): void {
  byId("predict").addEventListener("click", () => {
    chooseMode("performance");
    document.querySelector<HTMLElement>("input[name=mode]:checked")?.focus();
  });
}
