// Trunk's post-build hook: turns what Trunk staged into one HTML file and an npm package.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { licenceNotices } from "./notices.js";
import { writePackage } from "./package.js";
import { writePage } from "./page.js";

const GLUE = "target/glue";
const staging = process.env.TRUNK_STAGING_DIR ?? "dist";

/**
 * wasm-opt is the slowest step, so its output is kept for as long as its input stays the same.
 * @param {string} input
 */
function optimised(input) {
  const features = ["bulk-memory", "nontrapping-float-to-int", "sign-ext", "reference-types", "multivalue"];
  const options = [
    "-Oz",
    "--zero-filled-memory",
    "--reorder-functions-by-name",
    "--strip-debug",
    "--strip-producers",
    ...features.map((name) => `--enable-${name}`),
  ];
  const digest = createHash("sha256").update(readFileSync(input)).update(options.join()).digest("hex");
  const output = join(GLUE, `${digest.slice(0, 16)}.wasm`);
  if (!existsSync(output)) {
    execFileSync(process.execPath, ["node_modules/binaryen/bin/wasm-opt", ...options, input, "-o", output]);
  }
  return readFileSync(output);
}

mkdirSync(GLUE, { recursive: true });
for (const name of ["entu-web.js", "entu-web.d.ts", "entu-web_bg.wasm"]) {
  renameSync(join(staging, name), join(GLUE, name));
}
rmSync(join(staging, "entu-web_bg.wasm.d.ts"), { force: true });

const product = {
  wasm: optimised(join(GLUE, "entu-web_bg.wasm")),
  version: /^version = "(.+)"$/m.exec(readFileSync("Cargo.toml", "utf8"))?.[1] ?? "",
  notices: licenceNotices(),
};
await writePage(join(staging, "index.html"), product);
await writePackage(join(staging, "pkg"), product);
