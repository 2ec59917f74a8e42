import { entu } from "./api/index.ts";
import { startApp } from "./app.ts";
import { byId, setText, show } from "./dom.ts";
import { startWasm } from "./modules.ts";
import { keepUntouchedCopy } from "./share/offline.ts";

const NO_WASM =
  "Entu needs WebAssembly, which this browser lacks or has switched off. Open this page in a current Firefox, Chrome, Edge or Safari.";

async function main(): Promise<void> {
  keepUntouchedCopy();
  try {
    await startWasm();
  } catch {
    setText(byId("cannot-run"), NO_WASM);
    return show(byId("cannot-run"), true);
  } finally {
    // A page that the browser saved has lost it already.
    document.getElementById("loading")?.remove();
  }
  show(byId("app"), true);
  startApp();
  Object.assign(window, { entu });
}

main();
