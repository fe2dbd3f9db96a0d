import { settle } from "../electron.js";
import { look } from "./sight.js";

/**
 * @typedef {import("playwright").Page} Page
 * @typedef {{ demo: string, sight: import("./sight.js").Sight, picture: string, isRandom?: boolean }} Visit
 */

const BUILD = { timeout: 1_200_000 };
const POLL_MILLISECONDS = 700;
const MOST_POLLS = 20;

/**
 * Looks until the sight stays the same, since data, fonts and animations arrive after the demo does.
 * @param {Page} page
 * @param {() => Promise<import("./sight.js").Sight>} lookOnce
 * @returns {Promise<import("./sight.js").Sight>}
 */
async function steadySight(page, lookOnce) {
  let [last, repeats] = ["", 0];
  for (let poll = 0; poll < MOST_POLLS && repeats < 2; poll++) {
    await page.waitForTimeout(POLL_MILLISECONDS);
    // A page that is just loading anew cannot be asked.
    const now = await lookOnce().then(JSON.stringify, () => "");
    repeats = now !== "" && now === last ? repeats + 1 : 0;
    last = now;
  }
  return lookOnce();
}

/**
 * @param {Page} page
 * @param {() => Promise<Omit<Visit, "demo">>} see
 * @returns {Promise<Visit[]>} For each demo of the group that the window opens with.
 */
async function visitTabs(page, see) {
  const visits = [];
  for (const tab of await page.locator('[aria-label="Demos"] [role="tab"]').all()) {
    await tab.dispatchEvent("click");
    visits.push({ demo: (await tab.textContent()) ?? "", ...(await see()) });
  }
  return visits;
}

/**
 * @param {Page} page
 * @returns {Promise<Visit[]>}
 */
export async function visitPreviews(page) {
  await settle(page);
  const frame = page.locator('iframe[aria-busy="false"]:visible');
  const preparing = page.getByRole("progressbar");
  return visitTabs(page, async () => {
    await page.waitForTimeout(POLL_MILLISECONDS);
    await preparing.first().waitFor({ state: "hidden", ...BUILD });
    const sight = await steadySight(page, () =>
      frame.contentFrame().locator("body").evaluate(look),
    );
    const isRandom = await page.getByRole("button", { name: "sample data" }).isVisible();
    return { sight, isRandom, picture: (await frame.screenshot()).toString("base64") };
  });
}

/**
 * Runs the add-on's build as a user does, with the suggested command.
 * @param {Page} page
 * @param {import("playwright").ElectronApplication} app
 * @returns {Promise<Visit[]>} Empty if it does not run.
 */
export async function visitServer(page, app) {
  await settle(page);
  for (const name of ["Live", "Run…", "Trust and run"])
    await page.getByRole("button", { name, exact: true }).click();
  const status = page.getByRole("contentinfo");
  await status.getByText(/Live: (running|failed)/).waitFor(BUILD);
  if ((await status.innerText()).includes("Live: failed")) {
    console.error(await page.getByRole("region", { name: "Demo", exact: true }).innerText());
    return [];
  }
  return visitTabs(page, async () => {
    await page.waitForTimeout(POLL_MILLISECONDS);
    await page
      .getByRole("progressbar")
      .first()
      .waitFor({ state: "hidden", ...BUILD });
    const live = app.windows().findLast((each) => each.url().startsWith("http:"));
    if (!live) throw new Error("The running server has no page.");
    const sight = await steadySight(page, () => live.evaluate(look));
    return { sight, picture: (await live.screenshot()).toString("base64") };
  });
}

/**
 * @param {Page} page Any page; it only lends its canvas.
 * @param {string[]} pictures PNG files in Base64.
 * @returns {Promise<Buffer>}
 */
export async function sideBySide(page, pictures) {
  const url = await page.evaluate(async (files) => {
    const GAP = 12;
    const bitmaps = await Promise.all(
      files.map((file) =>
        createImageBitmap(new Blob([Uint8Array.from(atob(file), (byte) => byte.charCodeAt(0))])),
      ),
    );
    const canvas = document.createElement("canvas");
    canvas.width = bitmaps.reduce((sum, { width }) => sum + width + GAP, -GAP);
    canvas.height = Math.max(...bitmaps.map(({ height }) => height));
    const context = canvas.getContext("2d");
    context?.fillRect(0, 0, canvas.width, canvas.height);
    let left = 0;
    for (const bitmap of bitmaps) {
      context?.drawImage(bitmap, left, 0);
      left += bitmap.width + GAP;
    }
    return canvas.toDataURL();
  }, pictures);
  return Buffer.from(url.slice(url.indexOf(",") + 1), "base64");
}
