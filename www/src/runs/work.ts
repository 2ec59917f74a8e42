// Long work in slices, with progress and a way out, so that the page keeps answering.
import { byId, show } from "../dom.ts";

const SLICE_MS = 12;

let current: AbortController | undefined;

/** A timer would wait 4 ms each time, and longer in a hidden tab. */
function breathe(): Promise<void> {
  return new Promise((resume) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resume();
    };
    port2.postMessage(null);
  });
}

export function stopWork(): void {
  current?.abort();
  show(byId("runs-busy"), false);
}

/** Calls `step` until it gives 1, its share done. It replaces any work under way, and says whether it finished. */
export async function work(step: () => number): Promise<boolean> {
  current?.abort();
  current = new AbortController();
  const { signal } = current;
  while (!signal.aborted) {
    const deadline = performance.now() + SLICE_MS;
    let done = step();
    while (done < 1 && performance.now() < deadline) done = step();
    show(byId("runs-busy"), done < 1);
    if (done >= 1) return true;
    byId<HTMLProgressElement>("runs-progress").value = done;
    await breathe();
  }
  return false;
}
