import { once } from "node:events";
import * as path from "node:path";
import { Worker } from "node:worker_threads";
import { dist } from "../build/paths.js";
import { median, ms, percentile } from "./figures.js";

const ROUNDS = 6;

/**
 * @param {Worker} worker
 * @param {string} service
 * @param {unknown[]} parameters
 * @returns {Promise<any>}
 */
async function ask(worker, service, ...parameters) {
  worker.postMessage({ id: 0, service, parameters }, []);
  const [{ outcome }] = await once(worker, "message");
  if (!outcome.ok) throw new Error(outcome.failure.message);
  return outcome.value;
}

/**
 * A time includes the demo's style sheets and pictures, and the messages to and from the worker.
 * @param {Worker} worker
 * @param {string} root
 * @returns {Promise<number[][]>} For each tabbed demo, its time in each round.
 */
async function evaluateAll(worker, root) {
  const target = { source: { kind: "folder", root }, revision: 0 };
  /** @type {import("../shared/catalog/types").Catalog} */
  const { groups } = await ask(worker, "catalog", target);
  const demos = groups.flatMap((group) => (group.kind === "tabbed" ? group.demos : []));
  /** @type {number[][]} */
  const taken = demos.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, { id }] of demos.entries()) {
      const start = performance.now();
      await ask(worker, "preview", target, { demoId: id, help: false });
      taken[index]?.push(performance.now() - start);
    }
  }
  return taken;
}

/** @type {import("./run.js").Row} */
export async function previews({ scratch, addOns }) {
  const worker = new Worker(path.join(dist, "main", "worker.cjs"), { workerData: scratch });
  const taken = [];
  try {
    for (const root of addOns) taken.push(...(await evaluateAll(worker, root)));
  } finally {
    await worker.terminate();
  }
  const parsed = percentile(
    taken.map((rounds) => median(rounds.slice(1))),
    0.95,
  );
  const first = percentile(
    taken.map(([time = NaN]) => time),
    0.95,
  );
  return [
    {
      work: `Evaluate a preview, p95 of ${taken.length} demos`,
      measured: `${ms(parsed)}; ${ms(first)} the first time, with parsing`,
      baseline: "",
      must: "20 ms",
      holds: parsed <= 20,
    },
  ];
}
