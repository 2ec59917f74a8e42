// The form's shape. It is never stored: the keys that a state has are its fields, and the layout is read from them.
import type { Side } from "../api/types.ts";
import type { Pairs } from "../wasm.ts";
import { FINDS, type Find, PROBLEM_KEYS, SIDES } from "./problems.ts";

export interface StreamLayout {
  changesPhase: boolean;
  /** The key that describes the fluid. For steam, `pressure` if that stands in for the inlet. */
  by: "cp" | "capacityRate" | "fluid" | "pressure";
}

export interface Layout {
  mode: string;
  /** None for a link whose givens are not one of the form's own problems. */
  find: Find | undefined;
  target: string | undefined;
  hot: StreamLayout;
  cold: StreamLayout;
  size: "area" | "ua" | "tube.length" | "tube.count";
  wall: "none" | "flat" | "tube";
  hasTolerances: boolean;
}

type Values = ReadonlyMap<string, string>;

const sideOf = (key: string): Side | undefined => SIDES.find((side) => key.startsWith(`${side}.`));

export const hasTwoDuties = ({ find }: Layout): boolean => find?.id === "both-flows" || find?.id === "table";

export function findsOf(layout: Layout): Find[] {
  return FINDS.filter((find) => find.mode === layout.mode && !find.notFor?.some((side) => layout[side].changesPhase));
}

export function targetsOf(layout: Layout, find = layout.find): string[] {
  const isPossible = (key: string): boolean => {
    const side = sideOf(key);
    return side ? !layout[side].changesPhase : key === "duty" || SIDES.some((one) => !layout[one].changesPhase);
  };
  return find?.targets?.filter(isPossible) ?? [];
}

function problemKeys(layout: Layout, find: Find, target: string | undefined): string[] {
  return [...find.keys, ...(target ? [target] : [])].filter((key) => {
    const side = sideOf(key);
    if (!side || !layout[side].changesPhase) return true;
    return key.endsWith(".inlet") || (key.endsWith(".flow") && find.weighsPhaseChange);
  });
}

function givenProblemKeys(values: Values): string[] {
  const standIn = (key: string): string => key.replace(".flow", ".capacityRate").replace(".inlet", ".pressure");
  return PROBLEM_KEYS.filter((key) => values.has(key) || values.has(standIn(key)));
}

function streamLayout(values: Values, side: Side): StreamLayout {
  const has = (part: string): boolean => values.has(`${side}.${part}`);
  const isSteam = values.get(`${side}.fluid`) === "steam";
  const changesPhase = isSteam || values.get(`${side}.phaseChange`) === "true";
  if (isSteam && !has("inlet") && has("pressure")) return { changesPhase, by: "pressure" };
  if (values.get(`${side}.fluid`)) return { changesPhase, by: "fluid" };
  return { changesPhase, by: has("capacityRate") && !has("flow") && !changesPhase ? "capacityRate" : "cp" };
}

function sizeOf(values: Values, mode: string): Layout["size"] {
  if (mode === "design") return (["tube.length", "tube.count"] as const).find((key) => values.has(key)) ?? "area";
  if (values.has(mode === "measured" ? "cleanUa" : "ua")) return "ua";
  return values.has("tube.length") && !values.has("area") ? "tube.length" : "area";
}

export function layoutOf(values: Values): Layout {
  const mode = values.get("mode") ?? "performance";
  const hasWall = values.has("wall.hotFilm") || values.has("wall.coldFilm");
  const layout: Layout = {
    mode,
    find: undefined,
    target: undefined,
    hot: streamLayout(values, "hot"),
    cold: streamLayout(values, "cold"),
    size: sizeOf(values, mode),
    wall: hasWall ? (values.has("tube.innerDiameter") ? "tube" : "flat") : "none",
    hasTolerances: values.has("tolerance.temperature") || values.has("tolerance.flow"),
  };
  if (mode === "measured" && values.has("table")) return { ...layout, find: FINDS.find(({ id }) => id === "table") };
  // The problem that has all the givens and asks for the fewest more.
  const given = givenProblemKeys(values);
  let fewest = Number.POSITIVE_INFINITY;
  for (const find of findsOf(layout).filter(({ keys }) => keys.length > 0)) {
    for (const target of find.targets ? targetsOf(layout, find) : [undefined]) {
      const keys = problemKeys(layout, find, target);
      const cost = given.length === 0 ? 0 : keys.length;
      if (cost < fewest && given.every((key) => keys.includes(key))) {
        [fewest, layout.find, layout.target] = [cost, find, target];
      }
    }
  }
  return layout;
}

function streamKeys(layout: Layout, side: Side, asked: string[], values: Values): string[] {
  const { changesPhase, by } = layout[side];
  const parts = asked.filter((key) => sideOf(key) === side).map((key) => key.slice(side.length + 1));
  const renamed = parts.map((part) => (by === { flow: "capacityRate", inlet: "pressure" }[part] ? by : part));
  if (by === "fluid" || by === "pressure") renamed.push("fluid");
  else if (by === "cp") renamed.push(changesPhase ? "latentHeat" : "cp");
  if (changesPhase) renamed.push("phaseChange");
  if (by === "cp" && !changesPhase && values.has(`${side}.density`)) renamed.push("density");
  return renamed.map((part) => `${side}.${part}`);
}

function exchangerKeys({ mode, size, wall, hasTolerances, find }: Layout): string[] {
  const area = size === "area" ? ["area"] : ["tube.outerDiameter", "tube.length", "tube.count"];
  if (mode === "measured") {
    const tolerances = hasTolerances && find?.id !== "table" ? ["tolerance.temperature", "tolerance.flow"] : [];
    return [...(size === "ua" ? ["cleanUa"] : ["cleanU", ...area]), ...tolerances];
  }
  const films = ["hotFilm", "coldFilm", "hotFouling", "coldFouling", "conductivity"].map((part) => `wall.${part}`);
  const shape = wall === "tube" ? ["tube.outerDiameter", "tube.innerDiameter"] : ["wall.thickness"];
  const u = wall === "none" ? ["u"] : [...films, ...shape];
  if (mode === "design") return size.startsWith("tube.") ? [...u, "areaMargin", "tube.outerDiameter", size] : u;
  return size === "ua" ? ["ua"] : [...u, ...area];
}

/** The keys that a layout has fields for, apart from the arrangement's. */
export function keysOf(layout: Layout, values: Values): string[] {
  // Beside a table, the form keeps whatever constants it has been given.
  const own = layout.find?.id === "table" && values.has("table") ? undefined : layout.find;
  const asked = own ? problemKeys(layout, own, layout.target) : givenProblemKeys(values);
  if (asked.includes("cr") || asked.includes("ntu")) return asked;
  const streams = SIDES.flatMap((side) => streamKeys(layout, side, asked, values));
  return [...streams, ...exchangerKeys(layout), ...asked.filter((key) => !sideOf(key))];
}

/** A link's state, with an empty field for each thing that its problem asks for and it lacks. */
export function withBlanks(state: Pairs): Pairs {
  const values = new Map(state);
  const lacking = keysOf(layoutOf(values), values).filter((key) => !values.has(key));
  return [
    ...state,
    ...[...new Set(lacking)].map((key): [string, string] => [key, key.endsWith("phaseChange") ? "true" : ""]),
  ];
}
