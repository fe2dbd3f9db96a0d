import { describe, expect, test } from "vitest";
import { play } from "../../../player/testing/play";

describe("HTML components", () => {
  test("take text or children, and give them back", async () => {
    const demo = await play(`
      Span span = new Span("a");
      add(new H2("Title"), new Div(span, new Paragraph(span.getText() + "b")), new Hr());
      add(new OrderedList(new ListItem("one")), new FieldSet("Legend", new Span("in")));`);
    expect(demo.problems).toEqual([]);
    expect(demo.content).toBe(
      'H2("Title") Div(Span("a") Paragraph("ab")) Hr OrderedList(ListItem("one")) FieldSet(Legend("Legend") Span("in"))',
    );
  });

  test("an anchor and an image carry their addresses", async () => {
    const demo = await play(`
      add(new Anchor("https://example.org", "Out", AnchorTarget.BLANK), new Image("a.png", "A"));`);
    expect(demo.find("a").attributes).toEqual({ href: "https://example.org", target: "_blank" });
    expect(demo.find("img").attributes).toEqual({ src: "a.png", alt: "A" });
  });

  test("a table keeps its head before its body, whichever is asked for first", async () => {
    const demo = await play(`
      NativeTable table = new NativeTable();
      table.getBody().addRow().addDataCell().setText("cell");
      table.getHead().addRow().addHeaderCell().setText("head");
      table.setCaptionText("caption");
      add(table);`);
    expect(demo.problems).toEqual([]);
    expect(demo.find("table").children.map(({ tag }) => tag)).toEqual([
      "caption",
      "thead",
      "tbody",
    ]);
  });

  test("a component with unknown text is still there", async () => {
    const demo = await play(
      `String text = other.Library.text(); add(new Span(text), new Button(text), new TextField(text));`,
    );
    expect(demo.content).toBe("Span(?) Button(?) TextField");
  });
});

describe("layouts", () => {
  test("align and expand their children", async () => {
    const demo = await play(`
      Span wide = new Span("wide");
      HorizontalLayout row = new HorizontalLayout(FlexComponent.Alignment.CENTER, new Span("a"));
      row.addAndExpand(wide);
      row.setSpacing(false);
      row.setJustifyContentMode(FlexComponent.JustifyContentMode.BETWEEN);
      add(row, new VerticalLayout(new Span(row.getAlignItems() + " " + row.getFlexGrow(wide))));`);
    expect(demo.problems).toEqual([]);
    expect(demo.find("HorizontalLayout").style).toEqual({
      "align-items": "center",
      "justify-content": "space-between",
      width: "100%",
    });
    expect(demo.find("HorizontalLayout").attributes.theme).toBeUndefined();
    expect(demo.find("VerticalLayout").attributes.theme).toBe("padding spacing");
    expect(demo.text("VerticalLayout")).toBe("CENTER 1.0");
  });

  test("a form layout has steps, spans and labelled items", async () => {
    const demo = await play(`
      FormLayout form = new FormLayout();
      form.setResponsiveSteps(new FormLayout.ResponsiveStep("0", 1),
          new FormLayout.ResponsiveStep("30em", 2, FormLayout.ResponsiveStep.LabelsPosition.TOP));
      form.setColspan(form.addFormItem(new TextField(), "Name"), 2);
      add(form);`);
    expect(demo.problems).toEqual([]);
    expect(demo.find("FormLayout").properties.responsiveSteps).toEqual([
      { minWidth: "0", columns: 1 },
      { minWidth: "30em", columns: 2, labelsPosition: "top" },
    ]);
    expect(demo.find("FormItem").attributes.colspan).toBe("2");
    expect(demo.find("Name").attributes.slot).toBe("label");
  });

  test("a split layout shares its room, also with a pane that comes later", async () => {
    const demo = await play(`
      SplitLayout split = new SplitLayout();
      split.setSplitterPosition(30);
      split.addToPrimary(new Span("left"));
      split.addToSecondary(new Span("right"));
      add(split);`);
    expect([demo.find("left").style, demo.find("right").style]).toEqual([
      { flex: "1 1 30.0%" },
      { flex: "1 1 70.0%" },
    ]);
  });
});

describe("a button", () => {
  test("keeps its icon when its text changes", async () => {
    const demo = await play(`
      Button button = new Button(VaadinIcon.ARROW_LEFT.create(), e -> e.getSource().setText("Back"));
      button.addThemeVariants(ButtonVariant.LUMO_TERTIARY_INLINE);
      add(button);`);
    expect(demo.find("Button").attributes.theme).toBe("tertiary-inline icon");
    demo.click("Button");
    expect(demo.content).toBe('Button(Icon "Back")');
    expect(demo.find("Button").attributes.theme).toBe("tertiary-inline");
    expect(demo.find("Icon").attributes).toEqual({ icon: "vaadin:arrow-left", slot: "prefix" });
  });

  test("is disabled by a click before its listeners run", async () => {
    const demo = await play(`
      Button button = new Button("Go", e -> add("" + e.getSource().isEnabled()));
      button.setDisableOnClick(true);
      add(button);`);
    demo.click("Go");
    demo.click("Go");
    expect(demo.content).toBe('Button("Go") "false"');
  });

  test.each([
    ["24.9.0", "MATERIAL_OUTLINED"],
    ["25.0.0", "LARGE"],
  ])("offers the variants of Vaadin %s", async (vaadinVersion, last) => {
    const java = `ButtonVariant[] all = ButtonVariant.values(); add(all[all.length - 1].name());`;
    expect((await play(java, "", { vaadinVersion })).text()).toBe(last);
  });
});
