// The two wasm modules, which the page carries gzipped. The workbook reader is unpacked when a workbook is opened.
import { initSync } from "entu-web";
import { gunzipSync } from "fflate";
import { fromBase64 } from "./api/decode.ts";
import { keepWorkbookModule } from "./api/workbook.ts";
import { byId } from "./dom.ts";

const packed = (crate: string): Uint8Array<ArrayBuffer> => fromBase64(byId(crate).dataset.packed ?? "");

export async function startWasm(): Promise<void> {
  const unpacked = new Response(packed("entu-web")).body?.pipeThrough(new DecompressionStream("gzip"));
  initSync({ module: await new Response(unpacked).arrayBuffer() });
  // The browser's own gzip is quicker, but `solveTable` cannot wait for a stream.
  keepWorkbookModule(() => gunzipSync(packed("entu-workbook")) as Uint8Array<ArrayBuffer>);
}
