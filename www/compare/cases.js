// Random cases in the keys of the last release: mostly solvable, with every kind of fault among them.

const PLAIN = [
  "counterflow",
  "parallel",
  ...["unmixed", "unmixed-approx", "hot-mixed", "cold-mixed", "cmin-mixed", "cmax-mixed", "mixed"].map(
    (id) => `crossflow-${id}`,
  ),
];
const FLUIDS = [
  "water",
  "air",
  "seawater",
  "thermal-oil",
  "ethylene-glycol-30",
  "ethylene-glycol-50",
  "propylene-glycol-30",
  "propylene-glycol-50",
];
const REFRIGERANTS = ["r134a", "r410a", "ammonia", "steam"];
const SHELL_PASSES = { E: [1, 2, 2, 3, 4, 8], G: [1, 2], H: [1, 2], J: [1, 2, 4] };
const SIDES = ["hot", "cold"];
const TYPED = {
  flow: (value) => `${value * 3600} kg/h`,
  inlet: (value) => `${value * 1.8 + 32} °F`,
  outlet: (value) => `${value + 273.15} K`,
  cp: (value) => `${value / 1000} kJ/kgK`,
  duty: (value) => `${value / 1000} kW`,
  area: (value) => `${value / 0.09290304} sq ft`,
};
const FAULTS = [0, -1, "", "abc", "4,186", "2 kW", 1e14, 1e-14];

/** Park and Miller's generator, with what is drawn from it. */
export function dice(seed) {
  let state = seed;
  const next = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  return {
    chance: (share) => next() < share,
    pick: (items) => items[Math.floor(next() * items.length)],
    spread: (low, high) => Number((low * (high / low) ** next()).toPrecision(4)),
  };
}

const prefixed = (side, parts) =>
  Object.fromEntries(Object.entries(parts).map(([part, value]) => [`${side}.${part}`, value]));

function arrangement({ pick }) {
  const [shellType, tubeSide, rows] = [pick([..."EEEGHJ"]), pick(SIDES), pick([2, 4, 6])];
  return pick([
    { arrangement: pick(PLAIN) },
    { arrangement: pick(PLAIN) },
    {
      arrangement: "shell-and-tube",
      shellType,
      tubePasses: pick(SHELL_PASSES[shellType]),
      shells: pick([1, 1, 2, 5]),
      tubeSide,
    },
    pick([
      { arrangement: "plate", hotPasses: pick([1, 2, 3]), coldPasses: pick([1, 2, 4]) },
      { arrangement: "tube-bank", rows, tubePasses: pick([1, 2, rows]), tubeSide },
    ]),
  ]);
}

/** A stream that is superheated or subcooled at an end. */
function withZones({ pick, spread }, side) {
  const fluid = pick([
    { fluid: pick(REFRIGERANTS) },
    { phaseChange: true, latentHeat: 2e5, vapourCp: 1100, liquidCp: 1500 },
  ]);
  const [superheat, subcooling, flow] = [spread(2, 30), spread(1, 8), spread(0.05, 0.6)];
  if (side === "hot") return { ...fluid, saturation: spread(45, 65), superheat, ...pick([{ subcooling }, { flow }]) };
  return { ...fluid, saturation: spread(3, 25), inletQuality: 0.2, ...pick([{ superheat }, { flow }]) };
}

function stream(roll, side) {
  const { chance, pick, spread } = roll;
  const [flow, inlet] = [spread(0.2, 5), side === "hot" ? spread(50, 99) : spread(5, 40)];
  const parts = chance(0.2)
    ? pick([
        { phaseChange: true, inlet, latentHeat: spread(2e5, 2e6) },
        { fluid: "steam", inlet },
        { fixedTemperature: true, inlet },
        withZones(roll, side),
        withZones(roll, side),
        { fluid: "steam", pressure: side === "hot" ? spread(2e4, 1e6) : spread(1e3, 6e3) },
      ])
    : pick([
        { flow, cp: spread(900, 4200), inlet },
        { flow, cp: spread(900, 4200), inlet },
        { capacityRate: spread(500, 2e4), inlet },
        { flow, ratedFlow: spread(0.2, 5), cp: spread(900, 4200), inlet },
        { flow: chance(0.3) ? `${spread(10, 300)} L/min` : flow, fluid: pick(FLUIDS), inlet },
      ]);
  return prefixed(side, parts);
}

function surface({ pick, spread }) {
  const films = {
    "wall.hotFilm": spread(200, 5000),
    "wall.coldFilm": spread(200, 5000),
    "wall.hotFouling": spread(1e-5, 1e-3),
  };
  const tubes = { "tube.outerDiameter": 0.019, "tube.length": spread(1, 6), "tube.count": Math.round(spread(5, 200)) };
  return pick([
    { ua: spread(100, 3e4) },
    { u: spread(100, 2000), area: spread(1, 30) },
    { u: spread(100, 2000), ...tubes },
    { ...films, "wall.thickness": 0.002, "wall.conductivity": spread(15, 300), area: spread(1, 30) },
    { ...films, ...tubes, "tube.innerDiameter": 0.016, "wall.conductivity": spread(15, 300) },
  ]);
}

/** An exchanger by its dimensions, between streams whose properties are known. */
function withDimensions(roll) {
  const { chance, pick, spread } = roll;
  const tube = { "tube.outerDiameter": 0.019, "tube.innerDiameter": 0.016, "tube.length": spread(2, 6) };
  const hardware = pick([
    { arrangement: pick(["counterflow", "parallel"]), ...tube, "geometry.pipeDiameter": 0.04, "geometry.legs": 4 },
    {
      arrangement: "shell-and-tube",
      ...tube,
      "geometry.shellDiameter": spread(0.2, 0.5),
      "geometry.pitch": 0.025,
      "geometry.baffleSpacing": spread(0.1, 0.3),
    },
    {
      arrangement: "plate",
      "geometry.plateCount": Math.round(spread(11, 80)),
      "geometry.plateLength": spread(0.3, 1),
      "geometry.plateWidth": 0.2,
      "geometry.channelGap": 0.0025,
      "geometry.chevronAngle": pick([30, 60]),
      "geometry.enlargement": 1.17,
    },
  ]);
  const custom = () => ({ cp: spread(1800, 4200), density: 900, viscosity: spread(4e-4, 2e-2), conductivity: 0.3 });
  const of = (side, inlet) =>
    prefixed(side, { flow: spread(0.2, 5), inlet, ...(chance(0.3) ? custom() : { fluid: pick(FLUIDS) }) });
  const hot = chance(0.15) && hardware.arrangement === "shell-and-tube" && prefixed("hot", withZones(roll, "hot"));
  return {
    ...hardware,
    tubeSide: hot ? "cold" : pick(SIDES),
    ...(hot || of("hot", spread(50, 99))),
    ...of("cold", spread(5, 40)),
  };
}

/** One stream becomes a stirred tank, which is given its end or its time. */
function asBatch(givens, { pick, spread }) {
  const side = pick(SIDES);
  const end = givens[`${side}.inlet`] + (side === "hot" ? -1 : 1) * spread(1, 20);
  const pumped = pick([{}, { [`${side}.flow`]: undefined }]);
  return {
    [`${side}.mass`]: spread(20, 2000),
    ...pumped,
    ...pick([{ [`${side}.outlet`]: end }, { time: spread(60, 1e4) }]),
  };
}

/** A rating is solved by `solve`, and then restated with other givens. */
function restated(rating, solve, roll) {
  const { chance, pick, spread } = roll;
  const solved = solve(rating);
  const found = (key) => key.split(".").reduce((part, name) => part?.[name], solved);
  const giving = (...keys) =>
    Object.fromEntries(keys.map((key) => [key, found(key) * (chance(0.2) ? spread(0.7, 1.5) : 1)]));
  const without = (...keys) => Object.fromEntries(keys.map((key) => [key, undefined]));
  const [side, target] = [pick(SIDES), pick(["hot.outlet", "cold.outlet", "duty", "effectiveness", "approach"])];
  const [noFlow, noSize] = [
    (of) => without(`${of}.flow`, `${of}.capacityRate`),
    without("ua", "area", "tube.length", "geometry.plateLength"),
  ];
  const readings = { mode: "measured", ...giving("hot.outlet", "cold.outlet"), ...without("u", "ua") };
  return pick([
    {},
    giving(target),
    { ...noFlow(side), ...giving(target) },
    { ...without(`${side}.inlet`, `${side}.pressure`, `${side}.saturation`), ...giving(target) },
    { ...noFlow("hot"), ...noFlow("cold"), ...giving("hot.outlet", "cold.outlet") },
    { ...noSize, ...giving(target), areaMargin: pick([undefined, 0.1]) },
    { ...noSize, ...noFlow(side), ...giving("hot.outlet", "cold.outlet") },
    {
      ...readings,
      ...pick([{}, noFlow(side)]),
      ...pick([{ cleanU: spread(300, 3000) }, { cleanUa: spread(500, 3e4) }]),
    },
    { ...readings, dutyFrom: pick([side, "mean"]), "tolerance.temperature": 0.2, "tolerance.flow": 0.01 },
  ]);
}

/** A case under dotted keys. `solve` is the release's. */
export function randomCase(roll, solve) {
  const { chance, pick, spread } = roll;
  let givens = { ...arrangement(roll), ...stream(roll, "hot"), ...stream(roll, "cold"), ...surface(roll) };
  if (chance(0.15)) givens = withDimensions(roll);
  if (chance(0.06)) {
    Object.assign(givens, asBatch(givens, roll));
  } else if (chance(0.05)) {
    const point = pick([{ ntu: spread(0.05, 20) }, { effectiveness: spread(0.1, 1) }]);
    givens = { ...arrangement(roll), ...point, cr: pick([0, 1, spread(0.05, 1)]), minSide: pick(SIDES) };
  } else {
    try {
      Object.assign(givens, restated(givens, solve, roll));
    } catch {
      // A rating that is refused is a case as good as any.
    }
  }
  const entries = Object.entries(givens).filter(([, value]) => value !== undefined && !Number.isNaN(value));
  const written = entries.map(([key, value]) => {
    const typed = TYPED[key.split(".").at(-1)];
    if (chance(0.01)) return [key, pick(FAULTS)];
    return [key, typed && typeof value === "number" && chance(0.15) ? typed(value) : value];
  });
  // Of two faults the first is reported, so the order is one that any reader of the sample keeps.
  return Object.fromEntries(
    (chance(0.2) ? [...written, ["units", "us"]] : written).sort(([a], [b]) => (a < b ? -1 : 1)),
  );
}
