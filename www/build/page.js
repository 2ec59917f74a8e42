// Puts the styles, the script and the wasm into the page, under a policy that allows nothing else.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** The README claims these, and www/tests/browsers.spec.js checks the page against them. */
export const OLDEST_BROWSERS = { chrome: "115", firefox: "121", safari: "16.4" };

/** @typedef {{modules: {crate: string, wasm: Buffer}[], version: string, notices: string, isQuick: boolean}} Product */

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
 * @param {string} markup
 * @returns {string}
 */
const withPartials = (markup) =>
  markup.replace(/<!-- include:([\w/-]+) -->/g, (_, name) =>
    withPartials(readFileSync(`www/markup/${name}.html`, "utf8")).trim(),
  );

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
 * @param {string} script
 * @param {string} style
 */
function policyFor(script, style) {
  const policy = [
    "default-src 'none'",
    `script-src ${hashSource(script)} 'wasm-unsafe-eval'`,
    `style-src ${hashSource(style)}`,
    "img-src data:",
    "connect-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">`;
}

/**
 * @param {string} staged index.html, as it is written or as Trunk has staged it.
 * @param {Product} product
 */
export function pageOf(staged, { modules, version, notices, isQuick }) {
  const style = bundle("www/styles/index.css");
  const script = bundle("www/src/main.ts", { format: "iife", minifyIdentifiers: !isQuick });
  // Base64 hides the wasm's patterns from a server's gzip, so the wasm is compressed first.
  const holders = modules.map(({ crate, wasm }) => {
    const packed = gzipSync(wasm, { level: isQuick ? 1 : 9 }).toString("base64");
    return `<template id="${crate}" data-packed="${packed}"></template>`;
  });
  const markup = withPartials(staged).replace(/<link data-trunk[^>]*>/g, "");
  // `trunk serve` adds a script that reloads the page, and the policy would allow neither it nor its socket.
  const reloadsItself = staged.includes("__TRUNK_ADDRESS__");
  return withParts(inAscii(markup.replace(/\n\s+/g, "\n")), {
    policy: reloadsItself ? "" : policyFor(script, style),
    style: `<style>${style}</style>`,
    version,
    notices: inAscii(notices.replaceAll("&", "&amp;").replaceAll("<", "&lt;")),
    script: [...holders, `<script>${script}</script>`].join("\n"),
  });
}
