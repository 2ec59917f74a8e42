// The page in its surroundings: an embedding site, and paper.
import type { Screen } from "entu-web";
import { entryRow, renderDatasheet } from "./datasheet.ts";
import { byId, setText, show } from "./dom.ts";
import type { Given } from "./generated/results.ts";
import * as store from "./store.ts";
import { catchUp, startTyping } from "./typing.ts";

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
  show(byId("notes"), !store.listOf("hide").includes("notes"));
  // A compact page has no brand, so it needs a first heading even without a title.
  const heading = byId("page-title");
  setText(heading, title || "Heat exchanger calculator");
  show(heading, isCompact || title !== "");
  heading.classList.toggle("unseen", title === "");
}

/** The folds that were opened for the paper alone. */
let unfolded: HTMLDetailsElement[] = [];

function setPrinting(isOn: boolean): void {
  if (isOn === isOnPaper) return;
  catchUp();
  isOnPaper = isOn;
  const givens: Given[] = isOn ? screen.givens() : [];
  byId("given-list").replaceChildren(
    ...givens.map(({ label, text, unit }) => entryRow({ label, value: `${text} ${unit}` })),
  );
  // A datasheet gives away no result that the screen keeps back.
  renderDatasheet(isOn && !byId("results").hidden ? screen.datasheet() : null);
  if (isOn)
    unfolded = [
      ...document.querySelectorAll<HTMLDetailsElement>(":is(#results, #steps, #designs) details:not([open])"),
    ];
  for (const fold of unfolded) fold.open = isOn;
  store.change([]);
}

export function startHost(): void {
  startTyping();
  addEventListener("beforeprint", () => setPrinting(true));
  addEventListener("afterprint", () => setPrinting(false));
  matchMedia("print").addEventListener("change", ({ matches }) => setPrinting(matches));
  if (parent === window) return;
  // Canvas and other LTI hosts resize a frame on this message. It holds nothing but the height.
  const report = (): void =>
    parent.postMessage(
      { subject: "lti.frameResize", height: Math.ceil(document.body.getBoundingClientRect().height) },
      "*",
    );
  new ResizeObserver(report).observe(document.body);
}
