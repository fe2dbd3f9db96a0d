import * as path from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { demoClass, demoPath, writeAddOn, writeFiles } from "./support/add-on";
import { expectAccessible } from "./support/axe";
import { editedAddOn, ORDERS, repositoryAt, Reviewer } from "./support/reviewer";
import { test } from "./support/scripted-add-on";

const IMPORTS = [
  "html.*",
  "dependency.CssImport",
  "progressbar.*",
  "textfield.*",
  "checkbox.*",
  "combobox.*",
  "dnd.*",
]
  .map((name) => `import com.vaadin.flow.component.${name};`)
  .join(" ");
const styled = (name: string, body: string) =>
  demoClass(name, `public ${name}() { ${body} }`, '@DemoSource @CssImport("./chips.css")').replace(
    "\n\n",
    `\n${IMPORTS}\n`,
  );
const chips = (radius: number) => ({
  "src/main/resources/META-INF/frontend/chips.css": `.chip { padding: 16px; background: #ddd; border-radius: ${radius}px; }`,
});

test("a radius looks different where it is used, and actions are repeated on the other side", async ({
  start,
  scratch,
}) => {
  const repository = repositoryAt(path.join(scratch, "chips"));
  writeAddOn(repository.root, {
    Restless: styled(
      "Restless",
      `ProgressBar bar = new ProgressBar(); bar.setIndeterminate(true);
      TextField name = new TextField("Name"); name.focus();
      add(bar, name, new Span(java.time.LocalTime.now() + " " + Math.random()));`,
    ),
    Chip: styled(
      "Chip",
      `Div chip = new Div("Chip"); chip.addClassName("chip");
      TextField name = new TextField("Name");
      Checkbox gift = new Checkbox("Gift");
      ComboBox<String> size = new ComboBox<>("Size", "Small", "Large");
      Div said = new Div();
      size.addValueChangeListener(e -> said.setText(name.getValue() + gift.getValue() + e.getValue()));
      Div bin = new Div("Bin");
      bin.getElement().addEventListener("mouseenter", e -> chip.setText("Near"));
      DragSource.create(chip);
      DropTarget.create(bin).addDropListener(e -> bin.setText("Dropped"));
      add(chip, bin, name, gift, size, said);`,
    ),
  });
  repository.commit(chips(16));
  writeFiles(repository.root, chips(12));
  const app = await start(repository.root);
  await app.expectDemo("Restless");
  await app.resize(1280, 800);
  const review = new Reviewer(app.page);
  await review.compareWithHead();

  const [before, after] = [review.frame("Before"), review.frame("After")];
  await app.press("F7");
  for (const side of [before, after]) await expect(side.getByRole("combobox")).toBeVisible();
  await after.getByLabel("Name").pressSequentially("Kite");
  await after.getByText("Gift").click();
  await after.getByRole("combobox").click();
  await after.getByRole("option", { name: "Large" }).click();
  await expect(after.getByText("KitetrueLarge")).toBeVisible();
  await expect(before.getByText("KitetrueLarge")).toBeVisible();
  await after.getByText("Bin").hover();
  await expect(before.getByText("Near")).toBeVisible();
  await after.getByText("Near").dragTo(after.getByText("Bin"));
  await expect(before.getByText("Dropped")).toBeVisible();
  expect((await review.side("After").locator("iframe").boundingBox())?.height).toBeGreaterThan(350);
  await expect(review.button(/^Outline/)).toHaveText("Outline");
  await review.side("After").getByRole("button", { name: "Reset" }).click();
  await expect(before.getByLabel("Name")).toHaveValue("");

  await expect(
    review.panel.getByRole("list", { name: "Demos that differ" }).getByRole("listitem"),
  ).toHaveText([/^ChipLooks different/, /^RestlessLooks the same(?!,)/], { timeout: 60_000 });
  await review.button("Overlay").click();
  await expect(app.page.getByRole("region", { name: "Pictures" })).toContainText("in 4 places");
  await review.button("Slider").click();
  await app.page.getByRole("slider").fill("0");
  await expect(app.page.getByAltText("Before")).toHaveCSS("clip-path", "inset(0px 100% 0px 0px)");
  await expectAccessible(app, "the slider");
  await review.button("Previews").click();
  await app.press("Alt+n");
  await review.write("The corners look sharper now");
  await review.note("corners").getByRole("button", { name: "Answer" }).click();
  await review.write("On purpose");
  await expect(review.panel).toContainText(/sharper now.*On purpose/s);
});

test("a link leads to a removed or an unchanged demo and its line", async ({
  start,
  scratch,
  exportOf,
  visit,
}) => {
  const { root } = editedAddOn(scratch);
  const legacy = `demo=demo.Legacy&file=${demoPath("Legacy")}&line=5`;
  const page = pathToFileURL(await exportOf(root, "--base", "HEAD")).href;
  const colleague = new Reviewer((await visit(`${page}#demo=demo.Intro`)).page);
  await colleague.expectChange("Intro");
  await colleague.page.goto(`${page}#${legacy}`);
  await colleague.expectChange("Removed Legacy");
  await expect(colleague.highlighted).toHaveAttribute("data-line", "5");

  const app = await start(`demo-browser://open?repo=${root}&base=HEAD&${legacy}`);
  await app.dialog.getByRole("button", { name: "Open" }).click();
  const review = new Reviewer(app.page);
  await review.expectChange("Removed Legacy");
  await expect(review.highlighted).toHaveAttribute("data-line", "5");
  await app.press("Shift+F7");
  await review.diff.locator('[data-side="base"][data-line="28"] .diff-number').click();
  await app.clickMenu("copyLink");
  await expect.poll(() => app.clipboard()).toContain(`file=${ORDERS}&line=28&base=HEAD&side=base`);
});
