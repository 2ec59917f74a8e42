// The page in other engines than Chromium, and the oldest versions that the README claims.
import { readFileSync } from "node:fs";
import puppeteer from "puppeteer-core";
import { OLDEST_BROWSERS } from "../build/page.js";
import { PAGE_FILE } from "./browser.js";
import { markupUses, scriptUses, styleUses, unsupported, wasmUses } from "./compatibility.js";
import { expect, serve, test } from "./support.js";
import { inWebKit } from "./webkit.js";

/** What Rust's wasm32 target uses beyond the first WebAssembly, by MDN's names. */
const WASM_FEATURES = [
  "bulk-memory-operations",
  "non-trapping-float-to-int-conversions",
  "sign-extension-operations",
  "reference-types",
  "multi-value",
];
/** What an older browser may lack, with what happens there. */
const OPTIONAL = {
  ".captureStackTrace()": "fflate looks for it before calling it",
  "Error.captureStackTrace": "fflate looks for it before calling it",
  "@page": "printed with the browser's own margins",
  "break-after: avoid": "a printed heading may end a page",
  "font-family: math": "the next font of the list is used",
  "overflow-anchor": "there is no scroll anchoring to turn off",
  "overflow-anchor: none": "there is no scroll anchoring to turn off",
  "print-color-adjust": "Chrome reads the prefixed form that the build adds",
  "print-color-adjust: exact": "Chrome reads the prefixed form that the build adds",
  "text-decoration: dotted": "no dots under a term",
  "text-size-adjust": "a phone may enlarge text",
};
/** A prefixed name is meant for one engine. */
const PREFIXED = /-(webkit|moz)-/;

function readPage() {
  return {
    effectiveness: document.querySelector("output[name=effectiveness]")?.textContent,
    hasSteps: document.querySelector("#step-list math") !== null,
    chart: document.querySelector("#chart canvas")?.toDataURL(),
  };
}

/** Opens the page, makes the area ten times as large, and sees the results and the chart follow. */
async function worksIn(page, address) {
  await page.goto(address);
  await expect.poll(() => page.evaluate(readPage), { timeout: 30_000 }).toMatchObject({ hasSteps: true });
  const before = await page.evaluate(readPage);
  await page.type("input[name=area]", "0");
  await expect.poll(() => page.evaluate(readPage)).toMatchObject({ effectiveness: "87.22 %" });
  expect((await page.evaluate(readPage)).chart).not.toBe(before.chart);
  expect(await page.evaluate(() => entu.effectiveness({ arrangement: "counterflow", ntu: 3, cr: 1 }))).toBe(0.75);
}

async function worksFromSite(page) {
  const site = await serve({ "/": readFileSync(PAGE_FILE) });
  await worksIn(page, site.origin).finally(site.stop);
}

test("it runs in Firefox, from a file and from a site", async () => {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX });
  try {
    const [page, faults] = [await browser.newPage(), []];
    page.on("pageerror", (error) => faults.push(error.message));
    const type = (selector, text) => page.click(selector).then(() => page.keyboard.type(text));
    const driven = { goto: (url) => page.goto(url), evaluate: (read) => page.evaluate(read), type };
    await worksIn(driven, PAGE_FILE.href);
    await worksFromSite(driven);
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
});

test("it runs in WebKit, from a file and from a site", async () => {
  test.skip(process.platform !== "linux", "WebKit's driver is part of its GTK port");
  await inWebKit(async (page) => {
    await worksIn(page, PAGE_FILE.href);
    await worksFromSite(page);
  });
});

test("the README claims the versions that the build aims at", () => {
  const { chrome, firefox, safari } = OLDEST_BROWSERS;
  const claims = readFileSync("README.md", "utf8").match(/(Chrome|Firefox|Safari)\s\d+(\.\d+)?/g);
  expect(claims.map((claim) => claim.replace(/\s/, " "))).toEqual([
    `Chrome ${chrome}`,
    `Firefox ${firefox}`,
    `Safari ${safari}`,
  ]);
});

test("those versions have all that the styles, the script, the markup and the wasm use", () => {
  const page = readFileSync(PAGE_FILE, "utf8");
  const [, style] = /<style>(.*?)<\/style>/s.exec(page);
  const scripts = /<script>.*?<\/script>/gs;
  const uses = [
    ...styleUses(style),
    ...page.match(scripts).flatMap(scriptUses),
    ...markupUses(`${page.replace(style, "").replace(scripts, "")}<math>`),
    ...wasmUses(WASM_FEATURES),
  ];
  const needed = uses.filter(({ name }) => !(name in OPTIONAL) && !PREFIXED.test(name));
  expect(unsupported(needed, OLDEST_BROWSERS)).toEqual({});
});

test("the check of versions sees each kind of feature", () => {
  const uses = [
    ...styleUses("p:has(b) { color: light-dark(red, blue); field-sizing: content; display: grid }"),
    ...scriptUses("Object.groupBy(a, b); a.checkVisibility(); new Iterator(); a.map(b); requestIdleCallback(a)"),
    ...markupUses('<div popover id="a">'),
    ...wasmUses(["garbage-collection", ...WASM_FEATURES]),
  ];
  expect(uses.filter(({ name, entries }) => name.startsWith("WebAssembly") && entries.length === 0)).toEqual([]);
  expect(Object.keys(unsupported(uses, { firefox: "115", safari: "16.4" }))).toEqual([
    ":has",
    "light-dark()",
    "field-sizing",
    "field-sizing: content",
    "Iterator",
    "Object.groupBy",
    ".groupBy()",
    ".checkVisibility()",
    "requestIdleCallback()",
    "<div popover>",
    "WebAssembly garbage-collection",
  ]);
});
