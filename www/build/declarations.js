// The npm package's TypeScript declarations, as tsc writes them for its entry.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";

const EMITTED = "target/glue/declarations";
const ENTRY = "api/package";
const RELATIVE_IMPORT = /(?<=(?:from |import\()")(\.[^"]*?)(?:\.ts)?(?=")/g;

/**
 * The declarations of a module and of all that they import.
 * @param {string} module
 * @param {Record<string, string>} files
 */
function gather(module, files = {}) {
  const name = `types/${module}.d.ts`;
  if (name in files) return files;
  const text = readFileSync(join(EMITTED, "src", `${module}.d.ts`), "utf8");
  files[name] = text.replace(RELATIVE_IMPORT, "$1").trim();
  for (const [, path = ""] of text.matchAll(RELATIVE_IMPORT)) gather(posix.join(module, "..", path), files);
  return files;
}

/** Each file's text, by its path in the package. */
export function declarations() {
  const flags = ["--noEmit", "false", "--noCheck", "--declaration", "--emitDeclarationOnly"];
  execFileSync("node_modules/.bin/tsc", [...flags, "--rootDir", "www", "--outDir", EMITTED], {
    stdio: "inherit",
  });
  const entry = `export * from "./types/${ENTRY}.js";`;
  // As CommonJS, the same declarations serve both `import` and `require`.
  const shared = { "types/package.json": '{ "type": "commonjs" }', "index.d.ts": entry, "index.d.cts": entry };
  return { ...gather(ENTRY), ...shared };
}
