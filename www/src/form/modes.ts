// Changes the mode. The case is carried across, and whatever was typed in a mode can be had back.
import { notify } from "../notices.ts";
import * as store from "../store.ts";
import { caseKeys, type Pairs, specOf } from "../wasm.ts";
import type { Layout } from "./layout.ts";
import { SIDES } from "./problems.ts";
import { carried, currentLayout, reshape } from "./reshape.ts";

/** Each mode as it was left. It is current until the case is edited in another. */
const left = new Map<string, { problem: Pairs; layout: Layout; isCurrent: boolean }>();
let arrivedWith = "";
let withdrawNotice = (): void => {};

const isOfProblem = ([key]: [string, string]): boolean =>
  key === "table" || (key !== "units" && caseKeys().includes(key));
const currentProblem = (): Pairs => store.pairs().filter(isOfProblem);

function restore(problem: Pairs): void {
  store.replace([...problem, ...store.pairs().filter((pair) => !isOfProblem(pair))]);
}

function carryInto(mode: string, before: Layout | undefined): void {
  const [layout, results] = [currentLayout(), carried()];
  // A mode asks what it asked before, if that is the same kind of problem.
  const isSameKind = before?.find && before.find.id !== "dimensionless" && layout.find?.id !== "dimensionless";
  const patch: Partial<Layout> = isSameKind ? { mode, find: before.find, target: before.target } : { mode };
  if (results.has("ua")) {
    // Whatever the last mode could not know is bypassed, so that the answer stays.
    if (!results.has("area")) patch.size = mode === "performance" ? "ua" : "area";
    else if (layout.size !== "ua" && !results.has("tube.count")) patch.size = "area";
    for (const side of SIDES.filter((one) => !layout[one].changesPhase && !results.has(`${one}.flow`))) {
      patch[side] = { changesPhase: false, by: "capacityRate" };
    }
  }
  reshape(patch);
  if (layout.mode === "design" && store.get("tube.count")) {
    withdrawNotice = notify(["These are the whole tubes, which may have more area than the design needed."], {
      label: "Use the design’s area",
      run: () => reshape({ size: "area" }, [["area", results.get("area")]]),
    });
  }
}

/** Says so if a carried value stands where the user had typed another. */
function offerBack(problem: Pairs, shownBefore: Pairs): void {
  const wasReplaced = ([key, text]: [string, string]): boolean =>
    store.typedByHand.get(key) === text && store.get(key) !== text && !shownBefore.some(([shown]) => shown === key);
  const names = problem.filter(wasReplaced).map(([key]) => specOf(key).name);
  if (names.length === 0) return;
  withdrawNotice = notify([`Computed values have taken the place of yours: ${names.join(", ")}.`], {
    label: "Back to what I typed",
    run: () => restore(problem),
  });
}

export function chooseMode(mode: string): void {
  const [problem, layout, before] = [currentProblem(), currentLayout(), left.get(mode)];
  if (JSON.stringify(problem) !== arrivedWith) for (const other of left.values()) other.isCurrent = false;
  left.set(layout.mode, { problem, layout, isCurrent: true });
  withdrawNotice();
  if (before?.isCurrent) restore(before.problem);
  else {
    carryInto(mode, before?.layout);
    if (before && store.get("mode") === mode) offerBack(before.problem, problem);
  }
  arrivedWith = JSON.stringify(currentProblem());
}

/** An example or a link begins afresh. */
export const forgetModes = (): void => left.clear();
