import { expect, test } from "vitest";
import type { RowPages } from "../../protocol/rows";
import { play } from "../testing/play";
import { textOf, type Played } from "../testing/played";

const TREE = `public record Tree(String name, int age) {}
  List<Tree> trees = new ArrayList<>(List.of(new Tree("Oak", 300), new Tree("Ash", 20), new Tree("Yew", 900)));`;

function rowsOf(demo: Played, page = ":0") {
  const { pages } = demo.find("vaadin-grid").properties.rowPages as RowPages;
  return pages[page]?.rows ?? [];
}

function cellsOf(demo: Played, page?: string) {
  const nodes = demo.screen.nodes;
  return rowsOf(demo, page).map(({ cells }) =>
    Object.values(cells).map((cell) =>
      cell && typeof cell === "object" && "node" in cell ? textOf(nodes.get(cell.node)!) : cell,
    ),
  );
}

test("a bean's properties are columns, which the reader sorts", async () => {
  const demo = await play(
    `Grid<Tree> grid = new Grid<>(Tree.class); grid.setItems(trees); add(grid);
     grid.addSortListener(e -> add(new Span(e.getSortOrder().get(0).getSorted().getKey() + e.isFromClient())));`,
    TREE,
  );
  expect(demo.all("vaadin-grid-column").map(({ properties }) => properties.headerCell)).toEqual([
    { cell: "Name", sorts: "col0" },
    { cell: "Age", sorts: "col1" },
  ]);
  demo.call("Grid", "sortBy", "col1", "desc", false);
  expect(cellsOf(demo)).toEqual([
    ["Yew", "900"],
    ["Oak", "300"],
    ["Ash", "20"],
  ]);
  expect(demo.text("Span")).toBe("agetrue");
  expect(demo.problems).toEqual([]);
});

test("a data view filters, and a row's button changes the list", async () => {
  const demo = await play(
    `Grid<Tree> grid = new Grid<>(); GridListDataView<Tree> view = grid.setItems(trees);
     grid.addColumn(new NumberRenderer<>(Tree::age, "%,d y", Locale.US));
     grid.addComponentColumn(t -> new Button("Fell " + t.name(), e -> view.removeItem(t)));
     grid.addColumn(LitRenderer.<Tree>of("<b>\${item.n}</b>").withProperty("n", Tree::name));
     grid.setPartNameGenerator(t -> t.age() > 500 ? "old" : null);
     view.addFilter(t -> t.age() > 100); add(grid);`,
    TREE,
  );
  demo.click("Fell Oak");
  expect(cellsOf(demo)).toEqual([["900 y", "Fell Yew", { item: { n: "Yew" } }]]);
  expect(rowsOf(demo)[0]?.parts).toEqual({ row: "old" });
  expect(demo.problems).toEqual([]);
});

test("selection fires once, and new items clear it", async () => {
  const demo = await play(
    `Grid<Tree> grid = new Grid<>(Tree.class); grid.setItems(trees); grid.setSelectionMode(Grid.SelectionMode.MULTI);
     Span log = new Span(); add(grid, log, new Button("New", e -> grid.setItems(trees)));
     grid.asMultiSelect().addSelectionListener(e -> log.setText(log.getText() + e.getAddedSelection().size() + "/" + e.getValue().size() + " "));`,
    TREE,
  );
  const key = rowsOf(demo)[1].key;
  demo.call("Grid", "select", key);
  demo.call("Grid", "select", key);
  demo.call("Grid", "selectAll", true);
  demo.click("New");
  expect(demo.text("Span")).toBe("1/1 2/3 0/0 ");
  expect(demo.problems).toEqual([]);
});

test("a lazy grid fetches only the pages that are asked for", async () => {
  const demo = await play(
    `Grid<Integer> grid = new Grid<>(); grid.addColumn(n -> "Row " + n); Span asked = new Span(); add(grid, asked);
     grid.setItems(q -> { asked.setText(asked.getText() + q.getOffset() + " ");
       return java.util.stream.IntStream.range(q.getOffset(), q.getOffset() + q.getLimit()).boxed(); }, q -> 100_000);`,
  );
  demo.call("Grid", "showRows", null, 1999);
  expect(cellsOf(demo, ":1999").at(-1)).toEqual(["Row 99999"]);
  expect(demo.text("Span")).toBe("0 99950 ");
});

test("details open on a click, and a joined header becomes a group", async () => {
  const demo = await play(
    `Grid<Tree> grid = new Grid<>(Tree.class); grid.setItems(trees); add(grid);
     grid.setItemDetailsRenderer(new ComponentRenderer<>(t -> new Span("About " + t.name())));
     grid.prependHeaderRow().join(grid.getColumnByKey("name"), grid.getColumnByKey("age")).setText("Both");
     grid.getColumnByKey("age").setFooter("Sum");`,
    TREE,
  );
  demo.call("Grid", "activate", rowsOf(demo)[0].key);
  expect(cellsOf(demo)[0]).toEqual(["Oak", "300", "About Oak"]);
  expect(demo.find("vaadin-grid-column-group")).toMatchObject({
    properties: { headerCell: { cell: "Both" } },
    children: [{}, { properties: { footerCell: { cell: "Sum" } } }],
  });
  expect(demo.problems).toEqual([]);
});

test("a tree gives the children of an expanded row", async () => {
  const demo = await play(
    `TreeGrid<String> tree = new TreeGrid<>(); tree.addHierarchyColumn(s -> s);
     tree.setItems(List.of("a", "b"), s -> s.equals("a") ? List.of("a1", "a2") : List.of());
     tree.addExpandListener(e -> add(new Span("" + e.getItems()))); add(tree);`,
  );
  expect(rowsOf(demo).map(({ children }) => children)).toEqual([true, false]);
  const key = rowsOf(demo)[0].key;
  demo.call("TreeGrid", "expand", key, true);
  demo.call("TreeGrid", "showRows", key, 0);
  expect(cellsOf(demo, `${key}:0`)).toEqual([["a1"], ["a2"]]);
  expect(demo.text("Span")).toBe("[a]");
});

test("the editor writes a row back, and a context menu knows its row", async () => {
  const demo = await play(
    `Grid<Pet> grid = new Grid<>(Pet.class); Pet pet = new Pet(); grid.setItems(pet); add(grid);
     TextField name = new TextField(); Binder<Pet> binder = new Binder<>(Pet.class); binder.bind(name, "name");
     grid.getEditor().setBinder(binder).setBuffered(true); grid.getColumnByKey("name").setEditorComponent(name);
     grid.addContextMenu().addItem("Edit", e -> grid.getEditor().editItem(e.getItem().get()));
     add(new Button("Save", e -> grid.getEditor().save()));`,
    `public static class Pet { String name = "Rex"; public String getName() { return name; } public void setName(String n) { name = n; } }`,
  );
  demo.fire("GridContextMenu", "vaadin-context-menu-before-open", {
    "event.detail": { key: rowsOf(demo)[0].key },
  });
  demo.click("Edit");
  demo.set("TextField", "value", "Max");
  demo.click("Save");
  expect(cellsOf(demo)).toEqual([["Max"]]);
  expect(demo.problems).toEqual([]);
});

test("items that are not known leave gaps, and say why", async () => {
  const demo = await play(
    "Grid<Tree> grid = new Grid<>(Tree.class);\ngrid.setItems(far.Forest.load()); add(grid);",
    TREE,
  );
  expect(cellsOf(demo)).toEqual([[], [], []]);
  expect(demo.problems[0]).toBe("4: The preview does not know Forest.load.");
});

test("a click and a double click on a row reach their listeners", async () => {
  const demo = await play(
    `Grid<Tree> grid = new Grid<>(Tree.class); grid.setItems(trees); add(grid);
     grid.addItemClickListener(e -> add(new Span(e.getItem().name() + e.getColumn().getKey())));
     grid.addItemDoubleClickListener(e -> add(new H1(e.getItem().name() + e.getClickCount())));`,
    TREE,
  );
  const { key } = rowsOf(demo)[1];
  demo.call("Grid", "clickItem", key, "col1", { detail: 1 }, false);
  demo.call("Grid", "clickItem", key, "col1", { detail: 2 }, true);
  expect([demo.text("Span"), demo.text("H1")]).toEqual(["Ashage", "Ash2"]);
  expect(demo.problems).toEqual([]);
});

test("part names and class names are kept apart", async () => {
  const demo = await play(
    `Grid<Tree> grid = new Grid<>(Tree.class); grid.setItems(trees); add(grid);
     grid.setPartNameGenerator(tree -> "part"); grid.setClassNameGenerator(tree -> "class");`,
    TREE,
  );
  expect(rowsOf(demo)[0]).toMatchObject({ parts: { row: "part" }, classes: { row: "class" } });
});

test("reflection finds a library's method, and gives up on one that is not modelled", async () => {
  const demo = await play(
    `Select<String> select = new Select<>(); Span shown = new Span(); add(select, shown);
     try {
       Select.class.getMethod("setItems", Collection.class).invoke(select, List.of("a", "b"));
       select.getClass().getMethod("setLabel", String.class).invoke(select, "Letter");
       shown.setText(select.getLabel() + select.getListDataView().getItemCount());
       Select.class.getMethod("setItems", Map.class);
     } catch (Exception e) { shown.setText("threw"); }`,
  );
  expect(demo.problems).toEqual([expect.stringContaining("cannot look into Select")]);
  expect(demo.find("vaadin-select").properties.label).toBe("Letter");
});

test("an anonymous class keeps its type argument", async () => {
  const demo = await play(`add(new Composite<H1>() {{ getContent().setText("Top"); }});`);
  expect(demo.text("h1")).toBe("Top");
});
