import * as path from "node:path";
import { expect } from "@playwright/test";
import { attach, livePage, watchView } from "./live-support/live";
import { test } from "./live-support/stand-in-server";
import { demoPath, writeFiles } from "./support/add-on";

test("the page shows only the demo, highlights, and follows tabs and theme both ways", async ({
  start,
  example,
  server,
}) => {
  const app = await start(example);
  await attach(app, `${server.url}stat-card/goals`);
  const live = await livePage(app);
  const heading = live.getByRole("heading");
  await expect(heading).toHaveText("dashboard");
  for (const text of ["First", "Its own source", "Its own footer"]) {
    await expect(live.getByText(text)).toBeHidden();
  }
  const size = await live.evaluate(() => ({ width: innerWidth, height: innerHeight }));
  expect(await live.locator("#content").boundingBox()).toEqual({ x: 0, y: 0, ...size });

  await live.getByText("Orders").hover();
  await expect(app.highlighted.first()).toContainText("StatCard orders");
  await heading.hover();
  await expect(app.highlighted).toHaveCount(0);

  await app.choose("Theme", "Dark");
  await app.showDemo("Sparkline");
  await expect(heading).toHaveText("sparkline");
  await expect(app.page.getByRole("progressbar")).toBeHidden();
  expect(server.requested).not.toContain("/stat-card/sparkline");
  await expect(live.locator("html")).toHaveAttribute("theme", "dark");
  await expect(live.locator("html")).toHaveCSS("color-scheme", "dark");

  await live.getByText("Styling").click();
  await app.expectDemo("Styling");
  await app.showDemo("About");
  await expect(heading).toHaveText("about");
  await expect(live.locator("html")).toHaveAttribute("theme", "dark");

  await server.close();
  await app.button("Reload the page").click();
  await expect(app.page.getByRole("alert")).toContainText("cannot be reached");
});

test("the view follows the split, gives way, and comes back after the window's reload", async ({
  start,
  example,
  server,
}) => {
  const app = await start(example);
  const view = await watchView(app);
  const offBy = async () => {
    const [shown, area] = [await view(), await app.page.locator(".live-page").boundingBox()];
    const sides = ["x", "y", "width", "height"] as const;
    return shown && area
      ? Math.max(...sides.map((side) => Math.abs(shown[side] - area[side])))
      : 99;
  };
  await attach(app, server.url);
  await expect.poll(offBy).toBeLessThanOrEqual(1);
  const before = await view();
  await app.clickMenu("flipSplit");
  await expect.poll(view).not.toEqual(before);
  await expect.poll(offBy).toBeLessThanOrEqual(1);

  for (const open of [() => app.button("Theme").click(), () => app.clickMenu("settings")]) {
    await open();
    await expect.poll(view).toBeNull();
    await app.press("Escape");
    await expect.poll(offBy).toBeLessThanOrEqual(1);
  }
  await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].reload());
  await expect.poll(view).toBeNull();
  await app.button("Live: attached").click();
  await expect.poll(offBy).toBeLessThanOrEqual(1);
  await app.button("Preview").click();
  await expect.poll(view).toBeNull();
});

test("the page has no bridge and no permission, and stays on its origin", async ({
  start,
  example,
  server,
}) => {
  const app = await start(example);
  const opened = await app.catchLinks();
  await attach(app, server.url);
  const live = await livePage(app);
  await expect(app.page.getByRole("progressbar")).toBeHidden();
  expect(
    await live.evaluate(async () => [
      ["demoBrowser", "require", "process"].filter((name) => name in window),
      await Notification.requestPermission(),
    ]),
  ).toEqual([[], "denied"]);

  await live.evaluate(`for (const target of ["orders", { path: "pom.xml", ranges: [{ from: 1, to: 1 }] }, 7, "a".repeat(9999)])
    Vaadin.Flow.fcCodeViewerConnector.highlight(target)`);
  await expect(app.highlighted.first()).toContainText("StatCard orders");

  for (const name of ["Popup", "Away"]) {
    // Playwright's own click would wait for the navigation that is refused.
    await live.getByText(name).dispatchEvent("click");
    await expect(app.demoPane.getByRole("status")).toContainText(`/${name.toLowerCase()}`);
  }
  expect(live.url()).toBe(`${server.url}stat-card/dashboard`);
  expect(server.requested.filter((url) => /away|popup/.test(url))).toEqual([]);
  expect(await opened()).toEqual([]);
  await app.button("Open in browser").click();
  await expect.poll(opened).toEqual([expect.stringMatching(/\/away$/)]);
  await expect(app.highlighted.first()).toContainText("StatCard orders");
});

test("a demo with no route opens its group's page with its tab selected", async ({
  start,
  scratch,
  server,
}) => {
  const folder = path.join(scratch, "add-on");
  writeFiles(folder, {
    [demoPath("All")]: `package demo; @Route("all") class All extends TabbedDemo { All() {
      addDemo(new First(), "First"); addDemo(new Second(), "Second"); } }`,
    [demoPath("First")]: "package demo; class First extends Div {}",
    [demoPath("Second")]: "package demo; class Second extends Div {}",
  });
  const app = await start(folder);
  await app.showDemo("Second");
  await attach(app, server.url);
  const live = await livePage(app);
  await expect(live.getByRole("heading")).toHaveText("Second");
  await app.showDemo("First");
  await expect(live.getByRole("heading")).toHaveText("First");
  expect(live.url()).toBe(`${server.url}all`);
});
