import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { PAGE_FILE } from "./browser.js";
import { Calculator, expect, OPENING, serve, test } from "./support.js";

const hosted = () => serve({ "/any/sub/path/": readFileSync(PAGE_FILE) });

test("every example's link opens on the same page", { tag: "@slow" }, async ({ entu, context }) => {
  test.slow();
  const fresh = new Calculator(await context.newPage());
  for (const name of await entu.exampleNames()) {
    await entu.choose("Examples", name);
    await fresh.open(await entu.link());
    await expect(fresh.page.locator("#notices"), name).toBeEmpty();
    await expect.poll(() => fresh.snapshot(), name).toEqual(await entu.snapshot());
  }
});

test("a reload keeps unfinished input, and typing leaves the history alone", async ({ entu, page }) => {
  const entries = await page.evaluate(() => {
    const replace = history.replaceState.bind(history);
    window.writes = [];
    history.replaceState = (...parts) => window.writes.push(performance.now()) && replace(...parts);
    return history.length;
  });
  await entu.mode("US");
  await entu.field("area").evaluate((field) => {
    for (let zeros = 0; zeros <= 60; zeros += 1) {
      field.value = `1.${"0".repeat(zeros)}e`;
      field.dispatchEvent(new Event("input", { bubbles: true }));
    }
  });
  await expect(page).toHaveURL(/#v=1&.*\.0{60}e/);
  const { writes, length } = await page.evaluate(() => ({ writes: window.writes, length: history.length }));
  expect(length).toBe(entries);
  // Safari allows 100 in 30 seconds: here a short burst, and then one in 400 ms.
  expect(writes.length).toBeLessThan(15 + (writes.at(-1) - writes[0]) / 400);
  await entu.set({ u: "1e" });
  await expect(page).toHaveURL(/&u=1e&/);
  await page.reload();
  await expect(entu.field("u")).toHaveValue("1e");
  await expect(entu.field("hot.inlet")).toHaveValue("176");
});

test("an edited address, a query and a damaged link", async ({ entu, page }) => {
  const link =
    "mode=performance&arrangement=parallel&hot.flow=1&hot.cp=2000&hot.inlet=150&cold.flow=2&cold.cp=1000&cold.inlet=25&ua=1000";
  await page.evaluate((hash) => location.assign(`#${hash}`), link);
  await entu.shows({ duty: "79.02 kW" });
  await entu.open("", `${PAGE_FILE}?${link.replaceAll("&", "&amp;")}`);
  await entu.set({ ua: 1e6 });
  await page.reload();
  await entu.shows({ duty: "125 kW" });
  await entu.open(link.replace("cold.cp", "cold.cq"));
  await expect(page.locator("#notices")).toContainText("“cold.cq=1000”");
  await expect(entu.field("cold.cp")).toHaveValue("");
  await entu.shows({ duty: "— kW" });
});

test("text from a link stays text", async ({ entu, page }) => {
  const markup = '"></script><img src=x onerror=alert(1)>';
  await entu.open(
    `${OPENING}&title=${encodeURIComponent(markup)}&u=${encodeURIComponent(markup)}&${encodeURIComponent(markup)}=1`,
  );
  await expect(page.locator("#page-title")).toHaveText(markup);
  await expect(page.locator("img")).toHaveCount(0);
  await entu.choose("Share", "Embed");
  expect(await page.locator("#embed-snippet").inputValue()).toMatch(/^<iframe [^<>]*><\/iframe>$/);
  await expect(page.frameLocator("#embed-preview iframe").locator("#page-title")).toHaveText(markup);
});

test("an exercise's snippet works twice on another site, in a bare sandbox at 320 px", async ({ entu, page }) => {
  const site = await hosted();
  await entu.open("", `${site.origin}/any/sub/path/`);
  await entu.choose("Share", "Embed");
  await page.getByLabel("Title").fill("Problem 3");
  for (const label of ["Exercise:", "Everything", "Method notes"])
    await page.getByRole("checkbox", { name: label }).check();
  const snippet = (await page.locator("#embed-snippet").inputValue()).replace(
    'width="100%"',
    'width="320" sandbox="allow-scripts"',
  );
  const listener =
    "<script>heights = []; onmessage = ({ data }) => data.subject === 'lti.frameResize' && heights.push(data.height)</script>";
  const course = await serve({ "/": `<!doctype html>${listener}${snippet}${snippet}` });
  await page.goto(course.origin);

  const [first, second] = [0, 1].map((index) => new Calculator(page.frameLocator("iframe").nth(index)));
  await expect(first.page.getByRole("heading", { name: "Problem 3" })).toBeVisible();
  await expect(first.page.locator("#brand, #notes").filter({ visible: true })).toHaveCount(0);
  await expect(first.page.locator("#problem")).toContainText("the area is 5 m²");
  await expect(first.page.locator("#exercise")).toContainText("self-study, not secure grading");
  expect(await first.page.locator("#app").innerHTML()).not.toMatch(/29\.5|0\.295|111\.2|66\.7/);
  for (const [answer, verdict] of [
    ["120", "Wrong"],
    ["111", "Right"],
  ]) {
    await first.field("answer.duty").fill(answer);
    await first.field("answer.duty").press("Enter");
    await expect(first.page.locator("#answer-duty-verdict")).toContainText(verdict);
  }
  await first.press("Reveal step 1");
  await first.press("Reveal step 2");
  await expect(first.page.locator("#step-list li")).toHaveCount(2);
  await expect(second.page.locator("#step-list li")).toHaveCount(0);
  const height = await first.page.locator("body").evaluate((body) => Math.ceil(body.getBoundingClientRect().height));
  await expect.poll(() => page.evaluate(() => window.heights)).toContain(height);
  expect(await first.page.locator("html").evaluate(({ scrollWidth }) => scrollWidth)).toBeLessThanOrEqual(320);
  for (const server of [site, course]) server.stop();
});

test("an exercise with no wording shows its form, and answers outlast a change of units", async ({ entu, page }) => {
  await entu.choose("Share", "Embed");
  await page.getByRole("checkbox", { name: "Exercise:" }).check();
  await page.getByRole("textbox", { name: "Wording" }).fill("");
  await page.getByRole("checkbox", { name: "LMTD" }).check();
  await page.getByRole("checkbox", { name: "Heat duty" }).uncheck();
  const link = /#([^"]*)/.exec(await page.locator("#embed-snippet").inputValue())[1];
  await page.setViewportSize({ width: 360, height: 740 });
  await entu.open(link);
  await expect(entu.field("area")).not.toBeEditable();
  await expect(page.locator("#questions label")).toHaveText([/^Effectiveness/, /^Hot outlet/, /^Cold outlet/, /^LMTD/]);
  await entu.press("Go to the questions");
  await expect(entu.field("answer.effectiveness")).toBeInViewport();
  await entu.set({ "answer.lmtd": 44.5 });
  await entu.mode("US");
  await expect(entu.field("answer.lmtd")).toHaveValue("44.5 K");
  await entu.press("Check LMTD");
  await expect(page.locator("#answer-lmtd-verdict")).toContainText("Right");
});

test("where a frame blocks the clipboard or downloads, the text is shown to copy by hand", async ({ entu, page }) => {
  const site = await hosted();
  const frame = `<iframe sandbox="allow-scripts" width="900" height="700" src="${site.origin}/any/sub/path/#embed=1&lock=area"></iframe>`;
  const course = await serve({ "/": frame });
  await entu.page.goto(course.origin);
  const framed = new Calculator(page.frameLocator("iframe"));
  await framed.set({ u: 5000 });
  for (const [item, text] of [
    ["Copy results", /Heat duty\t328\.58/],
    ["Download CSV", /Heat duty,328\.58/],
  ]) {
    await framed.choose("Share", item);
    await expect(framed.page.getByLabel("Text to copy")).toHaveValue(text);
    await framed.press("Close");
  }
  await framed.page.getByRole("radio", { name: "Design" }).click();
  await expect(framed.page.locator("#notices")).toContainText("fixed on this page");
  await expect(framed.field("area")).toHaveValue("5");
  for (const server of [site, course]) server.stop();
});

test("a saved copy opens from disk with the server stopped, and saves itself again", async ({ entu, page }, info) => {
  const site = await hosted();
  await entu.open("theme=dark", `${site.origin}/any/sub/path/`);
  const saveAndOpen = async (folder) => {
    const { name, download } = await entu.download(() => entu.choose("Share", "Save for offline use"));
    expect(name).toBe("entu.html");
    await download.saveAs(info.outputPath(folder, name));
    site.stop();
    await entu.open("", pathToFileURL(info.outputPath(folder, name)));
  };
  await entu.set({ area: 50 });
  await saveAndOpen("first");
  await entu.shows({ effectiveness: "87.22 %" });
  await entu.choose("Examples", "Oil cooler");
  await saveAndOpen("second");
  await entu.shows({ duty: "38.39 kW" });
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await entu.choose("Share", "Copy link");
  await expect(page.locator("#by-hand")).toContainText("needs a hosted address");
});

test("the page as the browser's own Save Page writes it works too", async ({ entu, page }, info) => {
  await entu.set({ area: "x" });
  await entu.set({ area: 50 });
  await page.locator("#chart canvas").hover();
  await entu.link();
  const before = await entu.snapshot();
  writeFileSync(info.outputPath("saved.html"), await page.content());
  await entu.open("", pathToFileURL(info.outputPath("saved.html")));
  expect(await entu.snapshot()).toEqual(before);
  await entu.set({ area: 5 });
  await entu.shows({ effectiveness: "29.51 %" });
});

test("results download as CSV, and as JSON whose case solves again", async ({ entu, page }) => {
  const csv = await entu.download(() => entu.choose("Share", "Download CSV"));
  expect(csv.bytes.toString()).toContain("Hot outlet,66.72046695,°C,result");
  const saved = JSON.parse((await entu.download(() => entu.choose("Share", "Download JSON"))).bytes);
  expect(saved.result.duty).toBeCloseTo(111176.2507, 3);
  expect(await page.evaluate((problem) => window.entu.solve(problem), saved.case)).toEqual(saved.result);
});
