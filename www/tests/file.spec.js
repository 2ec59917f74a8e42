// The one file: its size, its policy, and what it says when it cannot run.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { gzippedSize, PAGE_FILE } from "./browser.js";
import { expect, serve, test } from "./support.js";

/** A fifth above the present size. It only catches accidents: raise it when a feature needs the room. */
const LARGEST_BYTES = 1_560_000;

test("it has not grown by accident", () => {
  expect(gzippedSize()).toBeLessThan(LARGEST_BYTES);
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

test("on a slow line it says that it is loading, until the calculator has come", async ({ entu, page }) => {
  const file = readFileSync(PAGE_FILE);
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const going = page.goto(`http://127.0.0.1:${server.address().port}/`, { waitUntil: "commit" });
  const [, response] = await once(server, "request");
  server.close();
  response.writeHead(200, { "content-type": "text/html", connection: "close" }).write(file.subarray(0, 100_000));
  await going;
  await expect(page.getByText("a heat exchanger calculator, is loading")).toHaveCSS("opacity", "1");
  await expect(page.locator("form")).toBeHidden();
  response.end(file.subarray(100_000));
  await entu.shows({ duty: "111.2 kW" });
  await expect(page.locator("#loading")).toHaveCount(0);
});
