import * as path from "node:path";
import { expect } from "@playwright/test";
import { demoClass, manyFields, writeAddOn } from "./support/add-on";
import { test } from "./support/app";
import { runSecondInstance } from "./support/launch";

test("hover highlights until it leaves, a click holds, and another file gets its tab", async ({
  start,
  example,
}) => {
  const app = await start(example);
  await app.button("orders").hover();
  await expect(app.highlighted).toContainText(["StatCard orders", "CART", "withFall"]);
  await app.statusBar.hover();
  await expect(app.highlighted).toHaveCount(0);

  await app.button("share").click();
  await app.button("orders").hover();
  await expect(app.highlighted.first()).toContainText("StatCard orders");
  await app.statusBar.hover();
  await expect(app.highlighted.first()).toContainText("Button share");

  await app.showDemo("Sparkline");
  await expect(app.highlighted).toHaveCount(0);
  await app.button("SampleData.java#latency").hover();
  await app.expectSource("SampleData.java");
  await expect(app.highlighted.filter({ hasText: "String LATENCY" })).toBeInViewport();
});

test("a fragment far down is scrolled into view, its start first", async ({ start, scratch }) => {
  const body = `${manyFields(2000)}\n// begin-block far\n${manyFields(200).replaceAll("field", "far")}\n// end-block`;
  const app = await start(writeAddOn(path.join(scratch, "far"), { Far: demoClass("Far", body) }));
  await app.button("far").click();
  await expect(app.highlighted.first()).toContainText("far1 ");
  await expect(app.highlighted.first()).toBeInViewport();
});

test("a copied link leads back to its fragment, and an unknown one says so quietly", async ({
  start,
  example,
  home,
}) => {
  const app = await start(example);
  await app.showDemo("Sparkline");
  await app.button("SampleData.java#visits").click();
  await expect(app.highlighted.first()).toBeVisible();
  await app.press("Mod+Shift+l");
  await expect(app.statusBar).toContainText("Copied the link");
  const link = await app.clipboard();
  await app.close();

  const again = await start(link);
  await again.expectSource("SampleData.java");
  await expect(again.highlighted.filter({ hasText: "String VISITS" })).toBeVisible();

  await runSecondInstance({ home, args: [link.replace("visits", "nothing")] });
  await expect(again.statusBar).toContainText("There is no fragment SampleData.java#nothing");
  await expect(again.highlighted).toHaveCount(0);
  await expect(again.page.getByRole("alert")).toBeHidden();
});
