// The npm package and the crate, used from outside the checkout.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { buildSync } from "esbuild";
import { expect, serve, test } from "./support.js";

const POINT = '{ arrangement: "counterflow", ntu: 3, cr: 1 }';

function inOutsideFolder(body) {
  const folder = mkdtempSync(join(tmpdir(), "entu-"));
  const run = (command, ...words) =>
    execFileSync(command, words, { cwd: folder, encoding: "utf8", stdio: "pipe" }).trim();
  const write = (name, text) => writeFileSync(join(folder, name), text);
  return body({ folder, run, write }).finally(() => rmSync(folder, { recursive: true }));
}

test("the npm package installs, has real types, and runs in Node and in a browser", ({ page }) =>
  inOutsideFolder(async ({ folder, run, write }) => {
    write("package.json", '{ "type": "module" }');
    run("npm", "install", "--offline", "--no-audit", run("npm", "pack", resolve("dist/pkg")));
    write("use.js", `import { effectiveness } from "entu"; console.log(String(effectiveness(${POINT})));`);
    write("use.cjs", `console.log(String(require("entu").effectiveness(${POINT})));`);
    for (const script of ["use.js", "use.cjs"]) expect(run("node", script)).toBe("0.75");

    expect(readFileSync(join(folder, "node_modules/entu/index.d.ts"), "utf8")).not.toMatch(/[:|<] *any\b/);
    write(
      "typed.ts",
      `import { solve } from "entu";
       export const duty: number | undefined = solve({ arrangement: "plate", hot: { fluid: "water" } }).duty;
       // @ts-expect-error
       solve({ arrangement: "spiral" });`,
    );
    run(resolve("node_modules/.bin/tsc"), "--noEmit", "--strict", "--module", "nodenext", "typed.ts");

    const site = await serve({
      "/": "<!doctype html>",
      "/entu.js": readFileSync(join(folder, "node_modules/entu/index.js")),
      "/bundle.js": buildSync({ entryPoints: [join(folder, "use.js")], bundle: true, write: false }).outputFiles[0]
        .text,
    });
    await page.goto(site.origin);
    expect(await page.evaluate(`import("/entu.js").then((entu) => entu.effectiveness(${POINT}))`)).toBe(0.75);
    const [logged] = await Promise.all([page.waitForEvent("console"), page.addScriptTag({ url: "/bundle.js" })]);
    expect(logged.text()).toBe("0.75");
    site.stop();
  }));

test("the crate packages, and works as a git dependency", () =>
  inOutsideFolder(async ({ folder, run }) => {
    test.slow();
    const target = ["--target-dir", resolve("target/outside")];
    run("cargo", "package", "--allow-dirty", "--manifest-path", resolve("core/Cargo.toml"), ...target);
    // A repository of its own, so that the working tree is what is tested.
    for (const part of ["Cargo.toml", "LICENSE", "core", "web"])
      cpSync(part, join(folder, "entu", part), { recursive: true });
    for (const words of [
      ["init"],
      ["add", "."],
      ["-c", "user.name=Test", "-c", "user.email=test@example.org", "commit", "-m", "Copy"],
    ]) {
      run("git", "-C", "entu", ...words);
    }
    mkdirSync(join(folder, "user/src"), { recursive: true });
    cpSync("core/examples/size_a_cooler.rs", join(folder, "user/src/main.rs"));
    const dependency = `entu-core = { git = "file://${folder}/entu" }`;
    writeFileSync(
      join(folder, "user/Cargo.toml"),
      `[package]\nname = "user"\nedition = "2024"\n[dependencies]\n${dependency}\n`,
    );
    expect(run("cargo", "run", "--manifest-path", "user/Cargo.toml", ...target)).toContain("Q = UA · F · LMTD");
  }));
