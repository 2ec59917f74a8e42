// The last step of both routes: from the staged page and wasm to the one HTML file and the npm package.
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CRATES } from "./cargo.js";
import { licenceNotices } from "./notices.js";
import { writePackage } from "./package.js";
import { pageOf } from "./page.js";

/** tsconfig.json resolves an import of a crate's name to this folder. */
const GLUE = "target/glue";

/**
 * Takes a crate's files out of the staging folder, which Trunk publishes whole.
 * @param {string} staging
 * @param {string} crate
 */
function takeModule(staging, crate) {
  const names = [`${crate}.js`, `${crate}.d.ts`, `${crate}_bg.wasm`];
  mkdirSync(GLUE, { recursive: true });
  for (const name of names) {
    copyFileSync(join(staging, name), join(GLUE, name));
    rmSync(join(staging, name));
  }
  return { crate, wasm: readFileSync(join(GLUE, `${crate}_bg.wasm`)) };
}

/** @param {{staging: string, dist: string, isQuick: boolean}} build */
export function inline({ staging, dist, isQuick }) {
  const product = {
    modules: CRATES.map((crate) => takeModule(staging, crate)),
    version: /^version = "(.+)"$/m.exec(readFileSync("Cargo.toml", "utf8"))?.[1] ?? "",
    notices: licenceNotices(CRATES),
    isQuick,
  };
  const page = pageOf(readFileSync(join(staging, "index.html"), "utf8"), product);
  mkdirSync(dist, { recursive: true });
  writeFileSync(join(dist, "index.html"), page);
  writePackage(join(dist, "pkg"), product);
}
