// The whole calculator as one file, opening on a given case.
import { caseHolder } from "../dom.ts";

let untouched: HTMLElement;

/** Must run before anything is drawn. */
export function keepUntouchedCopy(): void {
  untouched = document.documentElement.cloneNode(true) as HTMLElement;
}

export function pageOpeningOn(link: string): string {
  caseHolder(untouched).content = link;
  return `<!doctype html>\n${untouched.outerHTML}\n`;
}
