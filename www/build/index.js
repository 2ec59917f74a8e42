// The route that needs no Trunk: stages the same files as Trunk does, and inlines them. `scripts/build` runs it.
import { copyFileSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { bindgen, CRATES, compileToWasm } from "./cargo.js";
import { inline } from "./inline.js";

const STAGING = "target/staging";

try {
  const { values } = parseArgs({
    options: { quick: { type: "boolean", default: false }, dist: { type: "string", default: "dist" } },
  });
  const compiled = compileToWasm(values.quick ? "quick" : "release", ...CRATES.flatMap((crate) => ["-p", crate]));
  mkdirSync(STAGING, { recursive: true });
  for (const crate of CRATES) bindgen(join(compiled, `${crate.replaceAll("-", "_")}.wasm`), STAGING, crate);
  copyFileSync("index.html", join(STAGING, "index.html"));
  inline({ staging: STAGING, dist: values.dist, isQuick: values.quick });
} catch (error) {
  console.error(`entu: the build failed. ${error instanceof Error ? error.message : error}`);
  process.exit(1);
}
