// How one answer differs from the release's.

/** Two numbers are the same within this share: rounding, as searches and iterations amplify it. */
const SAME = 1e-9;
/** These are small differences of two answers, and so have fewer digits than the answers do. */
const SAME_DIFFERENCE = 1e-5;
const IS_DIFFERENCE = /^(uncertainty|imbalance|fouling|excessArea|allowableFouling)/;

export const toleranceOf = (key) => (IS_DIFFERENCE.test(key) ? SAME_DIFFERENCE : SAME);

export function outcome(solve, givens) {
  try {
    const { steps: _steps, warnings, ...numbers } = solve(givens);
    return { numbers: flat(numbers), warnings: warnings.map(({ code }) => code) };
  } catch ({ code, field, maxEffectiveness, shellsNeeded }) {
    return { refusal: { code, field, maxEffectiveness, shellsNeeded } };
  }
}

function flat(value, path = "") {
  if (typeof value !== "object") return { [path.slice(1)]: value };
  return Object.assign({}, ...Object.entries(value).map(([name, part]) => flat(part, `${path}.${name}`)));
}

/** Whether a result has moved or gone. One that may lie near zero is measured against its ordinary size. */
function hasMoved(key, before, after) {
  const isTemperature = /(inlet|outlet|saturation|superheat|subcooling|deltaT.|approach|pinch)$/.test(key);
  const nearZero = { imbalance: 1e-3, excessArea: 1e-3, fouling: 1e-3 / before.u, allowableFouling: 1e-3 / before.u };
  const ordinary = isTemperature ? 100 : (nearZero[key] ?? 0);
  const [then, now] = [before[key], after[key]];
  return then !== now && !(Math.abs(now - then) <= toleranceOf(key) * Math.max(Math.abs(then), ordinary));
}

/** A verdict. One in capitals needs an explanation. */
export function verdict(before, after) {
  if (before.refusal) {
    if (!after.refusal) return "refused then, answered now";
    const [then, now] = [before.refusal, after.refusal];
    if (then.code !== now.code || then.field !== now.field) return `refused, as ${then.code} then and ${now.code} now`;
    const limitMoved = Math.abs(then.maxEffectiveness / now.maxEffectiveness - 1) > SAME;
    return limitMoved || then.shellsNeeded !== now.shellsNeeded ? "LIMIT MOVED" : "same refusal";
  }
  if (after.refusal) return "ANSWERED THEN, REFUSED NOW";
  if (Object.keys(before.numbers).some((key) => hasMoved(key, before.numbers, after.numbers))) return "NUMBERS MOVED";
  if (before.warnings.some((code) => !after.warnings.includes(code))) return "WARNING LOST";
  return after.warnings.length > before.warnings.length ? "same answer, with a new warning" : "same answer";
}
