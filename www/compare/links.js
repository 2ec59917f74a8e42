// Opens the same links in both pages, and compares what each shows.
import { chromium } from "@playwright/test";
import { launchOptions } from "../tests/browser.js";
import { toleranceOf } from "./difference.js";

export const linkOf = (givens) =>
  Object.entries(givens)
    .map(([key, value]) => `${key}=${encodeURIComponent(value)}`)
    .join("&");

/** Runs in the page: each result and each filled field, by its name. */
async function open(link) {
  const opened = new Promise((changed) => addEventListener("hashchange", changed, { once: true }));
  location.hash = link;
  await opened;
  for (const more of document.querySelectorAll("#more")) more.open = true;
  await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
  const named = (selector, text) =>
    Object.fromEntries([...document.querySelectorAll(selector)].map((part) => [part.name, text(part)]));
  return {
    results: named("output[name]", (output) => output.textContent),
    fields: named("form input[type=text]", (input) => input.value),
  };
}

/** The same words, and the same numbers by the rule for answers. A huge number is shown with more digits than it has. */
function isSame(name, then, now = "") {
  const [before, after] = [then, now].map((text) => text.split(/(\d[\d,]*(?:\.\d+)?)/));
  const number = (text) => Number(text.replaceAll(",", ""));
  const isClose = (part, at) => at % 2 === 1 && Math.abs(number(after[at]) / number(part) - 1) <= toleranceOf(name);
  return before.length === after.length && before.every((part, at) => part === after[at] || isClose(part, at));
}

/** Whatever the release showed must be shown still, but for the dashes that stood for no answer. */
function verdict(before, after) {
  const lost = (part) =>
    Object.entries(before[part]).filter(
      ([name, text]) => text && !text.startsWith("—") && !isSame(name, text, after[part][name]),
    );
  const change = (part) => lost(part).map(([name, text]) => `${name} from ${text} to ${after[part][name]}`)[0];
  if (change("fields")) return `FIELD CHANGED: ${change("fields")}`;
  return change("results") ? `RESULT CHANGED: ${change("results")}` : "same link";
}

export async function* compareLinks(links, files) {
  const browser = await chromium.launch(launchOptions);
  try {
    const pages = [];
    for (const file of files) {
      const page = await browser.newPage();
      await page.goto(file.href);
      await page.waitForFunction(() => window.entu);
      // The release loses a link when its delayed write of the address comes just after the link.
      await page.evaluate(() => {
        history.replaceState = () => {};
      });
      pages.push(page);
    }
    for (const link of links) {
      const [before, after] = await Promise.all(pages.map((page) => page.evaluate(open, link)));
      yield [verdict(before, after), link];
    }
  } finally {
    await browser.close();
  }
}
