// The public API: `window.entu` on the page, and the npm package's exports.
import * as wasm from "entu-web";
import { readCase } from "./argument.ts";
import { findDesigns } from "./designs.ts";
import { effectiveness, ntu } from "./relation.ts";
import { solveTable } from "./table.ts";
import type { Entu, SolveOptions } from "./types.ts";

export const entu: Entu = {
  // `cases.map(solve)` passes an index as the options, which has no `steps`.
  solve: (problem, options?: SolveOptions | null) => wasm.solve(readCase(problem), options?.steps !== false),
  effectiveness,
  ntu,
  findDesigns,
  solveTable,
};
