import * as fs from "node:fs";
import * as path from "node:path";
import { dist } from "../build/paths.js";
import { clickToPaint, frameGaps, settle, withWindow } from "./electron.js";
import { median, ms, percentile } from "./figures.js";
import { javaPath, writeAddOn } from "./generate.js";

/** Long enough for each preview to be drawn, as it would be for a reader. */
const PAUSE_MILLISECONDS = 400;

/** @type {import("./run.js").Row} */
export function switching({ scratch, addOn }) {
  return withWindow([dist, addOn], scratch, async (page) => {
    await settle(page);
    const taken = [];
    for (let index = 1; index <= 100; index++) {
      taken.push(await clickToPaint(page, "Demos", index));
      await page.waitForTimeout(PAUSE_MILLISECONDS);
    }
    const p95 = percentile(taken, 0.95);
    return [
      {
        work: "Switch demo, p95",
        measured: `${ms(p95)} (median ${ms(median(taken))})`,
        baseline: "One frame",
        must: "16 ms",
        holds: p95 <= 16,
      },
    ];
  });
}

/** @type {import("./run.js").Row} */
export function saving({ scratch }) {
  const addOn = writeAddOn(path.join(scratch, "add-on"));
  const file = path.join(addOn, javaPath("Demo1"));
  const text = fs.readFileSync(file, "utf8");
  return withWindow([dist, addOn], path.join(scratch, "home"), async (page) => {
    const taken = [];
    for (let round = 0; round < 9; round++) {
      await settle(page);
      const start = Date.now();
      fs.writeFileSync(file, text.replace("Type a name", `Edit ${round}`));
      const seen = await page.waitForFunction(
        (edit) => document.querySelector(".sheet.shown")?.textContent?.includes(edit) && Date.now(),
        `Edit ${round}`,
      );
      taken.push(Number(await seen.jsonValue()) - start);
    }
    const slowest = Math.max(...taken);
    return [
      {
        work: "Save a file, to new code, slowest",
        measured: ms(slowest),
        baseline: "",
        must: "300 ms",
        holds: slowest <= 300,
      },
    ];
  });
}

/** @type {import("./run.js").Row} */
export function loading({ scratch, addOn, large }) {
  const folder = large();
  return withWindow([dist], scratch, async (page) => {
    /** @type {(input: string) => Promise<number[]>} */
    const open = async (input) => {
      await page.keyboard.press("ControlOrMeta+l");
      await page.getByRole("dialog").getByRole("textbox").fill(input);
      const submit = `count > 0 || !document.querySelector("dialog form").requestSubmit()`;
      const shown = `document.title.includes(${JSON.stringify(path.basename(input))}) && document.querySelector(".code-line, .split-pane[hidden]")`;
      return frameGaps(page, `(${submit}) && !(${shown})`);
    };
    /** @type {(gaps: number[]) => number} */
    const total = (gaps) => gaps.reduce((sum, gap) => sum + gap, 0);
    await page.getByRole("textbox").waitFor();
    await page.waitForTimeout(1000);
    const usual = total(await open(addOn));
    await settle(page);
    const gaps = await open(folder);
    const longest = Math.max(...gaps);
    return [
      {
        work: "Choose a folder, to first code",
        measured: ms(usual),
        baseline: "",
        must: "1 s",
        holds: usual <= 1000,
      },
      {
        work: "Longest frame while a large repository loads",
        measured: `${ms(longest)} of ${ms(total(gaps))}`,
        baseline: "",
        must: "100 ms",
        holds: longest <= 100,
      },
    ];
  });
}
