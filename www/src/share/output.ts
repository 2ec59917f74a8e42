// Gets things out of the page, and shows them to copy by hand where the host blocks that.
import { byId, make, setText } from "../dom.ts";

const TOAST_MS = 2500;

/** A sandbox drops a download without a word, and a frame cannot tell whether it is in one. */
const mayBlockDownloads = (): boolean => window.parent !== window;

let toastTimer: number | undefined;

function toast(text: string): void {
  setText(byId("toast"), text);
  clearTimeout(toastTimer);
  toastTimer = window.setTimeout(() => setText(byId("toast"), ""), TOAST_MS);
}

function showByHand(reason: string, content: HTMLElement): void {
  setText(byId("by-hand-reason"), reason);
  byId("by-hand-content").replaceChildren(content);
  byId<HTMLDialogElement>("by-hand").showModal();
}

export function showText(reason: string, text: string): void {
  const box = make("textarea", { readonly: "", rows: "8", "aria-label": "Text to copy" });
  box.value = text;
  showByHand(reason, box);
  box.focus();
  box.select();
}

/** `onCopied` takes the place of the usual word of success. */
export async function copy(what: string, text: string, onCopied = (): void => toast(`${what} copied.`)): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    onCopied();
  } catch {
    showText("The clipboard is blocked here. Copy this by hand:", text);
  }
}

function startDownload(name: string, address: string): void {
  make("a", { href: address, download: name }).click();
}

/** `byHand` is what to offer if the download may be blocked; it is the file's own text unless given. */
export function saveText(name: string, type: string, parts: string[], byHand?: [reason: string, text: string]): void {
  // Without the mark, Excel reads UTF-8 as Windows-1252.
  const address = URL.createObjectURL(new Blob(type === "text/csv" ? ["\ufeff", ...parts] : parts, { type }));
  startDownload(name, address);
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
  if (!mayBlockDownloads()) return;
  showText(
    ...(byHand ?? [`If no download began, this page blocks it. Copy this into a file named ${name}:`, parts.join("")]),
  );
}

export function savePicture(name: string, canvas: HTMLCanvasElement): void {
  const address = canvas.toDataURL("image/png");
  startDownload(name, address);
  if (!mayBlockDownloads()) return;
  showByHand(
    "If no download began, this page blocks it. Copy or save the picture from its own menu:",
    make("img", { src: address, alt: "The chart" }),
  );
}
