// The worked solution.
import { byId, holdHeight, make, setText, show } from "./dom.ts";
import type { WorkedStep } from "./wasm.ts";

/** A step cut at its numbers: wording and markup at the even places, and the numbers at the odd ones. */
const partsOf = ({ title, note, lines }: WorkedStep): string[] => [title, note, ...lines].join("\n").split(/<\/?mn>/);

/** What each step shows. While only its numbers differ, nothing else is touched. */
const shown = new WeakMap<Element, { parts: string[]; numbers: Text[] }>();

function build({ title, note, lines }: WorkedStep, parts: string[]): HTMLElement {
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

export function renderSteps(steps: WorkedStep[], isShown: boolean, hasError: boolean): void {
  const list = byId("step-list");
  show(byId("steps"), isShown);
  holdHeight(byId("steps"), isShown && hasError);
  setText(byId("no-steps"), hasError ? "The working returns when the case has an answer." : "");
  while (list.children.length > steps.length) list.lastElementChild?.remove();
  steps.forEach((step, index) => {
    const [item, parts] = [list.children[index], partsOf(step)];
    if (!item) list.append(build(step, parts));
    else if (!renumber(item, parts)) item.replaceWith(build(step, parts));
  });
}
