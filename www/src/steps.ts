// The worked solution.
import { byId, holdHeight, make, setText, show } from "./dom.ts";
import type { WorkedStep } from "./wasm.ts";

const NUMBER = /<mn>([^<]*)<\/mn>/g;

/** Each step's wording and formulas without their numbers. While these stay, only the numbers are changed. */
const shapes = new WeakMap<Element, { shape: string; numbers: Text[] }>();

function build({ title, note, lines }: WorkedStep, shape: string): HTMLElement {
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
  shapes.set(item, { shape, numbers: [...item.querySelectorAll("mn")].map((number) => number.firstChild as Text) });
  return item;
}

export function renderSteps(steps: WorkedStep[], isShown: boolean, hasError: boolean): void {
  const list = byId("step-list");
  show(byId("steps"), isShown);
  holdHeight(byId("steps"), isShown && hasError);
  setText(byId("no-steps"), hasError ? "The working returns when the case has an answer." : "");
  const shown = isShown ? steps : [];
  while (list.children.length > shown.length) list.lastElementChild?.remove();
  shown.forEach((step, index) => {
    const mathMl = step.lines.join("\n");
    const shape = [step.title, step.note, mathMl.replace(NUMBER, "#")].join("\n");
    const item = list.children[index];
    const known = item && shapes.get(item);
    if (known?.shape === shape) {
      [...mathMl.matchAll(NUMBER)].forEach(([, digits = ""], place) => {
        const text = known.numbers[place];
        if (text && text.data !== digits) text.data = digits;
      });
    } else if (item) item.replaceWith(build(step, shape));
    else list.append(build(step, shape));
  });
}
