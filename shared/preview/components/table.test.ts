import { expect, test } from "vitest";
import { content, nodeOf, previewOf, previewOfClass } from "../testing/preview-of";
import { COMPONENTS } from "./table";

const CASES: [string, object][] = [
  [
    `var c = new Button("Go", VaadinIcon.ARROW_RIGHT.create()); c.setIconAfterText(true); c.setEnabled(false);
     c.addThemeVariants(ButtonVariant.LUMO_PRIMARY, ButtonVariant.LUMO_TERTIARY_INLINE);`,
    {
      tag: "vaadin-button",
      text: "Go",
      attributes: { theme: "primary tertiary-inline", disabled: "" },
      children: [{ attributes: { icon: "vaadin:arrow-right", slot: "suffix" } }],
    },
  ],
  [
    `var s = new Span(); var c = new VerticalLayout(s); c.setPadding(false); c.expand(s); c.setHeight(5, Unit.EM);
     c.setAlignItems(Alignment.END); c.setJustifyContentMode(JustifyContentMode.BETWEEN);`,
    {
      attributes: { theme: "spacing" },
      style: {
        width: "100%",
        height: "5em",
        "align-items": "flex-end",
        "justify-content": "space-between",
      },
      children: [{ style: { "flex-grow": "1" } }],
    },
  ],
  [
    `var c = new Div(); c.addClassNames("a", LumoUtility.Padding.Top.SMALL, LumoUtility.FontSize.XXLARGE);
     c.getStyle().set("marginTop", "1px").set("--Own", "2").setFlexWrap(Style.FlexWrap.WRAP_REVERSE);`,
    {
      attributes: { class: "a pt-s text-2xl" },
      style: { "margin-top": "1px", "--Own": "2", "flex-wrap": "wrap-reverse" },
    },
  ],
  [
    `var c = new FormLayout(); c.addFormItem(new TextField(), "Name"); c.setResponsiveSteps(new ResponsiveStep("0", 2));`,
    {
      properties: { responsiveSteps: [{ minWidth: "0", columns: 2 }] },
      children: [{ tag: "vaadin-form-item" }],
    },
  ],
  [
    `var c = new TextField("Name", "Ada", "Type");`,
    { properties: { label: "Name", value: "Ada", placeholder: "Type" } },
  ],
  [
    `var c = new NumberField("N"); c.setValue(2.0); c.setReadOnly(true);`,
    { properties: { value: "2", readonly: true } },
  ],
  [
    `var c = new DatePicker("Day", LocalDate.of(2024, 1, 5));`,
    { properties: { label: "Day", value: "2024-01-05" } },
  ],
  [`var c = new Checkbox("On", true);`, { properties: { label: "On", checked: true } }],
  [
    `var c = new ComboBox<Integer>("N", 1, 2); c.setItemLabelGenerator(n -> "#" + n); c.setValue(2);`,
    { properties: { label: "N", items: ["#1", "#2"], value: "#2" } },
  ],
  [
    `var c = new MultiSelectComboBox<String>(); c.setItems(List.of("a", "b", "c")); c.select("a", "c");`,
    { properties: { selectedItems: ["a", "c"] } },
  ],
  [
    `var c = new Select<String>(); c.setItems("a", "b"); c.setValue("b");`,
    { properties: { items: [{ label: "a" }, { label: "b" }], value: "1" } },
  ],
  [
    `var c = new RadioButtonGroup<>("R", "a", "b"); c.setValue("a");`,
    { properties: { value: "0" }, children: [{}, {}] },
  ],
  [
    `var c = new CheckboxGroup<String>(); c.setItems("a", "b"); c.setValue(Set.of("b"));`,
    { properties: { value: ["1"] } },
  ],
  [
    `var t = new Tab("b"); var c = new Tabs(new Tab("a"), t); c.setSelectedTab(t);`,
    { properties: { selected: 1 } },
  ],
  [`var c = new ProgressBar(0, 10, 4);`, { properties: { min: 0, max: 10, value: 4 } }],
  [`var c = new Avatar("Ada L", "ada.png");`, { properties: { name: "Ada L" }, image: "ada.png" }],
  [`var c = new Html("<b>x</b>");`, { tag: "#html", text: "<b>x</b>" }],
  [
    `var c = new SplitLayout(new Div(), new Div(), Orientation.VERTICAL); c.setSplitterPosition(30);`,
    {
      attributes: { orientation: "vertical" },
      children: [{ style: { flex: "1 1 30%" } }, { style: { flex: "1 1 70%" } }],
    },
  ],
  [
    `var c = new AppLayout(); c.addToNavbar(true, new DrawerToggle()); c.setContent(new Div());`,
    { children: [{ attributes: { slot: "navbar" } }, { tag: "div" }] },
  ],
];

test.each(CASES)("draws %s", async (statements, node) => {
  const preview = await previewOf(`${statements} add(c);`);
  expect(preview.root.children).toMatchObject([node]);
  expect(preview.skipped).toEqual([]);
});

test.each([
  [`var c = new TabSheet(); c.add("One", new Span("1"));`, `TabSheet(Tabs(Tab"One") Span"1")`],
  [
    `var c = new Accordion(); c.add("One", new Span("1"));`,
    `Accordion(AccordionPanel(Element("One") Element(Span"1")))`,
  ],
  [
    `var c = new MenuBar(); c.addItem("File").getSubMenu().addItem("Open");`,
    `MenuBar(MenuItem"File"(MenuItem"Open"))`,
  ],
  [`var s = new Span("s"); add(s); var c = new Scroller(s);`, `Scroller(Span"s")`],
  [`var c = new Div(new Span("old")); c.setText("new");`, `Div"new"`],
])("nests %s", async (statements, tree) => {
  expect(content(await previewOf(`${statements} add(c);`))).toBe(tree);
});

test("every entry of the table can be made with no argument", async () => {
  const preview = await previewOf(
    [...COMPONENTS.keys()].map((name) => `add(new ${name}());`).join("\n"),
  );
  expect(preview.skipped).toEqual([]);
  // The three overlays are drawn only once something opens them.
  expect(preview.root.children).toHaveLength(COMPONENTS.size - 3);
});

test("a value reaches the listeners and the binder that are there before it", async () => {
  const preview = await previewOf(
    `var name = new TextField(); var echo = new Span();
     name.addValueChangeListener(e -> echo.setText("Hi " + e.getValue()));
     var binder = new Binder<Person>(); binder.forField(name).asRequired().bind(Person::name, (p, v) -> {});
     binder.setBean(new Person("Ada")); add(name, echo);`,
    `record Person(String name) {}`,
  );
  expect(nodeOf(preview, "TextField").properties).toEqual({ required: true, value: "Ada" });
  expect(nodeOf(preview, "Span").text).toBe("Hi Ada");
});

test("another library's class is not taken for Vaadin's of the same name", async () => {
  const { root } = await previewOfClass(
    `import org.other.Button; @Route("demo") class Demo extends Div { Demo() { add(new Button("x")); } }`,
  );
  expect(root.children).toMatchObject([{ type: "Button", tag: "#card" }]);
});
