// Keeps the address and the state the same, in both directions.
import { withBlanks } from "./form/layout.ts";
import { notify } from "./notices.ts";
import * as store from "./store.ts";
import { readLink } from "./wasm.ts";

/** Safari allows 100 calls of replaceState in 30 seconds. */
const PAUSE_MS = 350;

let hostQuery = "";
let isPausing = false;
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
  hostQuery = readLink(query, "").hostQuery;
  const isBare = !fragment.includes("=") && query === hostQuery;
  written = "";
  notify(openLink(query, isBare ? caseHolder().content : fragment));
}

function write(): void {
  const link = store.link();
  if (link === written) return;
  written = link;
  caseHolder().content = link;
  try {
    history.replaceState(null, "", `#${link}`);
  } catch {
    // A srcdoc frame has no address to write to.
  }
}

export function updateAddress(): void {
  if (isPausing) return;
  isPausing = true;
  // In a task of its own, so that a keystroke does not wait for the browser's history.
  setTimeout(write);
  setTimeout(() => {
    isPausing = false;
    if (store.link() !== written) updateAddress();
  }, PAUSE_MS);
}

/** The page's own address with a link after it. */
export function addressOf(link: string): string {
  return `${location.href.replace(/[?#].*/s, "")}${hostQuery && `?${hostQuery}`}#${link}`;
}

export const isHosted = (): boolean => location.protocol.startsWith("http");

export function startAddress(): void {
  openAddress();
  addEventListener("hashchange", openAddress);
  // A reload straight after a keystroke must not lose it.
  addEventListener("beforeunload", write);
  addEventListener("blur", write);
}
