import { expect } from "@playwright/test";
import { livePage, trustAndRun } from "../live-support/live";
import { answers, BUILD, commitAll, expectRunning, SERVER } from "../live-support/real-server";
import { test } from "../support/app";

test("the example runs on a real Vaadin server, and its snapshots work after it", async ({
  start,
  example,
}) => {
  test.setTimeout(BUILD.timeout + 600_000);
  const changes = commitAll(example);
  const app = await start(example);
  await trustAndRun(app);
  await expectRunning(app);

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
    expect(changes()).toBe("");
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
