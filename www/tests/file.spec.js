// The one file: its size, its policy, and what it says when it cannot run.
import { readFileSync } from "node:fs";
import { gzippedSizes, PAGE_FILE, SIZE_LIMITS } from "./browser.js";
import * as screens from "./screens.js";
import { cutAfter, openSlowly } from "./slow-line.js";
import { expect, OPENING, serve, test } from "./support.js";

const [START, REST] = cutAfter("calculator");

test("gzipped, what comes before the first answer and the whole are within their limits", () => {
  const sizes = gzippedSizes();
  for (const [part, limit] of Object.entries(SIZE_LIMITS)) expect(sizes[part], part).toBeLessThanOrEqual(limit);
});

test("it is ASCII alone, so that a host's character set cannot spoil it", () => {
  expect(readFileSync(PAGE_FILE).findIndex((byte) => byte > 127)).toBe(-1);
});

test("it makes no request, its policy allows none, and it carries its version and licences", async ({ page }) => {
  const site = await serve({ "/": readFileSync(PAGE_FILE) });
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(site.origin);
  await expect(page.locator("output[name=duty]")).toHaveText("111.2 kW");
  expect(requests).toEqual([`${site.origin}/`]);
  await expect(page.evaluate(() => fetch("/"))).rejects.toThrow(/Failed to fetch/);
  await expect(page.locator("footer")).toContainText(
    /Entu \d+\.\d+\.\d+[\s\S]*plotters[\s\S]*Permission is hereby granted/,
  );
  site.stop();
});

test("without scripts or wasm it says so", async ({ browser, page }) => {
  const withoutScripts = await browser.newPage({ javaScriptEnabled: false });
  await withoutScripts.goto(PAGE_FILE.href);
  await expect(withoutScripts.getByText("scripts are switched off")).toBeVisible();
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(PAGE_FILE.href);
  await expect(page.getByText("Entu needs WebAssembly")).toBeVisible();
  await expect(page.locator("form")).toBeHidden();
});

test("the part up to the script's end answers any link, and says that the rest is missing", async ({ entu, page }) => {
  const site = await serve({ "/": START });
  const open = async (link) => {
    await page.goto("about:blank");
    await page.goto(`${site.origin}/#${link}`);
    await expect(page.getByText("Only part of this page has come")).toBeVisible();
  };
  const { SHELL, PIPE, PLATES, BANK, CONDENSER, SHELL_CONDENSER, BATCH, JOB } = screens;
  for (const link of [JOB, `${OPENING}&exercise=1`, "mode=measured&table=sample"]) await open(link);
  for (const link of [SHELL, PIPE, PLATES, BANK, CONDENSER, SHELL_CONDENSER, BATCH, OPENING]) {
    await open(link);
    await expect(entu.output("duty"), link).toHaveText(/\d/);
    for (const tab of await page.getByRole("tab").all()) await tab.click();
  }
  await entu.set({ area: 10, u: 250 });
  await entu.shows({ duty: "111.2 kW" });
  await entu.mode("Design");
  await entu.shows({ area: "10 m²" });
  site.stop();
});

test("on a slow line the answer comes first, and what is asked for meanwhile follows", async ({ entu, page }) => {
  const line = await openSlowly(page, START);
  await entu.shows({ duty: "111.2 kW" });
  await entu.choose("Share", /CSV/);
  expect(await page.evaluate(() => window.entu)).toBe(undefined);
  const saved = await entu.download(() => line.end(REST));
  expect(String(saved.bytes)).toContain("Heat duty,111.176");
  await expect(page.locator("#step-list li").first()).toBeVisible();
});
