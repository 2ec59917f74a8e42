// An exercise: the student answers first, and may then reveal the working a step at a time.
import { isSeed, nextSeed, type Screen } from "entu-web";
import { arrange, button, byId, isNew, make, setText, show, withSubscripts } from "./dom.ts";
import type { Exercise, Question, Verdict } from "./generated/exercise.ts";
import * as store from "./store.ts";
import { usesDecimalComma } from "./wasm.ts";

const NO_EXERCISE: Exercise = { problem: null, varies: false, questions: [], fault: "", identity: "" };

let screen: Screen;
let identity = "";
let revealed = 0;

/** The answers so far, which outlast a change of units. */
const answerFields = new Map<string, AnswerField>();

interface AnswerField {
  element: HTMLElement;
  setUnit(unit: string): void;
}

function answerField({ key, label, unit }: Question): AnswerField {
  const id = `answer-${key}`;
  const input = make("input", {
    id,
    name: `answer.${key}`,
    type: "text",
    autocomplete: "off",
    "aria-describedby": `${id}-verdict`,
  });
  const verdict = make("p", { id: `${id}-verdict`, class: "verdict", role: "status" });
  const check = (): void => {
    const { isRight, message }: Verdict = screen.mark(key, input.value, usesDecimalComma());
    verdict.replaceChildren(...withSubscripts(message));
    verdict.dataset.kind = isRight ? "right" : "wrong";
  };
  input.addEventListener("input", () => verdict.replaceChildren());
  // A sandboxed frame never fires submit.
  input.addEventListener("keydown", ({ key: pressed }) => pressed === "Enter" && check());
  const [symbol, spoken] = [make("span", { class: "unit plain" }), make("span", { class: "unseen" })];
  const control = make("div", { class: "control" }, input, symbol);
  const row = make("div", { class: "answer" }, control, button("Check", check, { "aria-label": `Check ${label}` }));
  let shown = unit;
  return {
    element: make(
      "div",
      { class: "field" },
      make("label", { for: id }, ...withSubscripts(label), spoken),
      row,
      verdict,
    ),
    setUnit(unit) {
      // A bare number was meant in the unit that stood beside it.
      if (unit !== shown && /^[^a-df-wyz%]+$/i.test(input.value)) input.value = `${input.value.trim()} ${shown}`;
      shown = unit;
      setText(symbol, unit);
      setText(spoken, unit && ` in ${unit}`);
    },
  };
}

function fieldFor(question: Question): HTMLElement {
  const known = answerFields.get(question.key) ?? answerField(question);
  answerFields.set(question.key, known);
  known.setUnit(question.unit);
  return known.element;
}

/** A problem in words takes the form's place. */
function renderProblem({ problem, varies }: Exercise): void {
  document.documentElement.classList.toggle("posed", problem !== null);
  show(byId("problem"), problem !== null);
  setText(byId("problem-text"), problem ?? "");
  show(byId("problem-draw"), varies);
  const number = byId<HTMLInputElement>("problem-number");
  const seed = store.get("seed") ?? "";
  if (isNew(number, seed)) {
    if (number.value.trim() !== seed) number.value = seed;
    setText(byId("problem-number-fault"), "");
  }
}

/** Gives the number of steps that may be shown. */
export function renderExercise(current: Screen, stepCount: number, isOn: boolean): number {
  screen = current;
  show(byId("exercise"), isOn);
  show(byId("step-tools"), !isOn);
  if (!isNew(byId("exercise"), isOn) && !isOn) return stepCount;
  const exercise: Exercise = isOn ? screen.exercise() : NO_EXERCISE;
  if (exercise.identity !== identity) {
    [identity, revealed] = [exercise.identity, 0];
    answerFields.clear();
  }
  renderProblem(exercise);
  arrange(byId("questions"), exercise.questions.map(fieldFor));
  show(byId("to-questions"), isOn);
  // The hints belong beside the questions.
  const before = byId(isOn ? "exercise" : "charts");
  if (before.nextElementSibling !== byId("steps")) before.after(byId("steps"));
  setText(byId("exercise-fault"), exercise.fault);
  const reveal = byId<HTMLButtonElement>("reveal");
  show(reveal, isOn);
  const isSpent = revealed >= stepCount;
  reveal.setAttribute("aria-disabled", String(isSpent));
  setText(reveal, isSpent ? "That was the last step" : `Reveal step ${revealed + 1} of ${stepCount}`);
  return isOn ? revealed : stepCount;
}

export function startExercise(): void {
  byId("to-questions").addEventListener("click", () => byId("questions").querySelector("input")?.focus());
  byId("reveal").addEventListener("click", () => {
    revealed += 1;
    store.change([]);
  });
  byId("another-problem").addEventListener("click", () => store.change([["seed", nextSeed(store.pairs())]]));
  const number = byId<HTMLInputElement>("problem-number");
  number.addEventListener("input", () => {
    const seed = number.value.trim();
    setText(byId("problem-number-fault"), isSeed(seed) ? "" : "A problem number is a whole number of up to 15 digits.");
    if (isSeed(seed)) store.change([["seed", seed]]);
  });
}
