// The npm package and the crate, used from outside the checkout in each way that they can be had.
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { buildSync } from "esbuild";
import { test } from "./outside.js";
import { expect, serve } from "./support.js";

const CASE = `{ arrangement: "counterflow", ua: 3000,
  hot: { flow: "3.6 t/h", cp: 1000, inlet: 100 }, cold: { capacityRate: 1000, inlet: 20 } }`;
/** At Cr 1, ε is NTU / (1 + NTU): three quarters of 80 kW. */
const DUTY = "60000";
const PRINT_DUTY = `console.log(solve(${CASE}).duty.toFixed(0));`;
const BUILD_TIMEOUT = 900_000;
/** Shared by the runs, so that the crates' dependencies are compiled once. */
const CARGO_TARGET_DIR = resolve("target/outside");

function installAndUse(folder, source) {
  folder.write("package.json", '{ "type": "module" }');
  folder.run("npm", "install", "--no-audit", source);
  folder.write("use.js", `import { solve } from "entu"; ${PRINT_DUTY}`);
  folder.write("use.cjs", `const { solve } = require("entu"); ${PRINT_DUTY}`);
  for (const script of ["use.js", "use.cjs"]) expect(folder.run("node", script)).toBe(DUTY);

  const files = ["program.ts", "program.cts"];
  for (const name of files) folder.write(name, readFileSync("www/tests/types/program.ts"));
  folder.write("released.d.ts", readFileSync("www/tests/types/released.d.ts"));
  folder.run(resolve("node_modules/.bin/tsc"), "--noEmit", "--strict", "--module", "nodenext", ...files);
}

test("the npm tarball installs, has real types, and runs in Node and in a browser", async ({ folder, page }) => {
  installAndUse(folder, folder.run("npm", "pack", resolve("dist/pkg")));
  const installed = (name) => readFileSync(join(folder.path, "node_modules/entu", name), "utf8");
  const declarations = readdirSync("dist/pkg", { recursive: true }).filter((name) => name.endsWith(".d.ts"));
  for (const name of declarations) expect(installed(name), name).not.toMatch(/[:|<] *any[,;>[]/);

  const [bundle] = buildSync({ entryPoints: [join(folder.path, "use.js")], bundle: true, write: false }).outputFiles;
  const site = await serve({ "/": "<!doctype html>", "/entu.js": installed("index.js"), "/bundle.js": bundle.text });
  await page.goto(site.origin);
  expect(await page.evaluate(`import("/entu.js").then(({ solve }) => solve(${CASE}).duty.toFixed(0))`)).toBe(DUTY);
  const [logged] = await Promise.all([page.waitForEvent("console"), page.addScriptTag({ url: "/bundle.js" })]);
  expect(logged.text()).toBe(DUTY);
  site.stop();
});

test("npm installs it from the repository's git address", { tag: "@slow" }, ({ folder }) => {
  test.setTimeout(BUILD_TIMEOUT);
  Object.assign(folder.env, { CARGO_TARGET_DIR });
  installAndUse(folder, `git+${folder.repository()}`);
});

function runExample(folder, dependency) {
  folder.write("user/src/main.rs", readFileSync("core/examples/size_a_cooler.rs"));
  folder.write(
    "user/Cargo.toml",
    `[package]\nname = "user"\nedition = "2024"\n[dependencies]\nentu-core = ${dependency}`,
  );
  expect(folder.run("cargo", "run", "--manifest-path", "user/Cargo.toml")).toContain("Q = UA · F · LMTD");
}

test("the crate runs from the repository's git address, and from `cargo package`", { tag: "@slow" }, ({ folder }) => {
  test.setTimeout(BUILD_TIMEOUT);
  Object.assign(folder.env, { CARGO_TARGET_DIR, CARGO_PROFILE_DEV_DEBUG: "false" });
  runExample(folder, `{ git = "${folder.repository()}" }`);

  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  folder.run("cargo", "package", "--no-verify", "--manifest-path", "repository/core/Cargo.toml");
  folder.run("tar", "xzmf", join(CARGO_TARGET_DIR, `package/entu-core-${version}.crate`));
  runExample(folder, `{ path = "../entu-core-${version}" }`);
});
