// The npm package's entry. The wasm is compiled when the package is imported.
import { initSync } from "entu-web";
import { fromBase64 } from "./decode.ts";
import * as designs from "./designs.ts";
import { entu } from "./index.ts";
import * as table from "./table.ts";
import type { Entu, SolveTable } from "./types.ts";
import { keepWorkbookModule } from "./workbook.ts";

export * from "./types.ts";

/** The wasm modules in base64, which the build puts before this script. */
declare const ENTU_WEB: string;
declare const ENTU_WORKBOOK: string;

initSync({ module: fromBase64(ENTU_WEB) });
keepWorkbookModule(() => fromBase64(ENTU_WORKBOOK));

export const solve: Entu["solve"] = entu.solve;
export const effectiveness: Entu["effectiveness"] = entu.effectiveness;
export const ntu: Entu["ntu"] = entu.ntu;
export const solveTable: SolveTable = table.solveTable;
export const findDesigns: NonNullable<Entu["findDesigns"]> = designs.findDesigns;
