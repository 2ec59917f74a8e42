// Writes the npm package. The wasm is inside its script, so that it needs no bundler rule, fetch or await.
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { declarations } from "./declarations.js";
import { bundle } from "./page.js";

/**
 * The repository's own package.json serves an install by git address. This is the same, seen from dist/pkg.
 * @param {string} version
 */
function manifest(version) {
  const root = JSON.parse(readFileSync("package.json", "utf8").replaceAll("./dist/pkg/", "./"));
  if (root.version !== version) throw new Error(`package.json has version ${root.version}, and Cargo.toml ${version}`);
  const { name, description, license, type, main, types, exports } = root;
  return JSON.stringify(
    { name, version, description, license, type, main, types, exports, sideEffects: false },
    null,
    2,
  );
}

/**
 * @param {string} folder
 * @param {import("./page.js").Product} product
 */
export function writePackage(folder, { modules, version, notices }) {
  // ENTU_WEB and ENTU_WORKBOOK. They stand before the bundle, which is slow to read so long a string.
  const constants = modules.map(({ crate, wasm }) => {
    const name = crate.toUpperCase().replaceAll("-", "_");
    return `const ${name} = "${wasm.toString("base64")}";\n`;
  });
  const files = {
    "package.json": manifest(version),
    "index.js": constants.join("") + bundle("www/src/api/package.ts", { format: "esm" }),
    "index.cjs": `"use strict";\n${constants.join("")}${bundle("www/src/api/package.ts", { format: "cjs", platform: "node" })}`,
    ...declarations(),
    "NOTICES.txt": notices,
  };
  rmSync(folder, { recursive: true, force: true });
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), `${text}\n`);
  }
  copyFileSync("LICENSE", join(folder, "LICENSE"));
  copyFileSync("docs/links-and-api.md", join(folder, "README.md"));
}
