// The whole calculator as one file, opening on a given case.
import { caseHolder } from "../dom.ts";

let untouched: HTMLElement;

/** Must run before anything is drawn. */
export function keepUntouchedCopy(): void {
  untouched = document.documentElement.cloneNode(true) as HTMLElement;
}

/** The wasm modules that follow the script had not been parsed when the copy was made. */
function addLaterModules(): void {
  for (const holder of document.querySelectorAll("template[data-packed]")) {
    if (!untouched.querySelector(`#${holder.id}`)) untouched.querySelector("body")?.append(holder.cloneNode());
  }
}

export function pageOpeningOn(link: string): string {
  addLaterModules();
  caseHolder(untouched).content = link;
  return `<!doctype html>\n${untouched.outerHTML}\n`;
}
