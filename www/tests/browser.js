import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

/** Chromium as the set-up found it, with none of its own traffic. */
export const launchOptions = {
  executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
  args: [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
  ],
};

export const PAGE_FILE = new URL("../../dist/index.html", import.meta.url);

/** Bytes, as a host that compresses would send them. */
export const gzippedSize = (file = PAGE_FILE) => gzipSync(readFileSync(file)).length;
