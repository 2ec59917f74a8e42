// Puts the styles, the script and the wasm into the page, under a policy that allows nothing else.
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";
import { openingScreen } from "./preview.js";

/** The README claims these, and www/tests/browsers.spec.js checks the page against them. */
export const OLDEST_BROWSERS = { chrome: "115", firefox: "121", safari: "16.4" };

/** @typedef {{modules: import("./modules.js").Module[], version: string, notices: string, isQuick: boolean}} Product */

/**
 * @param {string} entry
 * @param {import("esbuild").BuildOptions} options
 */
export function bundle(entry, options = {}) {
  const target = ["es2022", ...Object.entries(OLDEST_BROWSERS).map(([name, version]) => name + version)];
  // wasm-bindgen's loader reads import.meta, but it is not used and is shaken out.
  const logOverride = /** @type {const} */ ({ "empty-import-meta": "silent" });
  const built = buildSync({
    entryPoints: [entry],
    bundle: true,
    minifyIdentifiers: true,
    minifySyntax: true,
    minifyWhitespace: true,
    target,
    logOverride,
    ...options,
    write: false,
  });
  return built.outputFiles[0]?.text.trim() ?? "";
}

/**
 * A page of ASCII alone is parsed faster, and survives a host that names the wrong character set.
 * @param {string} markup
 */
const inAscii = (markup) => markup.replace(/\P{ASCII}/gu, (character) => `&#${character.codePointAt(0)};`);

/** @param {string} text */
const hashSource = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/**
 * The markup with each `<!-- include:NAME -->` replaced by www/markup/NAME.html.
 * @param {string} path
 * @returns {string}
 */
const withPartials = (path) =>
  readFileSync(path, "utf8").replace(/<!-- include:([\w/-]+) -->/g, (_, name) =>
    withPartials(`www/markup/${name}.html`).trim(),
  );

/**
 * Base64 hides the wasm's patterns from gzip, so the wasm is compressed first.
 * @param {import("./modules.js").Part} part
 */
const holder = ({ id, packed }) => `<template id="${id}" data-packed="${packed.toString("base64")}"></template>`;

/**
 * The markup with each `<!-- build:NAME -->` replaced by that part.
 * @param {string} markup
 * @param {Record<string, string>} parts
 */
function withParts(markup, parts) {
  let html = markup;
  for (const [name, part] of Object.entries(parts)) {
    const marker = `<!-- build:${name} -->`;
    if (!html.includes(marker)) throw new Error(`index.html has no ${marker}`);
    html = html.replace(marker, () => part);
  }
  return html;
}

/**
 * @param {string} path
 * @param {Product} product
 */
export async function writePage(path, { modules, version, notices, isQuick }) {
  const style = bundle("www/styles/index.css");
  const script = bundle("www/src/main.ts", { format: "iife", minifyIdentifiers: !isQuick });
  const previewScript = bundle("www/src/preview.ts", { format: "iife" });
  const policy = [
    "default-src 'none'",
    `script-src ${hashSource(previewScript)} ${hashSource(script)} 'wasm-unsafe-eval'`,
    `style-src ${hashSource(style)}`,
    "img-src data:",
    "connect-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
  const [first = "", ...later] = modules.flatMap((module) => module.parts).map(holder);
  const markup = withParts(inAscii(withPartials("index.html").replace(/\n\s+/g, "\n")), {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    style: `<style>${style}</style>`,
    version,
    notices: inAscii(notices.replaceAll("&", "&amp;").replaceAll("<", "&lt;")),
  });
  const page = withParts(markup, {
    preview: inAscii(await openingScreen(withParts(markup, { script: first }), script)),
    "preview-script": `<script>${previewScript}</script>`,
    script: [first, `<script>${script}</script>`, ...later].join("\n"),
  });
  writeFileSync(path, page);
}
