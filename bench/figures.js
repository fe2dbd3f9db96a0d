/** @type {(values: number[], share: number) => number} */
export const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? NaN;

/** @type {(values: number[]) => number} */
export const median = (values) => percentile(values, 0.5);

/** @type {(value: number) => string} */
export const ms = (value) => `${value.toFixed(value < 20 ? 1 : 0)} ms`;

/** @type {(value: number) => string} */
export const times = (value) => `${value.toFixed(value < 10 ? 2 : 0)}×`;

/**
 * Takes turns, so that a machine that slows down slows all alike. The first round only warms the disk cache.
 * @param {number} rounds
 * @param {(round: number) => number | Promise<number>} work
 * @param {(round: number) => number | Promise<number>} baseline
 * @returns {Promise<[number, number]>} The two medians.
 */
export async function inTurns(rounds, work, baseline) {
  const [measured, base] = /** @type {[number[], number[]]} */ ([[], []]);
  for (let round = 0; round <= rounds; round++) {
    measured.push(await work(round));
    base.push(await baseline(round));
  }
  return [median(measured.slice(1)), median(base.slice(1))];
}

/**
 * A figure that may be at most `limit` times its baseline from the same run.
 * @param {string} work
 * @param {number} measured
 * @param {[name: string, value: number]} baseline
 * @param {number} limit
 * @param {(value: number) => string} [unit]
 * @returns {import("./run.js").Result}
 */
export function ratio(work, measured, [name, value], limit, unit = ms) {
  return {
    work,
    measured: `${unit(measured)}, ${times(measured / value)}`,
    baseline: `${name}: ${unit(value)}`,
    must: `${limit}×`,
    holds: measured / value <= limit,
  };
}

/** @type {(value: number) => string} */
export const mb = (value) => `${value.toFixed(value < 20 ? 2 : 0)} MB`;

/** Two runs of one build differ by about this much, so this stands for "no slower". */
export const NOISE = 1.1;
