import { dist } from "../build/paths.js";
import { settle, withWindow } from "./electron.js";
import { median, ms, percentile } from "./figures.js";

/**
 * Runs in the page. Each tabbed demo is evaluated once, and its time includes the trip over IPC.
 * @param {string} input
 * @returns {Promise<number[]>}
 */
async function evaluateAll(input) {
  const opened = await window.demoBrowser.call("repository.open", { input });
  if (!opened.ok) throw new Error(opened.failure.message);
  const { key, catalog } = opened.value.repository;
  const taken = [];
  for (const { id } of catalog.groups.flatMap(({ kind, demos }) =>
    kind === "tabbed" ? demos : [],
  )) {
    await new Promise((resolve) => setTimeout(resolve, 100));
    const start = performance.now();
    const preview = await window.demoBrowser.call("demo.preview", {
      repository: key,
      demoId: id,
      help: false,
    });
    if (!preview.ok) throw new Error(preview.failure.message);
    taken.push(performance.now() - start);
  }
  return taken;
}

/** @type {import("./run.js").Row} */
export function previews({ scratch, addOn, addOns }) {
  return withWindow([dist, addOn], scratch, async (page) => {
    await settle(page);
    const taken = [];
    for (const input of addOns) taken.push(...(await page.evaluate(evaluateAll, input)));
    const p95 = percentile(taken, 0.95);
    return [
      {
        work: `Evaluate a preview, p95 of ${taken.length} demos`,
        measured: `${ms(p95)} (median ${ms(median(taken))})`,
        baseline: "",
        must: "20 ms",
        holds: p95 <= 20,
      },
    ];
  });
}
