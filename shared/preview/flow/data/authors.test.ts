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
