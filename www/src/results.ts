// The results card: headline figures, the line below them, advice and warnings.
import type { Screen } from "entu-web";
import { isChoosing } from "./designs/choosing.ts";
import { arrange, byId, fill, holdHeight, isNew, make, setText, show } from "./dom.ts";
import { Figure } from "./figure.ts";
import type { Place, ResultsView, Shown } from "./generated/results.ts";
import { remedyButtons, renderStatus } from "./remedy.ts";
import * as store from "./store.ts";
import { mayPutOff } from "./typing.ts";
import { renderZones } from "./zones.ts";

/** The places that hold figures, and never fold. */
const PLACES: Place[] = ["headline", "line", "hot", "cold", "shares"];

/** A screen reader hears the headline once typing has paused this long. */
const SETTLE_MS = 900;

const figures = new Map<string, Figure>();
let announcement: number | undefined;

function announce(text: string): void {
  if (!isNew(byId("announcer"), text)) return;
  const isFirst = announcement === undefined;
  clearTimeout(announcement);
  announcement = isFirst ? 0 : window.setTimeout(() => setText(byId("announcer"), text), SETTLE_MS);
}

function renderTicker(headline: Shown[], isShown: boolean, hasError: boolean): void {
  const ticker = byId("ticker");
  show(ticker, isShown);
  fill(ticker, hasError || headline.map(({ label }) => label), () =>
    hasError ? ["No answer yet"] : headline.map(({ label }) => make("span", {}, make("small", {}, label), " ")),
  );
  headline.forEach(({ text, unit }, index) => {
    const value = ticker.children[index]?.lastChild;
    if (value) value.nodeValue = `${text} ${unit}`;
  });
}

/** An exercise may ask for a result that is folded away. */
const isMorePutOff = (): boolean => !byId<HTMLDetailsElement>("more").open && !store.isOn("exercise") && mayPutOff();

export const resultsOf = (screen: Screen): ResultsView => screen.results(isMorePutOff());

function renderFigures(at: (place: Place) => Shown[], band: string): void {
  const figureOf = (result: Shown): HTMLElement => {
    const figure = figures.get(result.key) ?? new Figure(result);
    figures.set(result.key, figure);
    figure.update(result, band);
    return figure.element;
  };
  for (const place of PLACES) arrange(byId(`results-${place}`), at(place).map(figureOf));
  show(byId("shares"), at("shares").length > 0);
  if (isMorePutOff()) return;
  arrange(byId("results-more"), at("more").map(figureOf));
  show(byId("more"), at("more").length > 0);
}

function renderPassages({ passages }: ResultsView): void {
  show(byId("passages"), passages !== null);
  if (!passages) return;
  setText(byId("passage-hot"), passages.hot);
  setText(byId("passage-cold"), passages.cold);
  setText(byId("accuracy"), passages.accuracy);
}

function renderWarnings(all: ResultsView["warnings"]): void {
  // A warning with a suggestion stands at its field.
  const warnings = all.filter(({ suggestion }) => !suggestion);
  fill(byId("warnings"), [warnings, store.get("lock")], () =>
    warnings.map(({ code, message, remedy }) => make("li", { class: code }, message, ...remedyButtons(remedy))),
  );
}

export function renderResults(view: ResultsView, isWanted: boolean): void {
  const isShown = isWanted && !isChoosing();
  const { status } = view;
  const [results, warnings] = isShown ? [view.results, view.warnings] : [[], []];
  const at = (place: Place): Shown[] => results.filter((result) => result.place === place);
  const hidden = store.listOf("hide");
  show(byId("results"), isShown);
  holdHeight(byId("results"), isShown && view.errors.length > 0);
  renderFigures(at, view.band);
  renderPassages(view);
  renderZones(isShown ? view.zones : null, at("zones"));

  const headline = at("headline");
  const band = view.band && !headline.some(({ key }) => key === "effectiveness") ? `ε is ${view.band}. ` : "";
  const advice = isShown && !hidden.includes("advice") ? band + view.advice : "";
  renderStatus(byId("advice"), byId("remedy"), isChoosing() ? null : status, advice);
  show(byId("see-cross"), status?.isDrawn === true && !hidden.includes("charts") && !hidden.includes("temperatures"));
  renderWarnings(warnings);
  show(byId("predict"), store.get("mode") === "measured" && !status && !store.isLocked("mode"));

  const error = isChoosing() ? undefined : view.errors[0]?.message;
  const spoken = headline.map(({ label, text, unit }) => `${label} ${text} ${unit}`.trim());
  const remarks = [...(isShown && status ? [status.text] : []), ...warnings.map(({ message }) => message)];
  renderTicker(headline, isShown, error !== undefined);
  announce(error ?? [...spoken, ...remarks].join(". "));
}

export function startResults(): void {
  // Beside a long form the results scroll away.
  new IntersectionObserver(
    (entries) => {
      byId("ticker").classList.toggle("needed", entries.at(-1)?.isIntersecting === false);
    },
    { threshold: 0.5 },
  ).observe(byId("results-headline"));
  byId("see-cross").addEventListener("click", () => {
    store.change([["tab", undefined]]);
    byId("tab-temperatures").focus({ preventScroll: true });
    byId("charts").scrollIntoView({ block: "nearest" });
  });
  byId("predict").addEventListener("click", () => {
    store.predict();
    document.querySelector<HTMLElement>("input[name=mode]:checked")?.focus();
  });
}
