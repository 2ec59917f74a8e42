// A year of hourly rows, ten years, and the limits: as CSV and as a workbook, through the API and through the page.
import { xlsx } from "../tests/workbook.js";
import { againstBaseline, BASELINE_FILE, median, ms, openPage } from "./support.js";

const FORM = "mode=measured&table=1&arrangement=crossflow-unmixed&hot.fluid=water&cold.fluid=water&area=8&cleanU=900";
const YEAR = 8760;

function fileOf(rows, format) {
  const row = (hour) => {
    const [time, wave] = [new Date(Date.UTC(2026, 0, 1, hour)).toISOString().slice(0, 16), Math.sin(hour)];
    const readings = [91 + wave, 58 + wave, 15 + wave, 37 + wave, 2.1 + wave / 50, 3.15];
    return [time, ...readings.map((value) => value.toFixed(2))].join();
  };
  const header = "Time,Hot in (°C),Hot out (°C),Cold in (°C),Cold out (°C),Hot flow (kg/s),Cold flow (kg/s)";
  const text = [header, ...Array.from({ length: rows }, (_, hour) => row(hour))].join("\n");
  return (format === "CSV" ? Buffer.from(text) : xlsx({ Log: text })).toString("base64");
}

/** Runs in the page before its script, and keeps the memory of every wasm instance in sight. */
function watchMemories() {
  window.instances = [];
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(Instance, parts) {
      const instance = new Instance(...parts);
      if (instance.exports.memory) instances.push(instance.exports);
      return instance;
    },
  });
}

async function run({ file, rows, through, limit }) {
  const characters = atob(file);
  const bytes = new Uint8Array(characters.length).map((_, at) => characters.charCodeAt(at));
  const files = new DataTransfer();
  files.items.add(new File([bytes], "log"));
  await new Promise((resume) => setTimeout(resume, 200));
  const used = () => instances.reduce((sum, { memory }) => sum + memory.buffer.byteLength, 0);
  // Opening leaves free memory, in which a table would go unseen.
  for (const opened = used(); used() === opened; ) instances[0].__wbindgen_malloc(4096, 1);
  const text = (id) => document.getElementById(id).textContent;
  const [memory, start] = [used(), performance.now()];
  let longestWait = 0;
  if (through === "API") {
    const water = { fluid: "water" };
    const problem = { arrangement: "crossflow-unmixed", hot: water, cold: water, area: 8, cleanU: 900 };
    if (entu.solveTable(problem, bytes).rows.filter(({ result }) => result).length !== rows)
      throw new Error("Rows were refused");
  } else {
    document.dispatchEvent(new DragEvent("drop", { dataTransfer: files }));
    while (!text("runs-counts") && !text("runs-fault")) {
      const before = performance.now();
      await new Promise((resume) => setTimeout(resume));
      longestWait = Math.max(longestWait, performance.now() - before);
    }
  }
  const [time, fault] = [performance.now() - start, text("runs-fault")];
  if (limit ? !fault.includes(limit) : fault) throw new Error(`${rows} rows: ${fault || "not refused"}`);
  return { time, megabytes: (used() - memory) / 1e6, longestWait };
}

async function measure(browser, { rows, format, through = "page", rounds = 1, limit = "", build }) {
  const [file, all] = [fileOf(rows, format), []];
  for (let round = 0; round < rounds; round++) {
    const page = await openPage(browser, FORM, watchMemories, build);
    all.push(await page.evaluate(run, { file, rows, through, limit }));
    await page.close();
  }
  return Object.fromEntries(Object.keys(all[0]).map((key) => [key, median(all.map((one) => one[key]))]));
}

const described = ({ time, megabytes }) => `${Math.round(time)} ms, ${megabytes.toFixed(1)} MB`;

async function limits(browser) {
  const most = await measure(browser, { rows: 600_000, format: "CSV" });
  const pause = `${described(most)}, longest pause ${ms(most.longestWait)}`;
  const lines = [["600,000 rows of CSV, page", pause, most.longestWait < 1000]];
  for (const [format, limit, rows] of [
    ["CSV", "600,000", 700_000],
    ["CSV", "64 MB", 1_400_000],
    ["xlsx", "128 MB", 700_000],
  ]) {
    const refused = await measure(browser, { rows, format, limit });
    const measured = `${rows.toLocaleString("en")} rows of ${format}, refused as over ${limit}`;
    lines.push([measured, described(refused), refused.time < 1000]);
  }
  return lines;
}

export async function tables(browser, { isFull }) {
  const [now, then] = [[], []];
  for (let round = 0; round < 5; round++) {
    now.push((await measure(browser, { rows: YEAR, format: "CSV", through: "API" })).time);
    then.push((await measure(browser, { rows: YEAR, format: "CSV", through: "API", build: BASELINE_FILE })).time);
  }
  const lines = [["A year of CSV, API", ...againstBaseline(median(now), median(then), 1)]];
  for (const [format, allowed] of Object.entries({ CSV: 500, xlsx: 2000 })) {
    for (const through of ["API", "page"]) {
      const year = await measure(browser, { rows: YEAR, format, through, rounds: isFull ? 5 : 3 });
      const decade = await measure(browser, { rows: 10 * YEAR, format, through, rounds: isFull ? 5 : 1 });
      const [slower, larger] = [decade.time / year.time, decade.megabytes / year.megabytes];
      lines.push([`8,760 rows of ${format}, ${through}`, described(year), year.time < allowed]);
      const ratios = `${slower.toFixed(1)}× the time, ${larger.toFixed(1)}× the memory`;
      lines.push([`87,600 rows of ${format}, ${through}`, ratios, slower <= 10 && larger <= 10]);
    }
  }
  return isFull ? [...lines, ...(await limits(browser))] : lines;
}
