import * as fs from "node:fs";
import * as path from "node:path";
import { dist } from "../build/paths.js";
import { listBaseline } from "./command-line.js";
import { clickToPaint, frameGaps, oneFrame, settle, withWindow } from "./electron.js";
import { percentile, ratio } from "./figures.js";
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
    return [ratio("Switch demo, p95", percentile(taken, 0.95), await oneFrame(page), 1)];
  });
}

/** @type {import("./run.js").Row} */
export function saving({ scratch }) {
  const addOn = writeAddOn(path.join(scratch, "add-on"));
  const list = listBaseline(scratch, addOn);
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
    return [ratio("Save a file, to new code, slowest", Math.max(...taken), list, 1)];
  });
}

/** @type {import("./run.js").Row} */
export function loading({ scratch, addOn, large }) {
  const folder = large();
  const list = listBaseline(scratch, addOn);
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
    return [
      ratio("Choose a folder, to first code", usual, list, 2),
      ratio(
        "Longest frame while a large repository loads",
        Math.max(...gaps),
        await oneFrame(page),
        6,
      ),
    ];
  });
}
