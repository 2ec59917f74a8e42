// Keeps the address and the state the same, in both directions.
import { readAddress } from "entu-web";
import { caseHolder } from "./dom.ts";
import type { Opened } from "./generated/link.ts";
import { notify } from "./notices.ts";
import * as store from "./store.ts";

/** Safari allows 100 calls of replaceState in 30 seconds. A short burst is written at once, and more at this pace. */
const COST_MS = 400;
const BURST = 12;

let hostQuery = "";
/** The link that this copy of the page was saved with. */
let savedLink = "";
let timer: number | undefined;
let isKeyDown = false;
let paidUntil = 0;
let written = "";

function open(query: string, fragment: string, saved: string): Opened {
  const opened: Opened = readAddress(query, fragment, saved, Math.random() * 2 ** 32);
  store.open(opened.state);
  return opened;
}

export function openLink(query: string, fragment: string): string[] {
  return open(query, fragment, "").notices;
}

function openAddress({ search, hash }: Location | URL): void {
  const [query, fragment] = [search.slice(1), hash.slice(1)];
  // A jump to an anchor keeps the case as it now is.
  const saved = fragment.includes("=") ? savedLink : caseHolder().content;
  written = "";
  const opened = open(query, fragment, saved);
  hostQuery = opened.hostQuery;
  notify(opened.notices);
}

function write(): void {
  clearTimeout(timer);
  timer = undefined;
  const link = store.link();
  if (link === written) return;
  written = link;
  paidUntil = Math.max(paidUntil, performance.now()) + COST_MS;
  caseHolder().content = link;
  try {
    history.replaceState(null, "", `#${link}`);
  } catch {
    // A srcdoc frame has no address to write to.
  }
}

/** Writing takes as long as solving the case, so while typing it waits for the key to come up. */
export function updateAddress(): void {
  const wait = Math.max(paidUntil - performance.now() - BURST * COST_MS, isKeyDown ? COST_MS : 0);
  if (wait <= 0) write();
  else if (timer === undefined) timer = window.setTimeout(write, wait);
}

/** The page's own address with a link after it. */
export function addressOf(link: string): string {
  return `${location.href.replace(/[?#].*/s, "")}${hostQuery && `?${hostQuery}`}#${link}`;
}

export const isHosted = (): boolean => location.protocol.startsWith("http");

export function startAddress(): void {
  savedLink = caseHolder().content;
  openAddress(location);
  // A delayed write may have replaced the address since it changed.
  addEventListener("hashchange", ({ newURL }) => openAddress(newURL ? new URL(newURL) : location));
  for (const type of ["keydown", "keyup", "pointerdown"]) {
    addEventListener(type, () => {
      isKeyDown = type === "keydown";
      if (!isKeyDown) updateAddress();
    });
  }
  // Going to the address bar, or to reload, must find the latest keystroke there.
  addEventListener("beforeunload", write);
  addEventListener("blur", write);
}
