import { initSync } from "entu-web";
import { fromBase64 } from "./api/decode.ts";
import { entu } from "./api/index.ts";
import { startApp } from "./app.ts";
import { byId, setText, show } from "./dom.ts";
import { keepUntouchedCopy } from "./share/offline.ts";

async function compile(): Promise<WebAssembly.Module> {
  const packed = new Response(fromBase64(byId("wasm").textContent ?? ""));
  const unpacked = new Response(packed.body?.pipeThrough(new DecompressionStream("gzip")));
  return WebAssembly.compile(await unpacked.arrayBuffer());
}

async function main(): Promise<void> {
  const compiled = compile();
  keepUntouchedCopy();
  show(byId("cannot-run"), false);
  try {
    initSync({ module: await compiled });
  } catch {
    setText(
      byId("cannot-run"),
      "Entu needs WebAssembly, which this browser lacks or has switched off. Open this page in a current Firefox, Chrome, Edge or Safari.",
    );
    show(byId("cannot-run"), true);
    return;
  }
  show(byId("app"), true);
  startApp();
  Object.assign(window, { entu });
}

main();
