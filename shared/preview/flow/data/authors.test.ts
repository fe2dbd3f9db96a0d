import { expect, test } from "vitest";
import { play } from "../../player/testing/play";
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

test("a Polymer template becomes the Lit template that draws the same", () => {
  expect(litTemplateOf(`<b on-click="open" title$="[[item.a.b]]">[[index]]</b>`)).toBe(
    '<b @click="${open}" title="${item?.a?.b}">${index}</b>',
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
