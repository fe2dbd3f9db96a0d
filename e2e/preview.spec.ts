import * as http from "node:http";
import type { AddressInfo } from "node:net";
import * as path from "node:path";
import { expect } from "@playwright/test";
import { demoPath, writeAddOn, writeFiles } from "./support/add-on";
import { test } from "./support/app";
import { frameOf, noticeOf, view, withImports } from "./support/views";

const SERVED = "src/test/resources/META-INF/resources";
const PICTURE = `<svg xmlns="http://www.w3.org/2000/svg" width="17" height="17"><circle cx="8" cy="8" r="8"/></svg>`;

test("triggers answer the pointer, the keyboard and clicks, also in another file", async ({
  start,
  scratch,
}) => {
  const root = writeAddOn(path.join(scratch, "wired"), {
    Wired: view(
      "Wired",
      `// begin-block name
      TextField name = new TextField("Name");
      // end-block
      Button data = new Button("Data");
      Button off = new Button("Off", e -> SourceCodeViewer.highlight(null));
      SourceCodeViewer.highlightOnHover(name, "name");
      SourceCodeViewer.highlightOnClick(data, "Data.java#rows");
      add(new H1("Title"), name, data, off);`,
      "@DemoSource @DemoSource(clazz = Data.class)",
    ),
  });
  writeFiles(root, {
    [demoPath("Data")]:
      "package demo;\nclass Data {\n// begin-block rows\nint rows;\n// end-block\n}\n",
  });
  const app = await start(root);
  const frame = frameOf(app);
  await expect(app.demoPane).toContainText("Preview, interpreted");

  await frame.getByLabel("Name").hover();
  await expect(app.highlighted).toContainText(["TextField name"]);
  await frame.getByRole("heading").hover();
  await expect(app.highlighted).toHaveCount(0);
  await frame.getByLabel("Name").hover();
  await expect(app.highlighted).toHaveCount(1);
  await app.statusBar.hover();
  await expect(app.highlighted).toHaveCount(0);

  await frame.getByLabel("Name").focus();
  await expect(app.highlighted).toContainText(["TextField name"]);
  await app.page.keyboard.type("Ada");
  await expect(frame.getByLabel("Name")).toHaveValue("Ada");

  await frame.getByRole("button", { name: "Data" }).click();
  await app.expectSource("Data.java");
  await expect(app.highlighted).toContainText(["int rows"]);
  await frame.getByRole("button", { name: "Off" }).click();
  await expect(app.highlighted).toHaveCount(0);

  await app.press("Mod+k");
  await expect(app.dialog).toBeVisible();
});

test("listeners notify, open a dialog, navigate, or say where they gave up", async ({
  start,
  scratch,
}) => {
  const app = await start(
    writeAddOn(path.join(scratch, "acting"), {
      Acting: view(
        "Acting",
        `Dialog dialog = new Dialog(new Span("Sure?"));
        dialog.getFooter().add(new Button("Close", e -> dialog.close()));
        add(new Button("Ask", e -> dialog.open()));
        add(new Button("Save", e -> org.example.Service.save()));
        MenuBar menu = new MenuBar();
        menu.addItem("More").getSubMenu().addItem("Notify", e -> Notification.show("Done"));
        add(menu, new RouterLink("Onwards", Next.class));
        getElement().executeJs("start()");`,
      ),
      Next: view("Next", `add(new H1("Arrived"));`),
    }),
  );
  const frame = frameOf(app);
  await frame.getByRole("button", { name: "Ask" }).click();
  await expect(frame.getByRole("dialog")).toContainText("Sure?");
  await frame.getByRole("button", { name: "Close" }).click();
  await expect(frame.getByRole("dialog")).toHaveCount(0);

  await frame.getByRole("button", { name: "Save" }).click();
  await expect(noticeOf(app)).toContainText(/Service.*Acting.java:10.*Go to Live/);
  await expect(app.highlighted).toContainText(["Service.save()"]);

  await app.button("1 statement skipped, JavaScript not run").click();
  await app.button(/executeJs/).click();
  await expect(app.highlighted).toContainText(["executeJs"]);
  await app.button("Dismiss").click();

  await frame.getByRole("menuitem", { name: "More" }).click();
  await frame.getByRole("menuitem", { name: "Notify" }).click();
  await expect(frame.getByText("Done")).toBeVisible();

  await frame.getByRole("link", { name: "Onwards" }).click();
  await app.expectDemo("Next");
  await expect(frame.getByRole("heading")).toHaveText("Arrived");
  await expect(frame.getByText("Done")).toHaveCount(0);
  await expect(noticeOf(app)).toHaveCount(0);
});

test("a picture that cannot be had leaves a marked gap, and the pane says why", async ({
  start,
  scratch,
}) => {
  const body = `Div slide = new Div("Slide");
    slide.getStyle().set("background-image", "url('https://pictures.invalid/a.jpg')");
    Div cover = new Div("Cover");
    cover.getElement().setAttribute("style", "color: red; background: url(gone.png); top: 0");
    add(slide, cover, new Image("gone.png", "Gone"));`;
  const app = await start(writeAddOn(path.join(scratch, "gaps"), { Gaps: view("Gaps", body) }));
  await expect(frameOf(app).getByText("Slide")).toHaveCSS("background-image", /not%20loaded/);
  await expect(frameOf(app).getByText("Cover")).toHaveCSS("background-image", /not%20loaded/);
  await app.button("2 files not loaded").click();
  await expect(app.button(/a\.jpg/)).toContainText("never asks");
  await expect(app.button(/gone\.png/)).toContainText("no file at this address");
});

test("inspect mode leads from a component to its lines and back", async ({ start, scratch }) => {
  const app = await start(
    writeAddOn(path.join(scratch, "inspected"), {
      Inspected: view(
        "Inspected",
        `Button go = new Button("Go", e -> Notification.show("Clicked"));
        Span note = new Span("Note");
        go.setWidth("200px");
        add(go, note);`,
      ),
    }),
  );
  const frame = frameOf(app);
  const outlined = frame.locator("[data-preview-outlined]");
  await expect(frame.getByText("Note")).toBeVisible();
  await app.button("Inspect").click();
  await frame.getByRole("button", { name: "Go" }).click();
  await expect(app.highlighted).toHaveText([/Button go/, /setWidth/]);
  await expect(outlined).toHaveText("Go");

  await app.line("Span note").hover();
  await expect(outlined).toHaveText("Note");
  await expect(frame.getByText("Clicked")).toHaveCount(0);
  await app.button("Inspect").click();
  await expect(outlined).toHaveText("Go");
  await app.button("Close the panel").click();
  await expect(outlined).toHaveCount(0);
  await expect(app.highlighted).toHaveCount(0);
});

test("a demo has its styles, pictures, rows, cards and help, and the next has none of them", async ({
  start,
  scratch,
}) => {
  const root = writeAddOn(path.join(scratch, "styled"), {
    Styled: view(
      "Styled",
      `Grid<String> grid = new Grid<>();
      grid.addColumn(word -> word).setHeader("Word").setSortable(true);
      grid.setItems("pear", "apple");
      TabSheet sheet = new TabSheet();
      sheet.add("First", new Div(new Button("Red")));
      sheet.add("Second", grid);
      add(new Image("dot.svg", "Dot"), new Dial(7), sheet);`,
      `@DemoSource @DemoHelper(renderer = Help.class) @CssImport(value = "./red.css", themeFor = "vaadin-button")`,
    ),
    Plain: view("Plain", `add(new Button("Usual"));`),
  });
  writeFiles(root, {
    "frontend/red.css": ":host { color: rgb(255, 0, 0); }",
    [`${SERVED}/dot.svg`]: PICTURE,
    "src/main/java/demo/Dial.java": withImports(
      `package demo;\n@Tag("x-dial") @JsModule("./dial.js")\nclass Dial extends Component { Dial(int level) {} }`,
    ),
    [demoPath("Help")]: withImports(
      `package demo;\nclass Help { Component helperContent() { return new H3("How it works"); } }`,
    ),
  });
  const app = await start(root);
  const frame = frameOf(app);
  await expect(frame.getByRole("button", { name: "Red" })).toHaveCSS("color", "rgb(255, 0, 0)");
  await expect(frame.getByAltText("Dot")).toHaveJSProperty("naturalWidth", 17);
  await frame.getByRole("tab", { name: "Second" }).click();
  await frame.getByText("Word").click();
  await expect(frame.getByRole("gridcell").first()).toHaveAccessibleName("apple");

  await expect(frame.locator("x-dial")).toContainText("level 7");
  await frame.getByRole("button", { name: "Dial" }).click();
  await app.expectSource("Dial.java");

  await app.button(/help/i).click();
  await expect(app.dialog.locator("iframe").contentFrame().getByRole("heading")).toHaveText(
    "How it works",
  );
  await app.dialog.locator("iframe").click();
  await app.press("Escape");
  await expect(app.dialog).toHaveCount(0);

  await app.choose("Theme", "Dark");
  await expect(frame.locator("html")).toHaveAttribute("theme", "dark");
  await app.showDemo("Plain");
  await expect(frame.getByRole("button", { name: "Usual" })).not.toHaveCSS(
    "color",
    "rgb(255, 0, 0)",
  );
});

test("a repository's markup, styles and addresses stay inside the frame, and load nothing", async ({
  start,
  scratch,
}) => {
  const requests: string[] = [];
  const server = http.createServer((request, response) => {
    requests.push(request.url ?? "");
    response.end();
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const mark = "document.title='ran'";
  const root = writeAddOn(path.join(scratch, "contained"), {
    Contained: view(
      "Contained",
      `add(new Html("""
        <div><b>Bold</b><script>${mark}</script><img src="${url}/img" onerror="${mark}">
        <iframe src="${url}/frame"></iframe><meta http-equiv="refresh" content="0;url=${url}/refresh">
        <p style="background:url(${url}/inline)">Text</p><a href="${url}/link">Markup link</a></div>"""));
      Span span = new Span("Handler");
      span.getElement().setAttribute("onclick", "${mark}");
      Div inner = new Div();
      inner.getElement().setProperty("innerHTML", "<script>${mark}</script>");
      add(span, inner, new Image("${url}/image", "Far"), new IFrame("${url}/page"), new Anchor("${url}/anchor", "Anchor"));`,
      `@DemoSource @StyleSheet("${url}/sheet.css") @StyleSheet("context://all.css")`,
    ),
  });
  writeFiles(root, {
    [`${SERVED}/all.css`]: `@import "${url}/import.css"; * { color: rgb(1, 2, 3) !important; cursor: url(${url}/cursor), auto; }`,
  });
  try {
    const app = await start(root);
    const frame = frameOf(app);
    await expect(frame.getByText("Bold")).toHaveCSS("color", "rgb(1, 2, 3)");
    await expect(app.statusBar).not.toHaveCSS("color", "rgb(1, 2, 3)");
    for (const text of ["Handler", "Markup link", "Anchor"])
      await frame.getByText(text, { exact: true }).click();
    await expect(noticeOf(app)).toContainText(`This leads out of the demo, to ${url}/anchor`);
    await expect(
      frame.locator("body > div").locator("script, iframe, meta, [onclick], [onerror], [src]"),
    ).toHaveCount(0);
    const inside = await frame.locator("body").evaluate(
      async (_, address) => ({
        title: document.title,
        origin: window.origin,
        bridge: "demoBrowser" in window,
        fetched: await fetch(address, { mode: "no-cors" }).then(
          () => true,
          () => false,
        ),
      }),
      `${url}/fetch`,
    );
    expect(inside).toEqual({ title: "Preview", origin: "null", bridge: false, fetched: false });
    expect(requests).toEqual([]);
  } finally {
    server.close();
  }
});

test("without scripts, children in the slots of an add-on's script are shown and answer", async ({
  start,
  scratch,
}) => {
  const root = writeAddOn(path.join(scratch, "slots"), {
    Slots: view(
      "Slots",
      `Dialog dialog = new Dialog(new Picker("Inner"));
      add(new Picker("Outer"), new Button("Open", e -> dialog.open()));`,
      undefined,
      `@Tag("x-picker") static class Picker extends com.vaadin.flow.component.customfield.CustomField<String> {
        Picker(String name) { put("first", new Button(name, e -> put("later", new Span(name + " picked")))); }
        void put(String slot, Component child) { child.getElement().setAttribute("slot", slot); getElement().appendChild(child.getElement()); }
        protected String generateModelValue() { return ""; }
        protected void setPresentationValue(String value) {}
      }`,
    ),
  });
  const frame = frameOf(await start(root));
  for (const name of ["Outer", "Open", "Inner"]) await frame.getByRole("button", { name }).click();
  for (const name of ["Outer", "Inner"])
    await expect(frame.getByText(`${name} picked`)).toBeVisible();
});
