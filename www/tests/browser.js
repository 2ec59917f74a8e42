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

export const SIZE_LIMITS = { untilFirstAnswer: 500_000, whole: 1_000_000 };

/** The first script shows the preview. What follows the last is not needed for the first answer. */
export function gzippedSizes() {
  const page = readFileSync(PAGE_FILE);
  const until = (end) => gzipSync(page.subarray(0, end)).length;
  return {
    untilPreview: until(page.indexOf("</script>")),
    untilFirstAnswer: until(page.lastIndexOf("</script>")),
    whole: until(page.length),
  };
}
