import * as fs from "node:fs";
import { expect } from "@playwright/test";
import { test, type App } from "./support/app";

async function sourceSide(app: App) {
  const [demo, source] = [
    (await app.demoPane.boundingBox())!,
    (await app.sourcePane.boundingBox())!,
  ];
  if (source.y === demo.y) return source.x > demo.x ? "right" : "left";
  return source.y > demo.y ? "below" : "above";
}

const divider = (app: App) => app.page.getByRole("separator", { name: "Size of the demo" });

async function drag(app: App, x: number, y: number) {
  await divider(app).hover();
  const box = (await divider(app).boundingBox())!;
  await app.page.mouse.down();
  await app.page.mouse.move(box.x + box.width / 2 + x, box.y + box.height / 2 + y, { steps: 3 });
  await app.page.mouse.up();
  const after = (await divider(app).boundingBox())!;
  expect(Math.abs(after.x - box.x - x) + Math.abs(after.y - box.y - y)).toBeLessThan(4);
}

test("the split follows the window's shape, and a narrow one starts with no source", async ({
  start,
  example,
}) => {
  const app = await start(example);
  await app.resize(1200, 700);
  await expect.poll(() => sourceSide(app)).toBe("right");
  await app.resize(769, 900);
  await expect.poll(() => sourceSide(app)).toBe("below");
  await app.resize(768, 900);
  await expect(app.sourcePane).toBeHidden();
  await app.button("Show source").click();
  await expect(app.line("class DashboardDemo")).toBeAttached();

  await expect(app.libraryRow("Styling")).toBeHidden();
  await app.button("Show library").click();
  await app.libraryRow("Styling").click();
  await app.expectDemo("Styling");
  await expect(app.libraryRow("Styling")).toBeHidden();
});

test("each split control works, and carries to the next demo and the next start", async ({
  start,
  example,
}) => {
  const app = await start(example);
  await expect(app.line("class DashboardDemo")).toBeVisible();
  await drag(app, -200, 0);
  await app.choose("More source actions", "Flip split");
  expect(await sourceSide(app)).toBe("left");
  await drag(app, -150, 0);
  await app.choose("More source actions", "Rotate split");
  expect(await sourceSide(app)).toBe("above");
  await drag(app, 0, 60);

  await divider(app).press("Enter");
  await divider(app).press("ArrowDown");
  await expect(divider(app)).toHaveAttribute("aria-valuenow", "48");
  await app.showDemo("Sparkline");
  expect(await sourceSide(app)).toBe("above");
  await app.button("Show source").click();
  await expect(app.sourcePane).toBeHidden();
  await app.close();

  const again = await start();
  await again.expectDemo("Sparkline");
  await expect(again.sourcePane).toBeHidden();
  await again.press("Mod+j");
  expect(await sourceSide(again)).toBe("above");
  await expect(divider(again)).toHaveAttribute("aria-valuenow", "48");
});

test("a PRIMARY source comes first and DEFAULT keeps that, with no setting changed", async ({
  start,
  example,
  home,
}) => {
  const app = await start(example);
  await app.showDemo("Template");
  expect(await sourceSide(app)).toBe("left");
  await app.showDemo("Dashboard");
  expect(await sourceSide(app)).toBe("left");
  await app.close();
  expect(fs.readdirSync(home)).not.toContain("settings.json");
});

test("themes apply, follow the system, and are right from the first paint", async ({
  start,
  example,
}) => {
  const app = await start(example);
  const [light, dark] = ["rgb(255, 255, 255)", "rgb(22, 24, 29)"];
  await app.choose("Theme", "Light");
  await expect(app.viewer).toHaveCSS("background-color", light);
  await app.choose("Theme", "System");
  await app.page.emulateMedia({ colorScheme: "dark" });
  await expect(app.viewer).toHaveCSS("background-color", dark);
  await app.page.emulateMedia({ colorScheme: "light" });
  await expect(app.viewer).toHaveCSS("background-color", light);
  await app.choose("Theme", "Dark");
  await expect(app.viewer).toHaveCSS("background-color", dark);
  await app.close();

  // Before the page has its settings, the window's colour and the system's scheme are all there is.
  const again = await start();
  const early = await again.electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].getBackgroundColor(),
  );
  expect(early.toLowerCase()).toBe("#16181d");
  expect(await again.page.evaluate(() => matchMedia("(prefers-color-scheme: dark)").matches)).toBe(
    true,
  );
});
