import { entu } from "./api/index.ts";
import { startApp } from "./app.ts";
import { byId, setText, show } from "./dom.ts";
import { hasEveryPart, startWasm } from "./modules.ts";
import { endOfFile, finishOpening, firstFrame } from "./opening.ts";
import { keepUntouchedCopy } from "./share/offline.ts";

const NO_WASM =
  "Entu needs WebAssembly, which this browser lacks or has switched off. Open this page in a current Firefox, Chrome, Edge or Safari.";
const CUT_SHORT = "Only part of this page has come, so much of it will not work. Load it again, or get a new copy.";

function report(fault: string): void {
  setText(byId("cannot-run"), fault);
  show(byId("cannot-run"), true);
}

async function main(): Promise<void> {
  keepUntouchedCopy();
  try {
    await startWasm();
  } catch {
    return report(NO_WASM);
  } finally {
    // A page that the browser saved has lost it already.
    document.getElementById("loading")?.remove();
  }
  show(byId("app"), true);
  startApp();
  const shown = firstFrame();
  await endOfFile();
  if (!hasEveryPart()) return report(CUT_SHORT);
  Object.assign(window, { entu });
  await shown;
  finishOpening();
}

main();
