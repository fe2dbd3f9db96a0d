import * as fs from "node:fs";
import * as path from "node:path";
import { expect } from "@playwright/test";
import { attach } from "./live-support/live";
import { test } from "./live-support/stand-in-server";
import { demoClass, demoPath, writeAddOn } from "./support/add-on";

const FRAGMENT = "// begin-block orders\nint orders;\n// end-block";

test("snapshots outlast the server, a failed capture and a cancelled one", async ({
  start,
  scratch,
  server,
}) => {
  const demos = { First: demoClass("First", FRAGMENT), Second: demoClass("Second") };
  const folder = writeAddOn(path.join(scratch, "add-on"), demos);
  let app = await start(folder);
  const picture = () => app.demoPane.getByRole("img");
  const expectResult = (text: string) =>
    expect(app.demoPane.getByRole("status")).toContainText(text, { timeout: 30_000 });
  await app.button("Snapshot").click();
  await expect(app.demoPane).toContainText("No snapshot of this demo yet");

  await attach(app, server.url);
  await app.button("Capture all").click();
  await expectResult("Captured 2 of 2 demos.");
  await app.button("Show").click();
  const takenAt = await app.page.locator("time").getAttribute("datetime");

  server.broken.push("/first");
  await app.button("Capture all").click();
  await expectResult(`First: The server answers ${server.url}first with status 500.`);
  await expectResult("Captured 1 of 2 demos.");
  server.silent.push("/first");
  await app.button("Capture all").click();
  await app.button("Cancel").click();
  await expectResult("Captured 0 of 2 demos.");
  await app.close();
  await server.close();

  app = await start(folder);
  await app.button("Snapshot").click();
  await expect(app.page.locator("time")).toHaveAttribute("datetime", takenAt!);
  await expect(app.demoPane).toContainText("The source is unchanged.");
  await app.button("Highlight orders").hover();
  await expect(app.highlighted).toContainText(["int orders;"]);

  const cornerBrightness = () =>
    picture().evaluate(async (image: HTMLImageElement) => {
      await image.decode();
      const canvas = new OffscreenCanvas(1, 1).getContext("2d")!;
      canvas.drawImage(image, 0, 0);
      return canvas.getImageData(0, 0, 1, 1).data[0];
    });
  await app.choose("Theme", "Light");
  await expect.poll(cornerBrightness).toBe(255);
  await app.choose("Theme", "Dark");
  await expect.poll(cornerBrightness).toBeLessThan(64);

  fs.appendFileSync(path.join(folder, demoPath("First")), "// An edit\n");
  await expect(app.demoPane).toContainText("The source has changed since.");
});
