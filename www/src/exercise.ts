// An exercise: the student answers first, and may then reveal the working a step at a time.
import { caseOf, type Screen } from "entu-web";
import { button, byId, fill, isNew, make, messageOf, setText, show } from "./dom.ts";
import * as store from "./store.ts";
import { type Result, usesDecimalComma, type View } from "./wasm.ts";

let screen: Screen;
let problem = "";
let revealed = 0;

function question({ key, label, unit }: Result): HTMLElement {
  const id = `answer-${key}`;
  const input = make("input", {
    id,
    name: `answer.${key}`,
    type: "text",
    autocomplete: "off",
    "aria-describedby": `${id}-verdict`,
  });
  const verdict = make("p", { id: `${id}-verdict`, class: "verdict", role: "status" });
  const say = (text: string, kind: string): void => {
    setText(verdict, text);
    verdict.dataset.kind = kind;
  };
  const check = (): void => {
    try {
      if (input.value.trim() === "") say("Type an answer first.", "");
      else if (screen.checkAnswer(key, input.value, usesDecimalComma())) say("✓ Right, within 1 %.", "right");
      else say("✗ Wrong: not within 1 %. Try again, or reveal a step.", "wrong");
    } catch (error) {
      say(messageOf(error), "wrong");
    }
  };
  input.addEventListener("input", () => say("", ""));
  // A sandboxed frame never fires submit.
  input.addEventListener("keydown", ({ key: pressed }) => pressed === "Enter" && check());
  const control = make("div", { class: "control" }, input, make("span", { class: "unit plain" }, unit));
  const row = make("div", { class: "answer" }, control, button("Check", check, { "aria-label": `Check ${label}` }));
  return make(
    "div",
    { class: "field" },
    make("label", { for: id }, label, make("span", { class: "unseen" }, unit && ` in ${unit}`)),
    row,
    verdict,
  );
}

/** Gives the number of steps that may be shown. */
export function renderExercise(current: Screen, view: View, stepCount: number, isOn: boolean): number {
  screen = current;
  show(byId("exercise"), isOn);
  show(byId("step-tools"), !isOn);
  if (!isNew(byId("exercise"), isOn) && !isOn) return stepCount;
  const asked = isOn && view.errors.length === 0 ? view.results.filter(({ place }) => place === "headline") : [];
  const givens = isOn ? JSON.stringify(caseOf(store.pairs().filter(([key]) => key !== "units"))) : "";
  if (givens !== problem) [problem, revealed] = [givens, 0];
  fill(byId("questions"), [givens, asked.map(({ key, unit }) => [key, unit])], () => asked.map(question));
  setText(byId("exercise-fault"), isOn ? (view.errors[0]?.message ?? "") : "");
  const reveal = byId<HTMLButtonElement>("reveal");
  show(reveal, isOn);
  const isSpent = revealed >= stepCount;
  reveal.setAttribute("aria-disabled", String(isSpent));
  setText(reveal, isSpent ? "That was the last step" : `Reveal step ${revealed + 1} of ${stepCount}`);
  return isOn ? revealed : stepCount;
}

export function startExercise(): void {
  byId("reveal").addEventListener("click", () => {
    revealed += 1;
    store.change([]);
  });
}
