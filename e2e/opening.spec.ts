import * as fs from "node:fs";
import * as path from "node:path";
import { expect } from "@playwright/test";
import { demoClass, demoPath, writeAddOn, writeFiles } from "./support/add-on";
import { DEMO_FOLDER, test } from "./support/app";
import { runSecondInstance } from "./support/launch";
import { withImports } from "./support/views";

test("the first run welcomes, and opens the example, which has no errors", async ({ start }) => {
  const app = await start();
  await expect(app.page.getByRole("heading", { name: "Welcome to Demo Browser" })).toBeVisible();
  await app.button(/Try the example/).click();

  await expect(app.tabs("Demos")).toHaveText([
    "Dashboard",
    "Sparkline",
    "Styling",
    "Goals",
    "Template",
    "Pledges",
    "Shops",
    "About",
  ]);
  await expect(app.line("public class DashboardDemo")).toBeVisible();
  await expect(app.button(/^Problems: (none|\d+ warnings?)$/)).toBeVisible();
});

test("a folder opens from the native menu's dialog, and by a drop", async ({
  start,
  example,
  scratch,
}) => {
  const app = await start();
  await app.answerDialogs(example);
  await app.clickMenu("openFolder");
  await app.expectDemo("Dashboard");

  const dropped = writeAddOn(path.join(scratch, "dropped"), { Dropped: demoClass("Dropped") });
  const input = await app.page.context().newCDPSession(app.page);
  const drag = { x: 100, y: 400, data: { items: [], files: [dropped], dragOperationsMask: 1 } };
  await input.send("Input.dispatchDragEvent", { ...drag, type: "dragEnter" });
  await expect(app.page.getByText("Drop to open")).toBeVisible();
  await input.send("Input.dispatchDragEvent", { ...drag, type: "dragOver" });
  await input.send("Input.dispatchDragEvent", { ...drag, type: "drop" });
  await expect(app.line("class Dropped")).toBeVisible();
  await expect(app.page.getByText("Drop to open")).toBeHidden();
});

test("a file opens its repository at its demo, also from a second launch", async ({
  start,
  example,
  home,
}) => {
  const app = await start(path.join(example, DEMO_FOLDER, "StylingDemo.java"));
  await app.expectDemo("Styling");

  await runSecondInstance({
    home,
    cwd: path.join(example, DEMO_FOLDER),
    args: ["SampleData.java"],
  });
  await app.expectDemo("Sparkline");
  await app.expectSource("SampleData.java");
});

test("a path that is not there and a folder with no demos each say so", async ({
  start,
  scratch,
}) => {
  const folder = path.join(scratch, "later");
  const app = await start(folder);
  await expect(app.page.getByRole("alert")).toContainText(folder);

  writeFiles(folder, { "pom.xml": "<project/>" });
  await app.button("Retry").click();
  await expect(app.page.getByRole("heading", { name: "No demos in later" })).toBeVisible();
  await expect(app.page.getByText("classes that extend TabbedDemo")).toBeVisible();
  await expect(app.page.getByRole("alert")).toBeHidden();
});

test("bad files become problems that lead to their line, and the rest loads", async ({
  start,
  scratch,
}) => {
  const root = writeAddOn(path.join(scratch, "add-on"), {
    Good: withImports(demoClass("Good")),
    Lost: withImports(demoClass("Lost", "", '@DemoSource("/src/test/resources/gone.css")')),
    Binary: withImports(demoClass("Binary", "", '@DemoSource("/src/test/resources/blob.txt")')),
  });
  writeFiles(root, {
    "src/test/resources/blob.txt": new Uint8Array([1, 0, 0, 0, 2, 0, 0, 255, 0]),
    "pom.xml": "<project>\n<broken",
  });
  const app = await start(root);
  await expect(app.line("class Good")).toBeVisible();

  await app.showDemo("Binary");
  await expect(app.sourcePane).toContainText("binary");
  await app.showDemo("Lost");
  await expect(app.sourcePane).toContainText("src/test/resources/gone.css");

  await app.showDemo("Good");
  await app.button(/^Problems: 2 errors/).click();
  await expect(app.dialog).toContainText("pom.xml:2");
  await app.dialog.getByRole("button", { name: `${demoPath("Lost")}:3` }).click();
  await app.expectDemo("Lost");
  // The cleaned source hides the annotation, so the original stands in.
  await expect(app.highlighted).toHaveText('@DemoSource("/src/test/resources/gone.css")');
  await app.showDemo("Good");
  await expect(app.line("class Good")).toBeVisible();
  await expect(app.line("@Route")).toBeHidden();
});

test("a damaged settings file is set aside, and a newer library is left alone", async ({
  start,
  home,
  example,
}) => {
  const newer = JSON.stringify({ version: 99, shelves: [] });
  writeFiles(home, { "settings.json": "{ not json", "library.json": newer });
  const app = await start(example);
  await expect(app.page.getByRole("alert")).toContainText([
    /settings\.json was damaged/,
    /library\.json is from a newer release/,
  ]);
  await expect(app.line("class DashboardDemo")).toBeVisible();
  await app.close();

  const aside = fs.readdirSync(home).find((name) => name.startsWith("settings.json.damaged"))!;
  expect(fs.readFileSync(path.join(home, aside), "utf8")).toBe("{ not json");
  expect(fs.readFileSync(path.join(home, "library.json"), "utf8")).toBe(newer);
});

test("with a data folder that cannot be written, reading goes on", async ({ start, home }) => {
  // A file in its place refuses even root.
  fs.writeFileSync(home, "");
  const app = await start();
  await app.button(/Try the example/).click();
  await expect(app.page.getByRole("alert").first()).toContainText("was not saved");
  await app.showDemo("Sparkline");
  await expect(app.line("class SparklineDemo")).toBeVisible();
});
