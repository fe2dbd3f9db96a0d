import { expect, type Page } from "@playwright/test";

/** The window's parts as a user finds them. It fits the app and an export alike. */
export class Reader {
  constructor(readonly page: Page) {}

  get viewer() {
    return this.page.locator(".code-viewer");
  }

  /** The file that is shown, without those that wait hidden in the viewer. */
  get code() {
    return this.page.locator(".sheet.shown");
  }

  get highlighted() {
    return this.page.locator(".code-line.highlighted");
  }

  get demoPane() {
    return this.page.getByRole("region", { name: "Demo", exact: true });
  }

  get sourcePane() {
    return this.page.getByRole("region", { name: "Source", exact: true });
  }

  get statusBar() {
    return this.page.getByRole("contentinfo");
  }

  get dialog() {
    return this.page.getByRole("dialog");
  }

  line(text: string) {
    return this.code.locator(".code-line", { hasText: text });
  }

  button(name: string | RegExp) {
    return this.page.getByRole("button", { name, exact: true });
  }

  tabs(list: "Demos" | "Sources", options: { name?: string; selected?: boolean } = {}) {
    return this.page.getByRole("tablist", { name: list }).getByRole("tab", options);
  }

  libraryRow(name: string) {
    return this.page.getByRole("treeitem", { name, exact: true });
  }

  async showDemo(name: string) {
    await this.tabs("Demos", { name }).click();
    await this.expectDemo(name);
  }

  expectDemo(name: string) {
    return expect(this.demoPane.getByRole("heading", { level: 2 }).first()).toHaveText(name);
  }

  expectSource(name: string) {
    return expect(this.tabs("Sources", { selected: true })).toHaveText(name);
  }

  async choose(menu: string | RegExp, item: string | RegExp) {
    await this.button(menu).click();
    await this.page.locator('[role^="menuitem"]', { hasText: item }).first().click();
  }

  press(keys: string) {
    return this.page.keyboard.press(keys.replace("Mod", "ControlOrMeta"));
  }

  /** The file's line at the top of the viewer. */
  topLine() {
    return this.viewer.evaluate((viewer) => {
      const { left, top } = viewer.getBoundingClientRect();
      const line = document.elementFromPoint(left + 20, top + 10)?.closest(".code-line");
      return Number(line?.getAttribute("data-line"));
    });
  }

  async scrollTo(line: number) {
    const element = this.code.locator(`.code-line[data-line="${line}"]`);
    await element.waitFor({ state: "attached" });
    await element.evaluate(async (target) => {
      target.scrollIntoView({ block: "start" });
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    });
    expect(await this.topLine()).toBe(line);
  }
}
