import { expect, test } from "vitest";
import type { RowPage } from "../../protocol/rows";
import { play } from "../testing/play";

const LOG =
  'Span log = new Span(); add(field, log); field.addValueChangeListener(e -> log.setText(e.getOldValue() + ">" + e.getValue() + e.isFromClient()));';
const SIZES = "enum Size { SMALL, MEDIUM, LARGE }";

test("a combo box filters by label, and gives the chosen item", async () => {
  const demo = await play(
    `ComboBox<Size> field = new ComboBox<>("Size", Size.values()); field.setItemLabelGenerator(s -> s.name().toLowerCase()); field.setValue(Size.MEDIUM); ${LOG}`,
    SIZES,
  );
  expect(demo.find("ComboBox").properties.chosen).toMatchObject([{ label: "medium" }]);
  const { rows } = demo.call("ComboBox", "fetchItems", "L", 0).answers[0].value as RowPage;
  expect(rows.map(({ label }) => label)).toEqual(["small", "large"]);
  demo.set("ComboBox", "chosen", [rows[1]]);
  expect(demo.text("Span")).toBe("MEDIUM>LARGEtrue");
  expect(demo.problems).toEqual([]);
});

test.each([
  ["Select", "vaadin-select-item", "value", (key: string) => key, "null>LARGEtrue"],
  ["RadioButtonGroup", "vaadin-radio-button", "value", (key: string) => key, "null>LARGEtrue"],
  ["CheckboxGroup", "vaadin-checkbox", "value", (key: string) => [key], "[]>[LARGE]true"],
  ["ListBox", "vaadin-item", "selected", () => 2, "null>LARGEtrue"],
  ["MultiSelectListBox", "vaadin-item", "selectedValues", () => [2], "[]>[LARGE]true"],
])("%s has an option for each item", async (type, tag, property, choice, expected) => {
  const demo = await play(
    `${type}<Size> field = new ${type}<>(); field.setItems(Size.values()); ${LOG}`,
    SIZES,
  );
  const options = demo.all(tag);
  expect(options.map((each) => demo.text(each) || each.properties.label)).toEqual([
    "SMALL",
    "MEDIUM",
    "LARGE",
  ]);
  demo.set(type, property, choice(options[2]?.properties.value as string));
  expect(demo.text("Span")).toBe(expected);
  expect(demo.problems).toEqual([]);
});

test("a set of choices is changed from Java", async () => {
  const demo = await play(
    `MultiSelectComboBox<Size> field = new MultiSelectComboBox<>(); field.setItems(Size.values()); ${LOG}
    field.select(Size.SMALL, Size.LARGE); field.deselect(Size.SMALL);`,
    SIZES,
  );
  expect(demo.text("Span")).toBe("[SMALL, LARGE]>[LARGE]false");
  expect(demo.problems).toEqual([]);
});

test("a list box finds its value by an identifier that is set after its items", async () => {
  const demo = await play(`ListBox<String> box = new ListBox<>(); add(box);
    box.setItems("a", "bb").setIdentifierProvider(String::length); box.setValue("cc");`);
  expect([demo.find("ListBox").properties.selected, demo.problems]).toEqual([1, []]);
});
