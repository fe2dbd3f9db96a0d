import { expect } from "@playwright/test";
import { writeFiles } from "./support/add-on";
import { test, type App } from "./support/app";
import { expectAccessible } from "./support/axe";

for (const theme of ["light", "dark"]) {
  test(`axe finds nothing in the ${theme} theme`, async ({ start, home }) => {
    test.slow();
    writeFiles(home, { "settings.json": JSON.stringify({ version: 1, theme }) });
    const app = await start();
    await expectAccessible(app, "welcome");
    await app.button(/Try the example/).click();
    await app.button("orders").click();
    await app.press("Mod+u");
    await app.press("Mod+f");
    await app.page.keyboard.type("card");
    await expect(app.page.locator("mark.current")).toBeVisible();
    await expectAccessible(app, "reading");

    await app.button(/^Vaadin/).click();
    await expect(app.page.getByRole("menu")).toBeFocused();
    await expectAccessible(app, "menu");
    await app.press("Escape");

    for (const keys of ["Mod+k", "Mod+l", "Mod+,", "Mod+e", "Mod+i", "Mod+Shift+m", "Mod+/"]) {
      await app.press(keys);
      await expect(app.dialog).toBeVisible();
      await expectAccessible(app, keys);
      await app.press("Escape");
      await expect(app.dialog).toBeHidden();
    }
    for (const mode of ["Live", "Snapshot"]) {
      await app.button(mode).click();
      await expect(app.demoPane.getByRole("heading").nth(1)).toBeVisible();
      await expectAccessible(app, mode);
    }
  });
}

test("the main job can be done by keyboard alone", async ({ start, example }) => {
  const app = await start();
  const tabTo = async (target: ReturnType<App["button"]>) => {
    await target.waitFor();
    const stepTowards = async () => {
      const isThere = await target.evaluate((it) => it.matches(":focus") && document.hasFocus());
      if (!isThere) await app.press("Tab");
      return isThere;
    };
    // Presses are not counted: the preview's frame swallows them for as long as it is starting.
    await expect.poll(stepTowards, { intervals: [0] }).toBe(true);
  };
  await app.page.keyboard.type(`${example}\n`);
  await app.expectDemo("Dashboard");

  await tabTo(app.libraryRow("Dashboard"));
  await app.press("ArrowDown");
  await app.press("Enter");
  await app.expectDemo("Sparkline");

  await tabTo(app.button(/^Vaadin/));
  await app.press("Enter");
  await expect(app.page.getByRole("menu")).toBeFocused();
  await app.press("ArrowDown");
  await expect(app.page.getByRole("menuitemradio", { name: "Vaadin 14" })).toBeFocused();
  await app.press("Enter");
  await expect(app.button(/^Vaadin 14/)).toBeFocused();

  await tabTo(app.tabs("Demos", { selected: true }));
  await app.press("ArrowRight");
  await app.expectDemo("Styling");
  await tabTo(app.button("spacing"));
  await expect(app.highlighted).toContainText("1.5rem");

  await tabTo(app.tabs("Sources", { selected: true }));
  await app.press("Home");
  await app.press("Mod+Shift+c");
  await expect.poll(() => app.clipboard()).toContain("class StylingDemo");
});
