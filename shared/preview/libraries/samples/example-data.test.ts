import { expect, test } from "vitest";
import { play } from "../../player/testing/play";

test("a generator fills beans with sample data, the same in every run", async () => {
  const Person = "public class Person { int id; String name; java.time.LocalDate born; }";
  const body = `var generator = new com.vaadin.exampledata.ExampleDataGenerator<>(Person.class, 123);
    generator.setData((person, id) -> person.id = id, com.vaadin.exampledata.DataType.ID);
    generator.setData((person, name) -> person.name = name, com.vaadin.exampledata.DataType.FULL_NAME);
    generator.setData((person, day) -> person.born = day, com.vaadin.exampledata.DataType.DATE_OF_BIRTH);
    for (Person each : generator.create(2)) add(new Span(each.id + "," + each.name + "," + each.born + ";"));`;
  const [demo, again] = await Promise.all(
    [0, 1].map(() => play(body, "", { classes: { Person } })),
  );
  expect(demo.text()).toMatch(/^1,\S+ \S+,\d{4}-\d\d-\d\d;\s*2,\S+ \S+,\d{4}-\d\d-\d\d;$/);
  expect(again.text()).toBe(demo.text());
  expect(demo.last.remarks.map(({ kind }) => kind)).toContain("sample-data");
});
