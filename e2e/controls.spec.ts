import * as path from "node:path";
import { pathToFileURL } from "node:url";
import { expect as usual } from "@playwright/test";
import { writeAddOn, writeFiles } from "./support/add-on";
import { expectAccessible } from "./support/axe";
import { test } from "./support/export";

const DEMO = `package demo;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Route;
import kit.Chip;

@DemoSource
@Route("greeting")
public class Greeting extends Div {
  public Greeting() {
    Chip chip = new Chip("Hello");
    chip.setWidth(4 + 4 + "em");
    chip.addClickListener(event -> System.out.println("<b>clicked</b>"));
    add(chip);
  }
}
`;

const CHIP = `package kit;
import com.vaadin.flow.component.button.Button;
public class Chip extends Button {
  public Chip(String text) { super(text); }
  /** Makes it stand <em>out</em>. */
  public void setLoud(boolean loud) { getStyle().set("font-weight", loud ? "900" : "400"); }
  public void setSize(int size) { if (size < 0) throw new IllegalArgumentException("Too small"); }
}`;

// Each change starts the demo again.
const expect = usual.configure({ timeout: 30_000 });
test.slow();

test("controls write the Java, the log lists what happens, and the editor completes", async ({
  scratch,
  exportOf,
  visit,
}) => {
  const demos = { Greeting: DEMO.replaceAll("\n", "\r\n") };
  const root = writeAddOn(path.join(scratch, "kit"), demos);
  writeFiles(root, { "src/main/java/kit/Chip.java": CHIP });
  const reader = await visit(pathToFileURL(await exportOf(root)).href);
  const { page } = reader;
  const chip = page.frameLocator(".preview-frame").locator("vaadin-button");
  const panel = page.getByRole("region", { name: "Controls and log" });

  await expect(chip).toHaveText("Hello");
  await reader.button("Inspect").click();
  await chip.click();
  await expect(panel.getByRole("combobox", { name: "Component", exact: true })).toHaveValue(
    "Chip 1",
  );
  await reader.button("Inspect").click();
  const text = panel.getByRole("textbox", { name: "Text", exact: true });
  await expect(text).toHaveValue("Hello");
  await expect(panel.getByRole("textbox", { name: "Width", exact: true })).not.toBeEditable();
  await expect(panel.getByRole("button", { name: "from line 12" })).toBeVisible();

  await text.fill("Bye");
  await reader.press("Enter");
  await expect(chip).toHaveText("Bye");
  await expect(text).toBeFocused();
  await panel.getByRole("switch", { name: "Loud" }).press("Space");
  await panel.getByRole("checkbox", { name: "LUMO_PRIMARY" }).press("Space");
  await expect(chip).toHaveAttribute("theme", "primary");
  await expect(chip).toHaveCSS("font-weight", "900");
  await expect(reader.line("chip.addThemeVariants(ButtonVariant.LUMO_PRIMARY);")).toBeVisible();
  await expectAccessible(reader, "the controls");
  await reader.press("Mod+z");
  await expect(chip).not.toHaveAttribute("theme");
  await expect(panel.getByRole("checkbox", { name: "LUMO_PRIMARY" })).not.toBeChecked();
  await expect(reader.line("chip.setLoud(true);")).toBeVisible();
  const size = panel.getByRole("spinbutton", { name: "Size" });
  await size.fill("-1");
  await reader.press("Enter");
  await expect(panel.getByRole("alert")).toContainText(/taken back.*Too small/);
  await expect(panel).toHaveAttribute("aria-busy", "false");
  await expect(size).toBeFocused();

  await panel.getByRole("button", { name: "Log", exact: true }).click();
  await chip.click();
  await expect(panel.getByRole("log")).toContainText(/Chip fired ClickEvent.*<b>clicked<\/b>/);
  await expectAccessible(reader, "the log");

  await reader.button("Edit").click();
  const editor = page.getByRole("textbox", { name: "Greeting.java" });
  await editor.getByText("setLoud").click();
  await reader.press("End");
  await page.keyboard.type(" chip.setLo");
  await expect(page.locator(".completion-info")).toContainText("Makes it stand out.");
  await expect(page.locator(".completion-info")).toBeInViewport({ ratio: 0.9 });
  await expectAccessible(reader, "completion");
  await page.getByRole("option", { name: /^setLoud/ }).click();
  await page.keyboard.type("false); add(new Progr");
  await page.getByRole("option", { name: /^ProgressBar\s/ }).click();
  await page.keyboard.type("());");
  await expect(chip).toHaveCSS("font-weight", "400");
  await expect(page.frameLocator(".preview-frame").locator("vaadin-progress-bar")).toBeVisible();
  await reader.button("Changes").click();
  await expect(reader.dialog).toContainText(
    "import com.vaadin.flow.component.progressbar.ProgressBar;",
  );
});
