// The kinds of problem that the form offers under "Find", each as the set of keys that it asks for.
import type { Side } from "../api/types.ts";

export interface Find {
  id: string;
  mode: string;
  label: string;
  keys: string[];
  /** One of these is asked for too. */
  targets?: string[];
  /** It makes no sense when one of these streams changes phase. */
  notFor?: Side[];
  /** The flow of a stream that changes phase is asked for, as it gives the duty. */
  weighsPhaseChange?: boolean;
}

export const SIDES: Side[] = ["hot", "cold"];

const FLOWS = ["hot.flow", "cold.flow"];
const INLETS = ["hot.inlet", "cold.inlet"];
const OUTLETS = ["hot.outlet", "cold.outlet"];
const TEMPERATURES = [...INLETS, ...OUTLETS];
const TARGETS = [...OUTLETS, "duty", "approach"];

export const PROBLEM_KEYS = [...FLOWS, ...INLETS, ...TARGETS, "effectiveness", "ntu", "cr"];

const inMode = (mode: string, finds: Omit<Find, "mode">[]): Find[] => finds.map((find) => ({ mode, ...find }));
const weighsPhaseChange = true;

// biome-ignore format: one problem on each line
export const FINDS: Find[] = [
  ...inMode("performance", [
    { id: "outlets", label: "Outlet temperatures", keys: [...FLOWS, ...INLETS] },
    { id: "cold.flow", label: "Cold flow", keys: ["hot.flow", ...INLETS], targets: [...TARGETS, "effectiveness"], notFor: ["cold"] },
    { id: "hot.flow", label: "Hot flow", keys: ["cold.flow", ...INLETS], targets: [...TARGETS, "effectiveness"], notFor: ["hot"] },
    { id: "hot.inlet", label: "Hot inlet", keys: [...FLOWS, "cold.inlet"], targets: TARGETS },
    { id: "cold.inlet", label: "Cold inlet", keys: [...FLOWS, "hot.inlet"], targets: TARGETS },
    { id: "flows", label: "Both flows", keys: TEMPERATURES, notFor: SIDES },
    { id: "dimensionless", label: "ε from NTU and Cr", keys: ["ntu", "cr"], notFor: SIDES },
  ]),
  ...inMode("design", [
    { id: "size", label: "Size for a target", keys: [...FLOWS, ...INLETS], targets: ["effectiveness", ...TARGETS] },
    { id: "size-and-cold-flow", label: "Size and cold flow", keys: ["hot.flow", ...TEMPERATURES], notFor: ["cold"], weighsPhaseChange },
    { id: "size-and-hot-flow", label: "Size and hot flow", keys: ["cold.flow", ...TEMPERATURES], notFor: ["hot"], weighsPhaseChange },
    { id: "size-and-flows", label: "Size and flows, from duty", keys: ["duty", ...TEMPERATURES] },
    { id: "dimensionless", label: "NTU from ε and Cr", keys: ["effectiveness", "cr"], notFor: SIDES },
  ]),
  ...inMode("measured", [
    { id: "both-flows", label: "U, from both flows", keys: [...FLOWS, ...TEMPERATURES], weighsPhaseChange },
    { id: "hot-flow", label: "U, from the hot flow", keys: ["hot.flow", ...TEMPERATURES], weighsPhaseChange },
    { id: "cold-flow", label: "U, from the cold flow", keys: ["cold.flow", ...TEMPERATURES], weighsPhaseChange },
    { id: "table", label: "A table of runs", keys: [] },
  ]),
];
