// The worked solution.
import type { Screen } from "entu-web";
import { isChoosing } from "./designs/choosing.ts";
import { byId, holdHeight, make, setText, show } from "./dom.ts";
import type { ShownStep } from "./generated/results.ts";
import { mayPutOff } from "./typing.ts";

/** A step cut at its numbers: wording and markup at the even places, and the numbers at the odd ones. */
const partsOf = ({ title, note, lines }: ShownStep): string[] => [title, note, ...lines].join("\n").split(/<\/?mn>/);

/** What each step shows. While only its numbers differ, nothing else is touched. */
const shown = new WeakMap<Element, { parts: string[]; numbers: Text[] }>();

const drawnFrom = new WeakMap<Element, ShownStep>();
const inSight = new Set<Element>();
// A step that only peeps over the bottom edge is not being read.
const sight = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) inSight[isIntersecting ? "add" : "delete"](target);
  },
  { rootMargin: "0px 0px -10%" },
);
let latest: ShownStep[] = [];

/** The steps to draw. While keys are coming, those below the last one in sight stay as they were. */
export function stepsOf(screen: Screen): ShownStep[] {
  if (!mayPutOff()) latest = screen.steps();
  else if (inSight.size > 0) {
    const count = [...byId("step-list").children].map((item) => inSight.has(item)).lastIndexOf(true) + 1;
    const fresh: ShownStep[] = screen.steps(count);
    latest = fresh.length < count ? fresh : [...fresh, ...latest.slice(count)];
  }
  return latest;
}

function build({ title, note, lines }: ShownStep, parts: string[]): HTMLElement {
  const equations = lines.map((line) => {
    const equation = make("div", { class: "equation" });
    equation.innerHTML = line;
    return equation;
  });
  const words = make("div", { class: "step-words" }, make("h3", {}, title), ...(note ? [make("p", {}, note)] : []));
  const item = make(
    "li",
    {},
    words,
    make("div", { class: "equations", tabindex: "0", role: "group", "aria-label": title }, ...equations),
  );
  shown.set(item, { parts, numbers: [...item.querySelectorAll("mn")].map((number) => number.firstChild as Text) });
  return item;
}

/** Puts new numbers into a step, and says whether that was enough. */
function renumber(item: Element, parts: string[]): boolean {
  const known = shown.get(item);
  if (known?.parts.length !== parts.length) return false;
  if (parts.some((part, at) => at % 2 === 0 && part !== known.parts[at])) return false;
  known.numbers.forEach((number, index) => {
    const digits = parts[2 * index + 1] ?? "";
    if (digits !== known.parts[2 * index + 1]) number.data = digits;
  });
  known.parts = parts;
  return true;
}

/** A step that holds others, folded. */
function renderFold(item: Element | undefined, { title, details }: ShownStep): Element {
  const isSame = item?.querySelector("summary")?.textContent === title;
  const fold =
    item && isSame
      ? item
      : make("li", { class: "fold", "data-title": title }, make("details", {}, make("summary", {}, title), make("ol")));
  renderList(fold.querySelector("ol") as HTMLElement, details);
  return fold;
}

function renderStep(item: Element | undefined, step: ShownStep): Element {
  const parts = partsOf(step);
  return item && renumber(item, parts) ? item : build(step, parts);
}

function drop(item: Element, ...replacement: Element[]): void {
  sight.unobserve(item);
  inSight.delete(item);
  item.replaceWith(...replacement);
}

function renderList(list: HTMLElement, steps: ShownStep[]): void {
  for (const spare of [...list.children].slice(steps.length)) drop(spare);
  steps.forEach((step, index) => {
    const before = list.children[index];
    if (before && drawnFrom.get(before) === step) return;
    const item = step.details.length > 0 ? renderFold(before, step) : renderStep(before, step);
    drawnFrom.set(item, step);
    if (item === before) return;
    if (before) drop(before, item);
    else list.append(item);
    if (list.id) sight.observe(item);
  });
}

export function renderSteps(steps: ShownStep[], isWanted: boolean, hasError: boolean): void {
  const isShown = isWanted && !isChoosing();
  show(byId("steps"), isShown);
  holdHeight(byId("steps"), isShown && hasError);
  const absence =
    steps.length > 0 ? "The working goes as far as the givens do." : "The working returns when the case has an answer.";
  setText(byId("no-steps"), hasError ? absence : "");
  renderList(byId("step-list"), isShown ? steps : []);
}
