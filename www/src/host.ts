// The page in its surroundings: an embedding site, and paper.
import type { Screen } from "entu-web";
import { byId, make, setText, show } from "./dom.ts";
import { isOpening } from "./opening.ts";
import * as store from "./store.ts";

const TITLE = "Entu · Heat exchanger calculator";

let screen: Screen;
let isOnPaper = false;

export const isPrinting = (): boolean => isOnPaper;

export function renderHost(current: Screen): void {
  screen = current;
  const root = document.documentElement;
  const [title, isCompact] = [store.get("title")?.slice(0, 200) ?? "", store.isOn("embed")];
  const theme = isOnPaper ? "light" : (store.get("theme") ?? "auto");
  if (root.dataset.theme !== theme) root.dataset.theme = theme;
  root.classList.toggle("compact", isCompact);
  if (document.title !== (title || TITLE)) document.title = title || TITLE;
  show(byId("brand"), !isCompact);
  show(byId("examples"), !isCompact && !store.isOn("exercise") && store.listOf("lock").length === 0);
  show(byId("notes"), !isOpening() && !store.listOf("hide").includes("notes"));
  // A compact page has no brand, so it needs a first heading even without a title.
  const heading = byId("page-title");
  setText(heading, title || "Heat exchanger calculator");
  show(heading, isCompact || title !== "");
  heading.classList.toggle("unseen", title === "");
}

function setPrinting(isOn: boolean): void {
  isOnPaper = isOn;
  const givens: [string, string, string][] = isOn ? screen.givens() : [];
  const row = ([label, value, unit]: string[]): HTMLElement =>
    make("div", {}, make("dt", {}, label ?? ""), make("dd", {}, `${value} ${unit}`));
  byId("given-list").replaceChildren(...givens.map(row));
  byId<HTMLDetailsElement>("more").open = isOn;
  store.change([]);
}

export function startHost(): void {
  addEventListener("beforeprint", () => setPrinting(true));
  addEventListener("afterprint", () => setPrinting(false));
  if (parent === window) return;
  // Canvas and other LTI hosts resize a frame on this message. It holds nothing but the height.
  const report = (): void =>
    parent.postMessage(
      { subject: "lti.frameResize", height: Math.ceil(document.body.getBoundingClientRect().height) },
      "*",
    );
  new ResizeObserver(report).observe(document.body);
}
