// What the build asks of cargo and wasm-bindgen.
import { execFileSync } from "node:child_process";
import { join } from "node:path";

export const WASM_TARGET = "wasm32-unknown-unknown";
/** The wasm modules, as index.html names them to Trunk. */
export const CRATES = ["entu-web", "entu-workbook"];

/**
 * @typedef {object} Crate
 * @property {string} name
 * @property {string} version
 * @property {string} license
 * @property {string[]} authors
 * @property {string} manifest_path
 */

/** @param {string[]} words */
export const cargo = (...words) =>
  execFileSync("cargo", [...words, "--locked"], {
    encoding: "utf8",
    maxBuffer: 1 << 26,
    stdio: ["ignore", "pipe", "inherit"],
  });

/**
 * @param {string[]} flags
 * @returns {{packages: Crate[], target_directory: string}}
 */
export const metadata = (...flags) => JSON.parse(cargo("metadata", "--format-version", "1", ...flags));

/**
 * Gives the folder that the modules are written to.
 * @param {string} profile
 * @param {string[]} targets
 */
export function compileToWasm(profile, ...targets) {
  cargo("build", "--profile", profile, "--target", WASM_TARGET, ...targets);
  return join(metadata("--no-deps").target_directory, WASM_TARGET, profile);
}

/**
 * Writes NAME.js, NAME.d.ts and NAME_bg.wasm.
 * @param {string} module
 * @param {string} folder
 * @param {string} name
 */
export const bindgen = (module, folder, name) =>
  execFileSync("wasm-bindgen", ["--target=web", `--out-dir=${folder}`, `--out-name=${name}`, module]);
