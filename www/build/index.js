// Builds the one HTML file and the npm package. `scripts/build` sets up its tools and runs it.
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { cached } from "./cache.js";
import { buildModules } from "./modules.js";
import { licenceNotices } from "./notices.js";
import { writePackage } from "./package.js";
import { writePage } from "./page.js";

async function build() {
  const { values } = parseArgs({
    options: { quick: { type: "boolean", default: false }, dist: { type: "string", default: "dist" } },
  });
  const modules = await buildModules(values.quick);
  const crates = modules.map(({ crate }) => crate);
  const noticeInputs = ["Cargo.lock", "LICENSE", "www/build/notices.js"].map((path) => readFileSync(path));
  const product = {
    modules,
    version: /^version = "(.+)"$/m.exec(readFileSync("Cargo.toml", "utf8"))?.[1] ?? "",
    notices: String(await cached("notices.txt", noticeInputs, () => licenceNotices(crates))),
    isQuick: values.quick,
  };
  mkdirSync(values.dist, { recursive: true });
  await writePage(join(values.dist, "index.html"), product);
  await writePackage(join(values.dist, "pkg"), product);
}

/** @param {unknown} error */
function fail(error) {
  console.error(`entu: the build failed. ${error instanceof Error ? error.message : error}`);
  process.exit(1);
}

// The page's script runs here too. If it fails, zopfli's own listener would print all of zopfli's source.
process.prependListener("unhandledRejection", fail);
await build().catch(fail);
