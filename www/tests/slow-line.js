// The page's file, arriving a piece at a time.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { PAGE_FILE } from "./browser.js";

const SCRIPTS = ["preview", "calculator"];

/** The file up to the end of one of its scripts, and the rest. */
export function cutAfter(script, file = readFileSync(PAGE_FILE, "utf8")) {
  const pieces = file.split(/(?<=<\/script>)/);
  const start = pieces.slice(0, SCRIPTS.indexOf(script) + 1).join("");
  return [start, file.slice(start.length)];
}

/** Opens a page of which only `start` has come. The rest is to be written to the response that this returns. */
export async function openSlowly(page, start, link = "") {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  await page.goto("about:blank");
  const going = page.goto(`http://127.0.0.1:${server.address().port}/${link}`, { waitUntil: "commit" });
  const [, response] = await once(server, "request");
  server.close();
  response.writeHead(200, { "content-type": "text/html", connection: "close" }).write(start);
  await going;
  return response;
}
