import { expect, test } from "vitest";
import { play } from "../../player/testing/play";
import type { RowPages } from "../../protocol/rows";
import { litTemplateOf } from "./rendering/template-renderer";

test("columns that are not known cause no exception of their own", async () => {
  const demo = await play(`
    record Kite(String name) {}
    Grid<Kite> grid = new Grid<>(Kite.class, false);
    grid.setColumns(org.acme.Settings.columns());
    grid.getColumnByKey("name").setHeader("Name");
    add(grid, new Span("Reached"));`);
  expect(demo.text("Span")).toBe("Reached");
});

test("a tree's roots that are not known cause no exception either", async () => {
  const demo = await play(
    `TreeGrid<String> tree = new TreeGrid<>();
    tree.setItems(Collections.singleton(org.acme.Files.root()), name -> List.of());
    tree.setItems(org.acme.Files.roots(), this::none);`,
    "List<String> none(String name) { return List.of(); }",
  );
  expect(demo.last.failures).toEqual([]);
});

test("a Polymer template becomes the Lit template that draws the same", () => {
  expect(litTemplateOf(`<b on-click="open" title$="[[item.a.b]]">[[index]]</b>`)).toBe(
    '<b @click="${open}" title="${item?.a?.b}">${index}</b>',
  );
  expect(litTemplateOf(`<a-b last="[[!last]]" expanded="{{expanded}}"></a-b>`)).toBe(
    '<a-b .last="${!model.last}" data-toggles-row .expanded="${model.expanded}"></a-b>',
  );
});

test("a grid's subclass sees each column in the form that takes a factory", async () => {
  const Counting = `class Counting extends Grid<String> { int count;
    @Override protected <C extends Column<String>> C addColumn(ValueProvider<String, ?> provider, BiFunction<Renderer<String>, String, C> factory) {
      count++; return super.addColumn(provider, factory);
    } }`;
  const demo = await play(
    `Counting grid = new Counting(); grid.addColumn(s -> s); grid.addColumn(s -> s, "name");
     grid.addColumn(new TextRenderer<>()); add(grid.count + " of " + grid.getColumns().size());`,
    "",
    { classes: { Counting } },
  );
  expect([demo.text(), demo.problems]).toEqual(["2 of 3", []]);
});

test("a select can be made from its items alone, as before Vaadin 24", async () => {
  const demo = await play(`add(new Select<>(DayOfWeek.values()));`);
  expect([demo.all("vaadin-select-item").length, demo.problems]).toEqual([7, []]);
});

test("a grid's subclass gets its items through its own setDataProvider", async () => {
  const Firsts = `class Firsts extends Grid<String> {
    @Override public void setDataProvider(DataProvider<String, ?> all) {
      super.setDataProvider(DataProvider.fromStream(all.fetch(new Query<>()).limit(2)));
    } }`;
  const demo = await play(
    `Firsts grid = new Firsts(); grid.setItems("a", "b", "c"); add("" + grid.getListDataView().getItemCount());`,
    "",
    { classes: { Firsts } },
  );
  expect([demo.text(), demo.problems]).toEqual(["2", []]);
});

test("a grid follows a selection model that an add-on has written from the interfaces", async () => {
  const Model = `class Model extends Grid.AbstractGridExtension<String> implements GridSingleSelectionModel<String> {
    String chosen;
    Model(Grid<String> grid) { super(grid); }
    public void selectFromClient(String item) { if (!item.equals("b")) chosen = item; }
    public void select(String item) { chosen = item; getGrid().doClientSideSelection(Set.of(item)); }
    public void deselect(String item) { chosen = null; }
    public Optional<String> getSelectedItem() { return Optional.ofNullable(chosen); }
    public void generateData(String item, JsonObject data) {} }`;
  const demo = await play(
    `var grid = new Grid<String>() {{ setSelectionModel(new Model(this), SelectionMode.SINGLE); }};
     grid.setItems("a", "b", "c"); grid.select("a");
     add(grid, new Button("Tell", e -> add(new Span("" + grid.getSelectedItems()))));`,
    "",
    { classes: { Model } },
  );
  const keyOf = (index: number) =>
    (demo.find("vaadin-grid").properties.rowPages as RowPages).pages[":0"]?.rows[index]?.key ??
    null;
  const selected = () => demo.find("vaadin-grid").properties.selectedKeys;
  demo.call("vaadin-grid", "activate", keyOf(1));
  expect(selected()).toEqual([keyOf(0)]);
  demo.call("vaadin-grid", "activate", keyOf(2));
  demo.click("Tell");
  expect([selected(), demo.text("Span"), demo.problems]).toEqual([[keyOf(2)], "[c]", []]);
});

test("a renderer of components works for an add-on's own element", async () => {
  const demo = await play(`Div list = new Div(); add(list);
    var generator = new ComponentRenderer<Span, String>(name -> new Span(name))
      .render(list.getElement(), new KeyMapper<>()).getDataGenerator().get();
    JsonObject data = Json.createObject();
    generator.generateData("kite", data);
    add(new Paragraph(data.toJson()), new Button("Drop", e -> generator.destroyData("kite")));`);
  const made = () => demo.all("Span").map(({ id }) => ({ node: id }));
  expect([Object.values(JSON.parse(demo.text("Paragraph"))), demo.text("Span")]).toEqual([
    made(),
    "kite",
  ]);
  demo.click("Drop");
  expect([made(), demo.problems]).toEqual([[], []]);
});

test("a subclass puts a template around a renderer's component", async () => {
  const Framed = `class Framed extends ComponentRenderer<Span, String> {
    Framed() { super(name -> new Span(name)); withProperty("size", String::length); }
    @Override protected String getTemplateExpression() { return "<b>" + super.getTemplateExpression() + "</b>"; } }`;
  const demo = await play(
    `Grid<String> grid = new Grid<>(); grid.addColumn(new Framed()); grid.setItems("kite"); add(grid);`,
    "",
    { classes: { Framed } },
  );
  const [row] = (demo.find("Grid").properties.rowPages as RowPages).pages[":0"].rows;
  expect([row.cells.col0, demo.find("Column").properties.drawing, demo.problems]).toEqual([
    { item: { size: 4, nodeid: demo.find("Span").id } },
    { template: "<b>${Vaadin.FlowComponentHost.getNode(appId, item.nodeid)}</b>", functions: [] },
    [],
  ]);
});
