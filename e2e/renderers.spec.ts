import * as path from "node:path";
import { expect } from "@playwright/test";
import { test, writeScriptedAddOn } from "./support/scripted-add-on";
import { frameOf } from "./support/views";

const DATA = "com.vaadin.flow.data";

const DEMO = `var keys = new ${DATA}.provider.KeyMapper<String>();
  var rendering = ${DATA}.renderer.LitRenderer.<String>of("<button @click=\${pick}>\${item.loud}</button>")
    .withProperty("loud", String::toUpperCase)
    .withFunction("pick", word -> said.setText("heard " + word))
    .render(part.getElement(), keys);
  var item = elemental.json.Json.createObject();
  item.put("key", keys.key("kite"));
  rendering.getDataGenerator().get().generateData("kite", item);
  part.getElement().callJsFunction("show", item);

  Grid<String> grid = new Grid<>();
  grid.addColumn(word -> word).setTooltipGenerator(word -> "About " + word);
  grid.setItems("string");
  var split = new com.vaadin.flow.component.splitlayout.SplitLayout();
  split.setPrimaryStyle("minWidth", "120px");
  split.addToPrimary(new Span("Pane"));
  add(split, grid);`;

const SCRIPT = `customElements.define("words-part", class extends HTMLElement {
  show(item) { this.renderer(this, this, { item, index: 0 }); }
});`;

test("the browser does its part for an add-on's renderer, a cell's tooltip and a pane's style", async ({
  scratch,
  start,
}) => {
  const folder = writeScriptedAddOn(path.join(scratch, "renderers"), {
    Words: { demo: DEMO, script: SCRIPT },
  });
  const frame = frameOf(await start(folder, "--scripts"));
  await frame.getByRole("button", { name: "KITE" }).click();
  await expect(frame.locator("#said")).toHaveText("heard kite");
  await expect(frame.getByText("Pane")).toHaveCSS("min-width", "120px");
  // A grid that has just drawn its rows counts as scrolling, and ignores a pointer that enters then.
  await expect(async () => {
    await frame.getByText("Pane").hover();
    await frame.getByText("string", { exact: true }).hover();
    const tooltip = frame.locator("vaadin-tooltip-overlay");
    await expect(tooltip).toHaveText("About string", { timeout: 2000 });
  }).toPass();
});
