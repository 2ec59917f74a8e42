// A whole search for a shell-and-tube exchanger, with named fluids, on a page just opened.
import { againstBaseline, BASELINE_FILE, median, ms, openPage } from "./support.js";

const JOB = {
  mode: "design",
  arrangement: "shell-and-tube",
  areaMargin: 0.1,
  hot: { fluid: "thermal-oil", flow: 12, inlet: 140, outlet: 70, allowedDrop: 70_000 },
  cold: { fluid: "water", inlet: 25, outlet: 40, allowedDrop: 70_000 },
  wall: { conductivity: 50, hotFouling: 0.0002, coldFouling: 0.00018 },
};

function search(job) {
  const before = performance.now();
  const { designs, tried } = entu.findDesigns(job);
  if (designs.length === 0) throw new Error("The search found no design");
  return { time: performance.now() - before, tried };
}

export async function designs(browser) {
  const [runs, released] = [[], []];
  for (let round = 0; round < 10; round++) {
    const isReleased = round % 2 === 1;
    const page = await openPage(browser, "", undefined, isReleased ? BASELINE_FILE : undefined);
    (isReleased ? released : runs).push(await page.evaluate(search, JOB));
    await page.close();
  }
  const [time, then] = [runs, released].map((all) => median(all.map((run) => run.time)));
  return [
    ["A search for designs", `${ms(time)} for ${runs[0].tried.toLocaleString("en")} exchangers`, time < 1000],
    ["The same search", ...againstBaseline(time, then, 1.5)],
  ];
}
