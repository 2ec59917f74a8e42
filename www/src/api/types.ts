// The public types. Those of cases and results are generated from the Rust ones by `scripts/types`.
import type { ArrangementOptions, Case, Quantity } from "../generated/case.ts";
import type { Error as Refusal, Row, Side, Solution, SolvedTable, Warning } from "../generated/solution.ts";
import type { Designs } from "./designs.ts";

export type { ArrangementId, FluidId, StreamCase } from "../generated/case.ts";
export type { Column, ErrorCode, Evidence, Remedy, Step, Stream, WarningCode, Zone } from "../generated/solution.ts";
export type { Design, Designs, Limit, TradeOff } from "./designs.ts";
export type { ArrangementOptions, Case, Quantity, Refusal, Row, Side, Solution, SolvedTable, Warning };

/** What every function throws when it refuses. */
export type EntuError = Error & Refusal;

export interface TableOptions {
  /** By heading. A `key` of `null` leaves the column out, and `"time"` dates the runs by it. */
  columns?: Record<string, { key?: string | null; unit?: string | null }> | null;
  /** The name of a workbook's sheet. Left out, it is the one that holds runs. */
  sheet?: string | null;
  /** For dates that fit more than one order. */
  dateOrder?: "dmy" | "mdy" | "ymd" | null;
  /** For columns whose own cells do not prove their decimal mark. */
  decimal?: "point" | "comma" | null;
}

/** Solves each row of delimited text, or of a workbook's bytes, as a measured case. The rest comes from `problem`. */
export type SolveTable = (
  problem: Case,
  table: string | ArrayBuffer | ArrayBufferView,
  options?: TableOptions | null,
) => SolvedTable;

export interface SolveOptions {
  /** `false` leaves the worked solution's `steps` empty, which saves most of the time. */
  steps?: boolean;
}

export interface Entu {
  /** Solves a case for whatever it leaves out. */
  solve(problem: Case, options?: SolveOptions | null): Solution;
  // Last, so that `cases.map(solve)` and `Parameters` see the function of one argument.
  solve(problem: Case): Solution;
  /** ε at an NTU and a capacity ratio. `minSide` has the smaller capacity rate; it is hot if left out. */
  effectiveness(point: ArrangementOptions & { ntu: Quantity; cr: Quantity; minSide?: Side | null }): number;
  /** The smallest NTU that gives an effectiveness. */
  ntu(point: ArrangementOptions & { effectiveness: Quantity; cr: Quantity; minSide?: Side | null }): number;
  /** The standard exchangers that do a job, least area first. */
  findDesigns?(job: Case): Designs;
  /** As `SolveTable`. A page of an earlier release gives no `columns`. */
  solveTable(...given: Parameters<SolveTable>): Omit<SolvedTable, "columns"> & Partial<SolvedTable>;
}
