import * as path from "node:path";
import { dist, root } from "../build/paths.js";
import { BLANK, clickToPaint, frameGaps, settle, withWindow } from "./electron.js";
import { median, ms, times } from "./figures.js";
import { javaPath, numbered, viewClass, write, writeAddOn } from "./generate.js";

const FILES = 7;
const SECTIONS = 1000;
const SCROLL_FRAMES = 300;

/**
 * @param {string} home
 * @param {string[]} texts
 * @returns {Promise<number[]>}
 */
function prismTimes(home, texts) {
  return withWindow([BLANK], home, async (page) => {
    for (const script of ["prism.js", "components/prism-java.js"])
      await page.addScriptTag({ path: path.join(root, "node_modules/prismjs", script) });
    await page.addStyleTag({ path: path.join(root, "node_modules/prismjs/themes/prism.css") });
    const taken = [];
    for (const text of texts) {
      await page.evaluate("document.body.replaceChildren()");
      await page.waitForTimeout(500);
      const time = await page.evaluate(`(async () => {
        await new Promise(requestAnimationFrame);
        const start = performance.now();
        document.body.innerHTML = "<pre>" + Prism.highlight(${JSON.stringify(text)}, Prism.languages.java, "java") + "</pre>";
        await new Promise((resolve) => setTimeout(resolve));
        return performance.now() - start;
      })()`);
      taken.push(Number(time));
    }
    return taken;
  });
}

/** @type {import("./run.js").Row} */
export async function longFile({ scratch }) {
  const names = numbered(FILES, (n) => `Long${n}`);
  const addOn = writeAddOn(
    path.join(scratch, "add-on"),
    names.map((name) => `@DemoSource("/${javaPath(name)}")`).join("\n"),
  );
  const texts = names.map((name) => viewClass(name, SECTIONS));
  for (const [index, name] of names.entries()) write(addOn, javaPath(name), texts[index] ?? "");

  const { taken, gaps } = await withWindow(
    [dist, addOn],
    path.join(scratch, "home"),
    async (page) => {
      const opened = [];
      for (let tab = 1; tab <= FILES; tab++) {
        await settle(page);
        opened.push(await clickToPaint(page, "Sources", tab));
      }
      await settle(page);
      return {
        taken: opened,
        gaps: await frameGaps(
          page,
          `(document.querySelector(".code-viewer").scrollTop += 100) && count < ${SCROLL_FRAMES}`,
        ),
      };
    },
  );
  const [own, prism] = [
    median(taken),
    median(await prismTimes(path.join(scratch, "blank"), texts)),
  ];
  const dropped = gaps.filter((gap) => gap > 1.5 * median(gaps)).length;
  return [
    {
      work: "Open a 10,000-line file",
      measured: `${ms(own)}, ${times(prism / own)} faster`,
      baseline: `Prism into the DOM: ${ms(prism)}`,
      must: "10× faster",
      holds: prism / own >= 10,
    },
    {
      work: "Scroll it, 100 px a frame",
      measured: `${dropped} of ${SCROLL_FRAMES} frames late`,
      baseline: `One frame: ${ms(median(gaps))}`,
      must: "None over 1.5×",
      holds: dropped === 0,
    },
  ];
}
