// The npm package's entry. The wasm is compiled when the package is imported.
import { initSync } from "entu-web";
import { fromBase64 } from "./decode.ts";
import { entu } from "./index.ts";

declare const WASM_BASE64: string;

initSync({ module: fromBase64(WASM_BASE64) });

export const { solve, effectiveness, ntu, solveTable } = entu;
