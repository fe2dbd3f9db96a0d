import * as fs from "node:fs";
import * as path from "node:path";
import { expect } from "@playwright/test";
import { demoClass, manyFields, writeAddOn } from "./support/add-on";
import { test, type App } from "./support/app";

const writeOther = (scratch: string) =>
  writeAddOn(path.join(scratch, "zebra"), {
    First: demoClass("First"),
    Long: demoClass("Long", manyFields(500)),
  });

async function openPath(app: App, folder: string) {
  await app.press("Mod+l");
  await app.dialog.getByRole("textbox").fill(folder);
  await app.press("Enter");
  await expect(app.page.getByRole("heading", { level: 1 })).toHaveText(path.basename(folder));
}

async function act(app: App, name: string, action: string) {
  await app.libraryRow(name).hover();
  await app.choose(`Actions for ${name}`, action);
}

test("search finds titles, routes and code in every repository", async ({
  start,
  example,
  scratch,
}) => {
  const first = await start(writeOther(scratch));
  await first.expectDemo("First");
  await first.close();

  const app = await start(example);
  await app.expectDemo("Dashboard");
  const search = async (query: string, hit: string) => {
    await app.press("Mod+k");
    await app.page.keyboard.type(query);
    await expect(app.page.getByRole("option").first()).toContainText(hit);
    await app.press("Enter");
  };
  await search("field432 ", "Long.java:437");
  await expect(app.highlighted).toContainText("field432");
  await expect(app.highlighted).toBeInViewport();
  await search("styl", "Styling");
  await app.expectDemo("Styling");
  await search("overview", "stat-card/overview");
  await app.expectDemo("Dashboard");
});

test("back and forward work by button, keys and mouse, across repositories", async ({
  start,
  example,
  scratch,
}) => {
  const app = await start(writeOther(scratch));
  await app.expectDemo("First");
  await expect(app.button("Back")).toBeDisabled();
  await app.press("Alt+ArrowDown");
  await app.scrollTo(70);
  await openPath(app, example);
  await app.showDemo("Goals");
  await app.press("Alt+ArrowUp");
  await app.expectDemo("Styling");

  await app.button("Back").click();
  await app.expectDemo("Goals");
  await app.press("Alt+ArrowLeft");
  await app.expectDemo("Dashboard");
  const input = await app.page.context().newCDPSession(app.page);
  for (const type of ["mousePressed", "mouseReleased"] as const) {
    await input.send("Input.dispatchMouseEvent", {
      type,
      button: "back",
      x: 600,
      y: 20,
      clickCount: 1,
    });
  }
  await app.expectDemo("Long");
  await expect.poll(() => app.topLine()).toBe(70);
  await app.press("Alt+ArrowRight");
  await app.expectDemo("Dashboard");
});

test("the place, the scroll position and the window come back", async ({ start, scratch }) => {
  const app = await start(writeOther(scratch));
  await app.resize(1100, 640);
  await app.showDemo("Long");
  await app.scrollTo(60);
  await app.close();

  const again = await start();
  await again.expectDemo("Long");
  await expect.poll(() => again.topLine()).toBe(60);
  expect(await again.page.evaluate(() => innerWidth)).toBe(1100);
});

test("pinning reorders the library, and removing leaves the folder alone", async ({
  start,
  example,
  scratch,
}) => {
  const other = writeOther(scratch);
  const app = await start(example);
  await app.expectDemo("Dashboard");
  await openPath(app, other);
  const repositories = app.page.getByRole("treeitem", { level: 1 });
  await expect(repositories).toContainText([/stat-card.*8 demos/, /zebra.*2 demos/]);
  await act(app, "zebra", "Pin");
  await expect(repositories).toContainText(["zebra", "stat-card"]);

  const files = fs.readdirSync(other, { recursive: true });
  await act(app, "zebra", "Remove");
  await app.button("Remove").click();
  await expect(repositories).toHaveCount(1);
  expect(fs.readdirSync(other, { recursive: true })).toEqual(files);
  await app.libraryRow("stat-card").click();
  await app.expectDemo("Dashboard");
});

test("a folder that has moved is located again, with its version", async ({
  start,
  example,
  scratch,
}) => {
  const app = await start(example);
  await app.choose(/^Vaadin/, "Vaadin 23");
  await app.close();
  const moved = path.join(scratch, "moved");
  fs.renameSync(example, moved);

  const again = await start();
  await expect(again.libraryRow("stat-card")).toContainText("Folder not found");
  await again.answerDialogs(moved);
  await again.button("Locate…").click();
  await again.expectDemo("Dashboard");
  await expect(again.button(/^Vaadin 23/)).toBeVisible();
  await expect(again.page.getByRole("treeitem", { level: 1 })).toContainText(["moved"]);
  await expect(again.libraryRow("stat-card")).toBeHidden();
});
