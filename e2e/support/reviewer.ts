import * as fs from "node:fs";
import * as path from "node:path";
import { expect } from "@playwright/test";
import { TestRepository } from "../../main/git/testing/test-repository";
import { demoClass, demoPath, manyFields, writeAddOn } from "./add-on";
import { Reader } from "./reader";

const IMPORTS = ["button.Button", "html.Div", "html.Span"]
  .map((name) => `import com.vaadin.flow.component.${name};`)
  .join(" ");
const AUTHOR = {
  GIT_AUTHOR_NAME: "Test",
  GIT_AUTHOR_EMAIL: "test@example.invalid",
  GIT_COMMITTER_NAME: "Test",
  GIT_COMMITTER_EMAIL: "test@example.invalid",
};

export const repositoryAt = (root: string) => new TestRepository(root, AUTHOR);

export const ORDERS = demoPath("Orders");

const demo = (name: string, body = "", annotations?: string) =>
  demoClass(name, body, annotations).replace("\n\n", `\n${IMPORTS}\n`);

/** The button is made on line 28, and `more` stands on line 26. */
export const orders = (label: string, more = "") =>
  demo(
    "Orders",
    `${manyFields(20)}\n${more}  public Orders() {\n    Span state = new Span("Waiting");\n    Button send = new Button("${label}", event -> state.setText("${label} done"));\n    add(send, state);\n  }`,
  );

/** An add-on whose working tree keeps a demo, changes one, removes one and adds one. */
export function editedAddOn(scratch: string) {
  const root = path.join(scratch, "shop");
  const repository = repositoryAt(root);
  const lost = (name: string) => `@DemoSource @DemoSource("/src/test/${name}.css")`;
  writeAddOn(root, {
    Intro: demo("Intro"),
    Orders: orders("Send"),
    Legacy: demo("Legacy", "", lost("old")),
  });
  const commit = repository.commit();
  repository.git("remote", "add", "origin", "https://github.com/acme/shop");
  repository.git("rm", "--quiet", demoPath("Legacy"));
  writeAddOn(root, {
    Intro: demo("Intro"),
    Orders: orders("Order"),
    Returns: demo("Returns", "", lost("new")),
  });
  return { root, commit, repository };
}

/** The parts of a review as a user finds them, in the app and in an export alike. */
export class Reviewer extends Reader {
  get panel() {
    return this.page.getByRole("navigation", { name: "Review" });
  }

  get diff() {
    return this.page.getByRole("group", { name: /^Diff of/ });
  }

  get text() {
    return this.page.getByRole("textbox", { name: "Note", exact: true });
  }

  side(name: "Before" | "After") {
    return this.page.getByRole("region", { name, exact: true });
  }

  frame(name: "Before" | "After") {
    return this.side(name).frameLocator("iframe");
  }

  get highlighted() {
    return this.diff.locator("[data-line].highlighted");
  }

  note(text: string) {
    return this.panel.getByRole("article").filter({ hasText: text });
  }

  expectChange(name: string) {
    return expect(this.tabs("Demos", { selected: true })).toHaveAccessibleName(name);
  }

  async compareWithHead() {
    await this.press("Mod+d");
    await expect(this.page.getByRole("option").first()).toContainText("Uncommitted work");
    await this.press("Enter");
    await expect(this.diff.locator("mark").first()).toBeVisible();
  }

  async saveNotes() {
    const [download] = await Promise.all([
      this.page.waitForEvent("download"),
      this.button("Save notes").click(),
    ]);
    return fs.readFileSync(await download.path(), "utf8");
  }

  importNotes(text: string) {
    return this.page.locator("input[type=file]").setInputFiles({
      name: "shop.notes.json",
      mimeType: "application/json",
      buffer: Buffer.from(text),
    });
  }

  /** In the note's dialog, which must be on its way. */
  async write(text: string) {
    await this.text.fill(text);
    await this.press("Mod+Enter");
    await expect(this.note(text)).toBeVisible();
  }
}
