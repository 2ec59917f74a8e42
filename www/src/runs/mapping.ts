// What each column was taken for, and the questions that the file leaves open.
import type { Runs } from "entu-web";
import { byId, fill, make, setOptions } from "../dom.ts";
import { unitChoices } from "../form/unit-picker.ts";
import { columnKeys, type Pairs, type RunsSummary, specOf } from "../wasm.ts";

function select(
  id: string,
  label: string,
  choices: Pairs,
  value: string,
  onChoose: (value: string) => void,
): HTMLSelectElement {
  const element = make("select", { id, "aria-label": label });
  setOptions(
    element,
    choices.some(([known]) => known === value) ? choices : [[value, value || "Choose…"], ...choices],
    value,
  );
  element.addEventListener("change", () => onChoose(element.value));
  return element;
}

export function renderMapping(runs: () => Runs, { columns, questions }: RunsSummary, restart: () => void): void {
  const roles: Pairs = [
    ["", "Pass through"],
    ["time", "Date or time"],
    ...columnKeys().map((key): [string, string] => [key, specOf(key).name]),
  ];
  const row = ({ heading, example, role, unit }: RunsSummary["columns"][number], index: number): HTMLElement => {
    const name = heading || `Column ${index + 1}`;
    const map = (newRole: string, newUnit?: string): void => {
      runs().mapColumn(index, newRole, newUnit);
      restart();
    };
    const units = role && role !== "time" ? unitChoices(specOf(role).units) : [];
    const cells = [
      select(`role-${index}`, `What ${name} holds`, roles, role, map),
      units.length > 0 ? select(`unit-${index}`, `Unit of ${name}`, units, unit, (chosen) => map(role, chosen)) : "",
    ];
    return make(
      "tr",
      {},
      make("th", { scope: "row" }, name, " ", make("small", {}, example)),
      ...cells.map((cell) => make("td", {}, cell)),
    );
  };
  const ask = ({ text, choices, chosen }: RunsSummary["questions"][number], index: number): HTMLElement => {
    const answer = (choice: string): void => {
      runs().answer(choice);
      restart();
    };
    return make(
      "label",
      { class: chosen ? "question" : "question open" },
      text,
      select(`question-${index}`, text, choices, chosen, answer),
    );
  };
  const focused = document.activeElement?.id;
  fill(byId("mapping-rows"), columns, () => columns.map(row));
  fill(byId("runs-questions"), questions, () => questions.map(ask));
  if (focused && document.activeElement === document.body) document.getElementById(focused)?.focus();
}
