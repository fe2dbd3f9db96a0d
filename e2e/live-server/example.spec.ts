import * as fs from "node:fs";
import * as net from "node:net";
import * as path from "node:path";
import { expect } from "@playwright/test";
import { livePage, trustAndRun } from "../live-support/live";
import { test } from "../support/app";

/** With nothing cached, Maven and npm first download some hundred megabytes. */
const BUILD = { timeout: 1_200_000 };
const SERVER = { timeout: 60_000 };

function answers(host: string, port: string) {
  return new Promise((resolve) => {
    const socket = net.connect(Number(port), host, () => resolve(Boolean(socket.destroy())));
    socket.on("error", () => resolve(false));
  });
}

test("the example runs on a real Vaadin server, and its snapshots work after it", async ({
  start,
  example,
}) => {
  test.setTimeout(BUILD.timeout + 600_000);
  const app = await start(example);
  await trustAndRun(app);
  await expect(app.button("Stop")).toBeVisible();
  // The build has its command by now. Offline keeps its page to this computer.
  await app.page.evaluate('demoBrowser.call("settings.change", { offline: true })');
  await expect(app.statusBar).toContainText(/Live: (running|failed)/, BUILD);
  expect(await app.statusBar.innerText(), await app.demoPane.innerText()).toContain("running");

  const live = await livePage(app);
  const { port } = new URL(live.url());
  const demo = live.locator("vaadin-vertical-layout#content");

  await test.step("it listens on loopback only, and shows only the demo", async () => {
    await expect(demo).toContainText("This month", SERVER);
    expect([await answers("127.0.0.1", port), await answers("::1", port)]).toEqual([true, false]);
    for (const part of [".demo-footer", "code-viewer", "vaadin-menu-bar >> nth=0"]) {
      await expect(live.locator(part)).toBeAttached();
      await expect(live.locator(part)).toBeHidden();
    }
    const size = await live.evaluate(() => ({ width: innerWidth, height: innerHeight }));
    await expect.poll(() => demo.boundingBox()).toEqual({ x: 0, y: 0, ...size });
  });

  await test.step("a real hover and a real click highlight the source", async () => {
    await demo.getByText("1,284").hover();
    await expect(app.highlighted.first()).toContainText("StatCard orders");
    await demo.getByRole("button", { name: "Share report" }).click();
    await expect(app.highlighted.first()).toContainText("Button share", SERVER);
  });

  await test.step("tabs, route and theme stay in step", async () => {
    await app.choose("Theme", "Dark");
    await app.showDemo("Sparkline");
    await expect(live.locator("stat-sparkline svg").first()).toBeVisible(SERVER);
    await app.showDemo("About");
    await expect(demo).toContainText("This page declares no source", SERVER);
    await expect(app.page.getByRole("progressbar")).toBeHidden(SERVER);
    await demo.getByText("See the dashboard").click();
    await app.expectDemo("Dashboard");
    await expect(live.locator("html")).toHaveAttribute("theme", "dark");
  });

  await test.step("capture, then stop", async () => {
    await app.button("Capture all").click();
    const result = app.demoPane.getByRole("status").filter({ hasText: "Captured" });
    await result.waitFor({ timeout: 300_000 });
    await expect(result).toHaveText("Captured 10 of 10 demos.");
    await app.button("Stop").click();
    await expect.poll(() => answers("127.0.0.1", port)).toBe(false);
    await expect.poll(() => fs.existsSync(path.join(example, ".demo-browser-pom.xml"))).toBe(false);
  });

  await test.step("the snapshot's triggers work with no server", async () => {
    await app.button("Snapshot").click();
    await expect(app.demoPane).toContainText("The source is unchanged.");
    await app.button("Highlight customers").hover();
    await expect(app.highlighted.first()).toContainText("StatCard customers");
    await app.button("Highlight share").click();
    await expect(app.highlighted.first()).toContainText("Button share");
  });
});
