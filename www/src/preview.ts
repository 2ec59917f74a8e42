// A script of its own, early in the file. Until the calculator has come and started, it shows the opening screen as the
// build saw it (www/build/preview.js).
import { caseHolder } from "./dom.ts";

/** A call of a canvas context's method, or the setting of a property. A colour is the name of a style's variable. */
export type Stroke = [member: string, ...values: unknown[]];

function redraw(canvas: HTMLCanvasElement): void {
  const strokes: Stroke[] = JSON.parse(canvas.dataset.strokes ?? "[]");
  const theme = getComputedStyle(document.documentElement);
  canvas.width *= devicePixelRatio;
  canvas.height *= devicePixelRatio;
  const context = canvas.getContext("2d") as CanvasRenderingContext2D & Record<string, unknown>;
  // The strokes are in CSS pixels.
  context.resetTransform = () => context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  context.resetTransform();
  for (const [member, ...values] of strokes) {
    const method = context[member];
    if (typeof method === "function") method.apply(context, values);
    else context[member] = member.endsWith("Style") ? theme.getPropertyValue(String(values[0])) : values[0];
  }
}

/** In a shadow root, where its ids and names meet neither the calculator's nor a program that drives the page. */
function showPreview(template: HTMLTemplateElement): void {
  const screen = document.importNode(template.content, true);
  screen.prepend((document.querySelector("style") as HTMLStyleElement).cloneNode(true));
  redraw(screen.querySelector("canvas") as HTMLCanvasElement);
  template.parentElement?.attachShadow({ mode: "closed" }).append(screen);
}

const template = document.querySelector<HTMLTemplateElement>("#preview");
// A link or a saved copy may hold another case.
if (template && !location.search && !location.hash && !caseHolder().content) showPreview(template);
