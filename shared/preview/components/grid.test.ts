import { expect, test } from "vitest";
import { content, nodeOf, previewOf, skippedLines } from "../testing/preview-of";

const BOOK = `static class Book {
  String title; int pageCount;
  Book(String title, int pageCount) { this.title = title; this.pageCount = pageCount; }
  public String getTitle() { return title; }
  public int getPageCount() { return pageCount; }
}`;

async function gridOf(statements: string, type = "Grid") {
  const preview = await previewOf(`${statements}\nadd(grid);`, BOOK);
  return { preview, rows: nodeOf(preview, type).properties?.items };
}

test("a bean's properties are its columns, and literal items its rows", async () => {
  const { preview, rows } = await gridOf(
    `var books = new ArrayList<Book>(); var grid = new Grid<>(Book.class); grid.setItems(books); books.add(new Book("Emma", 400));`,
  );
  expect(content(preview)).toBe(`Grid(Column(Cell("Page Count")) Column(Cell("Title")))`);
  expect(rows).toEqual([{ row: 0, c0: "400", c1: "Emma" }]);
});

test("unknown items give skeleton rows with no data", async () => {
  const { preview, rows } = await gridOf(
    `var grid = new Grid<Book>(); grid.addColumn(Book::getTitle).setHeader("Title");\ngrid.setItems(query -> load(query));`,
  );
  expect(rows).toEqual(Array.from({ length: 24 }, (_, row) => ({ row })));
  expect(skippedLines(preview)).toEqual([4]);
});

test("a row keeps the cells that are known", async () => {
  const { rows } = await gridOf(
    `var grid = new Grid<>(Book.class); grid.setItems(new Book("Emma", new Random().nextInt()));`,
  );
  expect(rows).toEqual([{ row: 0, c1: "Emma" }]);
});

test("a grid with no items is empty, and a provider's filter applies", async () => {
  expect((await gridOf(`var grid = new Grid<>(Book.class);`)).rows).toEqual([]);
  const { rows } = await gridOf(
    `var grid = new Grid<Integer>(); grid.addColumn(n -> n); grid.setItems(1, 2, 3).addFilter(n -> n != 2);`,
  );
  expect(rows).toMatchObject([{ c0: "1" }, { c0: "3" }]);
});

test("component and template cells are drawn, with the item's text escaped", async () => {
  const { preview } = await gridOf(
    `var grid = new Grid<String>(); grid.setItems("<i>"); grid.addComponentColumn(Button::new);
     grid.addColumn(LitRenderer.<String>of("<b>\${item.name}</b>").withProperty("name", s -> s));`,
  );
  expect(content(preview)).toBe(
    `Grid(Column(Element(Button"<i>")) Column(Element(Html"<b>&#60;i&#62;</b>")))`,
  );
});

test("joined header cells become a group", async () => {
  const { preview } = await gridOf(
    `var grid = new Grid<String>(); var a = grid.addColumn(s -> s).setHeader("A"); var b = grid.addColumn(s -> s).setHeader("B");
     grid.prependHeaderRow().join(a, b).setText("Both");`,
  );
  expect(content(preview)).toBe(
    `Grid(ColumnGroup(Column(Cell("A")) Column(Cell("B")) Cell("Both")))`,
  );
});

test("a tree grid's rows name their parents, and an endless tree ends", async () => {
  const { rows } = await gridOf(
    `var grid = new TreeGrid<String>(); grid.addHierarchyColumn(s -> s); grid.setItems(List.of("r"), s -> List.of(s + "x"));`,
    "TreeGrid",
  );
  expect(rows).toHaveLength(50);
  expect(rows).toContainEqual({ row: 2, parent: 1, c0: "rxx" });
});

test.for([
  ["items in memory", `grid.setItems(List.of());`, true],
  ["a callback", `grid.setItems(query -> load(query));`, false],
  ["a lazy provider", `grid.setItems(DataProvider.fromCallbacks(q -> load(q), q -> 3));`, false],
  [
    "a hidden box",
    `model.setSelectAllCheckboxVisibility(SelectAllCheckboxVisibility.HIDDEN);`,
    false,
  ],
  [
    "a lazy grid's visible box",
    `grid.setItems(query -> load(query)); model.setSelectAllCheckboxVisibility(SelectAllCheckboxVisibility.VISIBLE);`,
    true,
  ],
] as const)("select-all with %s", async ([, statements, offered]) => {
  const { preview } = await gridOf(
    `var grid = new Grid<Book>(); var model = grid.setSelectionMode(SelectionMode.MULTI); ${statements}`,
  );
  const [column] = nodeOf(preview, "Grid").children;
  expect(column.tag).toBe("vaadin-grid-selection-column");
  expect(column.properties?.header).toBe(offered ? undefined : "");
});

test("a lazy provider is not taken to be in memory", async () => {
  const { preview } = await gridOf(
    `var grid = new Grid<Book>(); grid.setItems(DataProvider.fromCallbacks(q -> load(q), q -> 3)); add(new Span("" + grid.getDataProvider().isInMemory()));`,
  );
  expect(nodeOf(preview, "Span").text).toBe("false");
});
