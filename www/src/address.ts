// Keeps the address and the state the same, in both directions.
import { withBlanks } from "./form/layout.ts";
import { notify } from "./notices.ts";
import * as store from "./store.ts";
import { readLink } from "./wasm.ts";

/** Safari allows 100 calls of replaceState in 30 seconds. A short burst is written at once, and more at this pace. */
const COST_MS = 400;
const BURST = 12;

let hostQuery = "";
let timer: number | undefined;
let paidUntil = 0;
let written = "";

/** A saved copy carries its case here, as it has no address of its own. */
export function caseHolder(root: ParentNode = document): HTMLMetaElement {
  return root.querySelector('meta[name="entu-case"]') as HTMLMetaElement;
}

export function openLink(query: string, fragment: string): string[] {
  const opened = readLink(query, fragment);
  store.replace(withBlanks(opened.state));
  return opened.notices;
}

function openAddress(): void {
  const [query, fragment] = [location.search.slice(1), location.hash.slice(1)];
  hostQuery = query && readLink(query, "").hostQuery;
  const isBare = !fragment.includes("=") && query === hostQuery;
  written = "";
  notify(openLink(query, isBare ? caseHolder().content : fragment));
}

function write(): void {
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

/** The address follows once the page is drawn, as writing it takes as long as solving the case. */
export function updateAddress(): void {
  const writeNow = (): void => {
    timer = undefined;
    write();
  };
  if (timer === undefined) timer = window.setTimeout(writeNow, paidUntil - performance.now() - BURST * COST_MS);
}

/** The page's own address with a link after it. */
export function addressOf(link: string): string {
  return `${location.href.replace(/[?#].*/s, "")}${hostQuery && `?${hostQuery}`}#${link}`;
}

export const isHosted = (): boolean => location.protocol.startsWith("http");

export function startAddress(): void {
  openAddress();
  addEventListener("hashchange", openAddress);
  // Going to the address bar, or to reload, must find the latest keystroke there.
  addEventListener("beforeunload", write);
  addEventListener("blur", write);
}
