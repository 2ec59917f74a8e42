// The shapes of what the core hands the page. They mirror core/src/page.
import * as wasm from "entu-web";
import type { Refusal, Side, Warning } from "./api/types.ts";

export type Pairs = [string, string][];

export interface FieldSpec {
  key: string;
  label: string;
  name: string;
  hint: string;
  units: string[];
  choices: Pairs;
}

export interface Catalogue {
  fields: FieldSpec[];
  resultUnits: [string, string[]][];
  startingOptions: [string, Pairs][];
  typicalU: [si: Pairs, us: Pairs];
  typicalFouling: [si: Pairs, us: Pairs];
  columnKeys: string[];
  examples: [name: string, about: string, link: string][];
  sampleTable: string;
}

export interface Opened {
  state: Pairs;
  notices: string[];
  hostQuery: string;
}

export interface Edit {
  changes: Pairs;
  note: string;
}

export interface FieldValue {
  key: string;
  text: string;
  unit: string;
}

export interface Result extends FieldValue {
  label: string;
  place: "headline" | "line" | "shares" | "more";
}

export interface Schematic {
  caption: string;
  walls: string;
  flows: [Side, string][];
}

export interface WorkedStep {
  title: string;
  note: string;
  /** MathML, written by the core from numbers alone. */
  lines: string[];
}

export interface View {
  fields: FieldValue[];
  options: [string, string[]][];
  schematic: Schematic | null;
  errors: Refusal[];
  warnings: Warning[];
  results: Result[];
  band: string;
  advice: string;
  steps: WorkedStep[];
}

export interface Curve {
  label: string;
  ink: string;
  stroke: "bold" | "thin" | "dashed" | "dotted" | "dots";
}

export interface Comparison {
  heading: string;
  rows: { curve: Curve; choice: Pairs; isCurrent: boolean; value: string; effectiveness: string }[];
}

export interface Sweep {
  inputs: Pairs;
  results: Pairs;
  vary: string;
  watch: string;
  unit: string;
  ends: [string, string];
  slider: [from: number, to: number, present: number] | null;
}

export interface Panel {
  legend: Curve[];
  description: string;
  note: string;
  faults: Pairs;
  comparison: Comparison | null;
  sweep: Sweep | null;
}

export type Reading = [at: [number, number], text: string] | null;

export interface RunsSummary {
  columns: { heading: string; example: string; role: string; unit: string }[];
  questions: { text: string; choices: Pairs; chosen: string }[];
  fault: Refusal | null;
  notes: string[];
  counts: [solved: number, warned: number, refused: number];
  results: Pairs;
  along: Pairs;
}

export interface RunRow {
  line: number;
  status: "solved" | "warned" | "refused";
  message: string;
  results: string[];
  cells: string[];
}

let loaded: Catalogue | undefined;

export function catalogue(): Catalogue {
  loaded ??= wasm.catalogue() as Catalogue;
  return loaded;
}

export function specOf(key: string): FieldSpec {
  const spec = catalogue().fields.find((field) => field.key === key);
  if (!spec) throw new Error(`The core has no field ${key}`);
  return spec;
}

export const readLink = (query: string, fragment: string): Opened => wasm.readLink(query, fragment);

let isComma: boolean | undefined;

/** Whether the browser's language writes 1,5 for one and a half. It is asked late, as Intl is slow to start. */
export function usesDecimalComma(): boolean {
  try {
    isComma ??= (1.5).toLocaleString(navigator.language).includes(",");
  } catch {
    isComma = false;
  }
  return isComma;
}
