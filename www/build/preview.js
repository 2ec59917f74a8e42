// Runs the page's own script here, and keeps the screen that it opens with. www/src/preview.ts shows that.
import { runInContext } from "node:vm";
import { Window } from "happy-dom";

/** @typedef {import("../src/preview.ts").Stroke} Stroke */

/** As on a laptop. The browser stretches the chart to fit. */
const CHART = { width: 792, height: 350 };

/** What the first screen does not show. */
const UNSEEN = "[hidden], .on-paper, .unseen, select.over, details > :not(summary), dialog, footer";

/**
 * Gives the window canvases that note what is done to them. The chart's colours depend on the visitor's theme, so
 * the nth that the script asks for is given as rgb(0 0 n), and noted by its name.
 * @param {Window} window
 */
function recordDrawing(window) {
  /** @type {Stroke[]} */
  const strokes = [];
  /** @type {string[]} */
  const colours = [];
  /** @param {string} name */
  const getPropertyValue = (name) => `#${(colours.push(name) - 1).toString(16).padStart(6, "0")}`;
  /** @param {unknown} value */
  const named = (value) => colours[Number(/^rgba?\(0\D0\D(\d+)/.exec(String(value))?.[1])] ?? value;

  class CanvasRenderingContext2D {}
  const context = new Proxy(new CanvasRenderingContext2D(), {
    get:
      (_, method) =>
      (/** @type {unknown[]} */ ...values) =>
        strokes.push([String(method), ...values]),
    set(_, property, value) {
      strokes.push([String(property), named(value)]);
      return true;
    },
  });
  const { fontFamily } = window.getComputedStyle(window.document.documentElement);
  Object.assign(window, { CanvasRenderingContext2D, getComputedStyle: () => ({ getPropertyValue, fontFamily }) });
  Object.assign(window.HTMLCanvasElement.prototype, { getContext: () => context });
  Object.defineProperties(window.document.getElementById("chart"), {
    clientWidth: { value: CHART.width },
    clientHeight: { value: CHART.height },
  });
  return strokes;
}

/** @param {import("happy-dom").Element} app */
function markupOf(app) {
  for (const element of app.querySelectorAll(UNSEEN)) element.remove();
  // A field's present value is no part of its markup.
  for (const field of app.querySelectorAll("input")) {
    field.toggleAttribute("checked", field.checked);
    field.setAttribute("value", field.value);
  }
  app.setAttribute("inert", "");
  return app.outerHTML;
}

/**
 * @param {string} page Up to its script. With no more than that, the script draws the first frame and stops.
 * @param {string} script
 * @returns {Promise<string>}
 */
export async function openingScreen(page, script) {
  const window = new Window();
  const { document } = window;
  document.write(page);
  const strokes = recordDrawing(window);
  Object.assign(window, { DecompressionStream, ReadableStream });
  await new Promise((started) => {
    // The script takes #loading away as it starts, and has drawn or failed by the next task.
    new window.MutationObserver(() => setImmediate(started)).observe(document.body, { childList: true });
    runInContext(script, window);
  });
  const [app, canvas] = [document.getElementById("app"), document.querySelector("#chart canvas")];
  if (!app || !canvas || strokes.length === 0) throw new Error("The page's script drew no opening screen.");
  canvas.setAttribute("data-strokes", JSON.stringify(strokes));
  const markup = markupOf(app);
  await window.happyDOM.close();
  return markup;
}
