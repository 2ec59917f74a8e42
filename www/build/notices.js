// The licence notices of the crates that are compiled into the wasm.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** @typedef {{name: string, version: string, license: string, authors: string[], manifest_path: string}} Crate */

/** @param {string[]} words */
const cargo = (...words) => execFileSync("cargo", [...words, "--locked"], { encoding: "utf8", maxBuffer: 1 << 26 });

/** @param {Crate} crate */
function copyright(crate) {
  const folder = dirname(crate.manifest_path);
  const files = readdirSync(folder).filter((name) => /^licen[sc]e(-mit)?(\.\w+)?$/i.test(name));
  const lines = files.flatMap((name) => readFileSync(join(folder, name), "utf8").match(/^Copyright .*/gm) ?? []);
  const authors = crate.authors.map((author) => author.replace(/ *<.*/, "")).join(", ");
  return lines.join(" ") || `Copyright ${authors || `the ${crate.name} authors`}`;
}

export function licenceNotices() {
  const target = "wasm32-unknown-unknown";
  const linked = cargo("tree", "-p", "entu-web", "-e", "normal,no-proc-macro", "--target", target, "--prefix", "none");
  /** @type {{packages: Crate[]}} */
  const { packages } = JSON.parse(cargo("metadata", "--format-version", "1", "--filter-platform", target));
  const isLinked = (/** @type {Crate} */ { name, version }) => `\n${linked}`.includes(`\n${name} v${version}`);
  const crates = packages.filter((crate) => isLinked(crate) && !crate.name.startsWith("entu"));
  // The Boost licence asks for no text to go with compiled code.
  const other = crates.find((crate) => !/\b(MIT|BSL-1\.0)\b/.test(crate.license));
  if (other) throw new Error(`${other.name} is under ${other.license}; its terms must be added to the notices`);
  const licence = readFileSync("LICENSE", "utf8");
  return [
    `Entu. ${/^Copyright .*/m.exec(licence)?.[0]}`,
    "The Rust standard library. Copyright The Rust Project Contributors",
    ...crates.map((crate) => `${crate.name} ${crate.version} (${crate.license}). ${copyright(crate)}`),
    "",
    "The MIT licence, under which each that offers it is used:",
    "",
    licence.slice(licence.indexOf("Permission")).trim(),
    "",
    "Fluid properties are fits to values computed with CoolProp (coolprop.org).",
  ].join("\n");
}
