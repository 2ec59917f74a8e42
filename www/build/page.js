// Puts the styles, the script and the wasm into the page, under a policy that allows nothing else.
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { gzipAsync } from "@gfx/zopfli";
import { buildSync } from "esbuild";

/** @typedef {{wasm: Uint8Array<ArrayBuffer>, version: string, notices: string}} Product */

/**
 * @param {string} entry
 * @param {import("esbuild").BuildOptions} options
 */
export function bundle(entry, options = {}) {
  const target = ["es2022", "chrome115", "firefox115", "safari16.4"];
  // wasm-bindgen's loader reads import.meta, but it is not used and is shaken out.
  const logOverride = /** @type {const} */ ({ "empty-import-meta": "silent" });
  const built = buildSync({
    entryPoints: [entry],
    bundle: true,
    minify: true,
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
 * @param {string} path
 * @param {Product} product
 */
export async function writePage(path, { wasm, version, notices }) {
  const style = bundle("www/styles/index.css");
  const script = bundle("www/src/main.ts", { format: "iife" });
  const policy = [
    "default-src 'none'",
    `script-src ${hashSource(script)} 'wasm-unsafe-eval'`,
    `style-src ${hashSource(style)}`,
    "img-src data:",
    "connect-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
  // Base64 hides the wasm's patterns from gzip, so the wasm is compressed first.
  const packed = Buffer.from(await gzipAsync(wasm, { numiterations: 15 })).toString("base64");
  const parts = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    style: `<style>${style}</style>`,
    version,
    notices: inAscii(notices.replaceAll("&", "&amp;").replaceAll("<", "&lt;")),
    script: `<template id="wasm" data-gzip="${packed}"></template>\n<script>${script}</script>`,
  };
  let html = inAscii(readFileSync(path, "utf8").replace(/\n\s+/g, "\n"));
  for (const [name, part] of Object.entries(parts)) {
    const marker = `<!-- build:${name} -->`;
    if (!html.includes(marker)) throw new Error(`index.html has no ${marker}`);
    html = html.replace(marker, () => part);
  }
  writeFileSync(path, html);
}
