// Serving and building, by the scripts and by Trunk, and what the set-up advises.
import { spawn, spawnSync } from "node:child_process";
import { readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PAGE_FILE } from "./browser.js";
import { freePort, test } from "./outside.js";
import { Calculator, expect } from "./support.js";

const BUILD_TIMEOUT = 600_000;
/** With the toolchain and the tools that the set-up has installed. */
const TRUNK = ["bash", "-c", 'source scripts/lib/setup.sh && need_build_tools && for_wasm trunk "$@"', "bash"];
const built = () => readFileSync(PAGE_FILE, "utf8");

/** Runs `body` once the command serves, with what it has printed so far. */
async function whileServing(folder, [command, ...words], body) {
  const port = await freePort();
  const server = spawn(command, [...words, "--port", port, "--dist", join(folder.path, "dist")], { detached: true });
  let printed = "";
  const keep = (text) => {
    printed += text;
  };
  for (const stream of [server.stdout, server.stderr]) stream.on("data", keep);
  const get = async (path) => (await fetch(`http://127.0.0.1:${port}${path}`)).text();
  try {
    await expect
      .poll(() => printed.includes(`http://127.0.0.1:${port}/`) || server.exitCode !== null, { timeout: 0 })
      .toBe(true);
    expect(server.exitCode, printed).toBe(null);
    await body(get, () => printed, `http://127.0.0.1:${port}/`);
  } finally {
    if (server.exitCode === null) process.kill(-server.pid);
  }
}

test.describe("building", () => {
  // They share target/glue.
  test.describe.configure({ mode: "default", timeout: BUILD_TIMEOUT });

  test("scripts/serve serves the page and the package alone, and builds again on a change", ({ folder }) =>
    whileServing(folder, ["scripts/serve"], async (get, printed) => {
      folder.write("private.txt", "not served");
      expect((await get("/?tab=f")) === built()).toBe(true);
      expect(JSON.parse(await get("/pkg/package.json")).name).toBe("entu");
      expect(await get("/..%2fprivate.txt")).not.toBe("not served");
      utimesSync("www/styles/index.css", new Date(), new Date());
      await expect.poll(printed, { timeout: 60_000 }).toContain("built again");
    }));

  test("scripts/serve hands a flag of Trunk's own to `trunk serve`", { tag: "@slow" }, ({ folder }) =>
    whileServing(folder, ["scripts/serve", "--no-spa"], async (get) => {
      await expect.poll(() => get("/").catch(() => "")).toContain("Content-Security-Policy");
      expect(await get("/elsewhere")).toBe("");
    }),
  );

  test("`trunk build` writes the same files, and they work", { tag: "@slow" }, async ({ folder, page }) => {
    const { status, stderr } = spawnSync(TRUNK[0], [...TRUNK.slice(1), "build", "--dist", folder.path]);
    expect(status, String(stderr)).toBe(0);
    const filesIn = (path) => readdirSync(path, { recursive: true }).sort();
    expect(filesIn(folder.path)).toEqual(filesIn("dist"));
    // Trunk compiles one crate at a time, which may change the wasm and so the order of its glue.
    const markupOf = (html) => html.replace(/'sha256-.*?'|data-packed=".*?"|<script>.*<\/script>/gs, "");
    expect(markupOf(readFileSync(join(folder.path, "index.html"), "utf8"))).toBe(markupOf(built()));
    const entu = new Calculator(page);
    await entu.open("", pathToFileURL(join(folder.path, "index.html")));
    await entu.shows({ duty: "111.2 kW" });
    const rowsOf = (bytes) =>
      window.entu.solveTable(
        { arrangement: "counterflow", hot: { fluid: "water" }, cold: { fluid: "water" } },
        new Uint8Array(bytes),
      ).rows.length;
    const workbook = [...readFileSync("core/tests/reference/tables/workbook.xlsx")];
    expect(await page.evaluate(rowsOf, workbook)).toBeGreaterThan(0);
  });

  test("`trunk serve` builds again on a change, and reloads the page", { tag: "@slow" }, ({ folder, page }) =>
    whileServing(folder, [...TRUNK, "serve"], async (get, _, origin) => {
      await expect.poll(() => get("/").catch(() => "")).toContain("Entu");
      const entu = new Calculator(page);
      await entu.open("", origin);
      await entu.set({ area: 50 });
      // Trunk takes no notice of a change just after a build, or of a new time alone.
      await page.waitForTimeout(2000);
      writeFileSync("www/styles/index.css", readFileSync("www/styles/index.css"));
      await page.waitForEvent("load", { timeout: 120_000 });
      await entu.shows({ effectiveness: "87.22 %" });
    }),
  );
});

for (const [name, { version, sysroot, hasRustup }, advice] of [
  [
    "an old one from the system",
    { version: "1.63.0", sysroot: "system" },
    /1\.63\.0 from the system is older.*rustup\.rs/,
  ],
  [
    "an old one from rustup",
    { version: "1.9.0", sysroot: "toolchain", hasRustup: true },
    /this is 1\.9\.0.*rustup update/,
  ],
  [
    "Homebrew's",
    { version: "1.100.0", sysroot: "Cellar/rust" },
    /Homebrew cannot build WebAssembly.*brew install rustup/,
  ],
]) {
  test(`the set-up says what to do about a Rust that will not do: ${name}`, ({ folder }) => {
    const root = join(folder.path, sysroot);
    const program = (name, body) => folder.write(`${sysroot}/bin/${name}`, `#!/bin/sh\n${body}\n`, { mode: 0o755 });
    program("rustc", `[ "$1" = --version ] && echo "rustc ${version} (a date)" || echo "${root}"`);
    program("cargo", "exit 0");
    program("rustup", hasRustup ? `echo "${root}/bin/rustc"` : "exit 1");
    const env = { ...process.env, PATH: `${root}/bin:${process.env.PATH}`, ENTU_TOOLCHAIN: "" };
    const { status, stderr } = spawnSync("scripts/build", { env, encoding: "utf8" });
    expect(stderr).toMatch(advice);
    expect(status).toBe(1);
  });
}
