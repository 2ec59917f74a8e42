// A year of hourly rows, ten years, and the limits: through the API and through the page.
import { median, ms, openPage, watchWasmMemory } from "./support.js";

const FORM = "mode=measured&table=1&arrangement=crossflow-unmixed&hot.fluid=water&cold.fluid=water&area=8&cleanU=900";

async function run({ rows, through, limit }) {
  const row = (hour) => {
    const [time, wave] = [new Date(Date.UTC(2026, 0, 1, hour)).toISOString().slice(0, 16), Math.sin(hour)];
    return [
      time,
      ...[91 + wave, 58 + wave, 15 + wave, 37 + wave, 2.1 + wave / 50, 3.15].map((value) => value.toFixed(2)),
    ].join();
  };
  const header = "Time,Hot in (°C),Hot out (°C),Cold in (°C),Cold out (°C),Hot flow (kg/s),Cold flow (kg/s)";
  const text = [header, ...Array.from({ length: rows }, (_, hour) => row(hour))].join("\n");
  const files = new DataTransfer();
  files.items.add(new File([text], "log.csv"));
  await new Promise((resume) => setTimeout(resume, 200));
  const [memory, start] = [wasmMemory.buffer.byteLength, performance.now()];
  let longestWait = 0;
  if (through === "API") {
    const water = { fluid: "water" };
    const table = entu.solveTable(
      { arrangement: "crossflow-unmixed", hot: water, cold: water, area: 8, cleanU: 900 },
      text,
    );
    if (table.rows.filter(({ result }) => result).length !== rows) throw new Error("Rows were refused");
  } else {
    document.dispatchEvent(new DragEvent("drop", { dataTransfer: files }));
    while (!document.querySelector("#runs-counts").textContent && !document.querySelector("#runs-fault").textContent) {
      const before = performance.now();
      await new Promise((resume) => setTimeout(resume));
      longestWait = Math.max(longestWait, performance.now() - before);
    }
  }
  const time = performance.now() - start;
  const fault = document.querySelector("#runs-fault").textContent;
  if (limit ? !fault.includes(limit) : fault) throw new Error(`${rows} rows: ${fault || "not refused"}`);
  return { time, megabytes: (wasmMemory.buffer.byteLength - memory) / 1e6, longestWait };
}

async function measure(browser, rows, through, rounds = 5, limit = "") {
  const all = [];
  for (let round = 0; round < rounds; round++) {
    const page = await openPage(browser, FORM, watchWasmMemory);
    all.push(await page.evaluate(run, { rows, through, limit }));
    await page.close();
  }
  return Object.fromEntries(Object.keys(all[0]).map((key) => [key, median(all.map((one) => one[key]))]));
}

export async function tables(browser) {
  const lines = [];
  const described = ({ time, megabytes }) => `${Math.round(time)} ms, ${megabytes.toFixed(1)} MB`;
  for (const through of ["API", "page"]) {
    const [year, decade] = [await measure(browser, 8760, through), await measure(browser, 87_600, through)];
    lines.push([`8,760 rows, ${through}`, described(year), year.time < 500]);
    lines.push([
      `87,600 rows, ${through}`,
      described(decade),
      decade.time < 11 * year.time && decade.megabytes < 11 * year.megabytes,
    ]);
  }
  const most = await measure(browser, 600_000, "page", 1);
  lines.push([
    "600,000 rows, page",
    `${described(most)}, longest pause ${ms(most.longestWait)}`,
    most.longestWait < 1000,
  ]);
  for (const [limit, rows] of Object.entries({ "600,000": 700_000, "64 MB": 1_400_000 })) {
    const { time } = await measure(browser, rows, "page", 1, limit);
    lines.push([`${rows.toLocaleString("en")} rows, refused as over ${limit}`, ms(time), time < 1000]);
  }
  return lines;
}
