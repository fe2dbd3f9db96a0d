import * as fs from "node:fs";
import * as path from "node:path";
import { expect } from "@playwright/test";
import { electronForTests } from "../build/electron/for-tests";
import { demoPath, writeFiles } from "./support/add-on";
import { runCli } from "./support/launch";
import { editedAddOn, ORDERS, orders } from "./support/reviewer";
import { test } from "./support/scripted-add-on";

test("capture pictures both sides, reports a demo that throws, and leaves the library alone", async ({
  scratch,
  home,
}) => {
  const { root } = editedAddOn(scratch);
  writeFiles(root, {
    [ORDERS]: orders("Order").replace(
      "add(send, state);",
      'throw new IllegalStateException("No stock");',
    ),
  });
  const folder = path.join(scratch, "pictures");
  const args = [
    "capture",
    root,
    "--base",
    "HEAD",
    "--width",
    "300",
    "--format",
    "json",
    "-o",
    folder,
  ];
  const env = { DEMO_BROWSER_ELECTRON: await electronForTests() };
  const { code, stdout, stderr } = await runCli({ home, env, args: [...args, "--demo", "Orders"] });
  expect(code, stderr).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    pictures: [{ className: "demo.Orders", look: "different" }],
    problems: expect.arrayContaining([
      {
        severity: "error",
        code: "preview-error",
        path: demoPath("Orders"),
        line: 29,
        message: expect.stringContaining("No stock"),
      },
    ]),
  });
  const widths = ["before", "after", "difference"].map((part) =>
    fs.readFileSync(path.join(folder, `demo.Orders.${part}.png`)).readUInt32BE(16),
  );
  expect(widths).toEqual([300, 300, 300]);
  expect(fs.existsSync(path.join(home, "library.json"))).toBe(false);

  const misspelt = await runCli({ home, env, args: [...args, "--demo", "Order"] });
  expect(misspelt).toMatchObject({ code: 2, stderr: expect.stringContaining("Orders") });
});
