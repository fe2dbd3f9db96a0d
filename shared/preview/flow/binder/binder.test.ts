import { describe, expect, test } from "vitest";
import { play } from "../../player/testing/play";
import type { Played } from "../../player/testing/played";

const classes = {
  Person: `import jakarta.validation.constraints.*;
    public class Person {
      @NotEmpty @Size(max = 5) private String name = "Ada";
      @Min(18) private int age = 36;
      public String getName() { return name; }
      public void setName(String name) { this.name = name; }
      public int getAge() { return age; }
      public void setAge(int age) { this.age = age; }
      public String toString() { return name + " " + age; }
    }`,
};
const FIELDS = `TextField name = new TextField("Name"), age = new TextField("Age");
  Person person = new Person(); Span out = new Span();`;

function form(statements: string) {
  const show = `add(name, age, out, new Button("Show", e -> out.setText(person.toString())));`;
  return play(`${show} ${statements}`, FIELDS, { classes });
}

function errorOf(demo: Played, label: string) {
  const { invalid, errorMessage } = demo.find(label).properties;
  return invalid ? errorMessage : null;
}

function beanOf(demo: Played) {
  demo.click("Show");
  return demo.text("Span");
}

const BINDINGS = `
  Binder<Person> binder = new Binder<>();
  binder.forField(name).asRequired("Needed").bind(Person::getName, Person::setName);
  binder.forField(age).withConverter(new StringToIntegerConverter("A number"))
      .withValidator(years -> years == null || years >= 18, "Too young").bind(Person::getAge, Person::setAge);`;

describe("with a bean set", () => {
  test("good values reach the bean at once, and bad ones show why they do not", async () => {
    const demo = await form(`${BINDINGS} binder.setBean(person);`);
    expect(demo.find("Age").properties.value).toBe("36");
    for (const [entered, error, bean] of [
      ["x", "A number", "Ada 36"],
      ["7", "Too young", "Ada 36"],
      ["40", null, "Ada 40"],
    ] as const) {
      demo.set("Age", "value", entered);
      expect([errorOf(demo, "Age"), beanOf(demo)]).toEqual([error, bean]);
    }
    demo.set("Name", "value", "");
    expect(errorOf(demo, "Name")).toBe("Needed");
    expect(demo.problems).toEqual([]);
  });

  test("a rule for the whole bean takes a change back, and shows in the status label", async () => {
    const demo = await form(`${BINDINGS}
      Div status = new Div(); status.setId("status"); add(status);
      binder.setStatusLabel(status);
      binder.withValidator(p -> p.getAge() < 100, "Too old").setBean(person);`);
    demo.set("Age", "value", "120");
    expect([demo.text("#status"), beanOf(demo)]).toEqual(["Too old", "Ada 36"]);
  });
});

describe("with a bean read", () => {
  const SAVE = `${BINDINGS} binder.readBean(person);
    add(new Button("Save", e -> {
      try { binder.writeBean(person); out.setText("saved " + binder.hasChanges()); }
      catch (ValidationException x) { out.setText(x.getValidationErrors().get(0).getErrorMessage()); }
    }), new Button("Clear", e -> binder.readBean(null)));`;

  test("nothing is written until all is valid", async () => {
    const demo = await form(SAVE);
    demo.set("Name", "value", "Grace");
    demo.set("Age", "value", "7");
    demo.click("Save");
    expect([demo.text("Span"), beanOf(demo)]).toEqual(["Too young", "Ada 36"]);
    demo.set("Age", "value", "70");
    demo.click("Save");
    expect([demo.text("Span"), beanOf(demo)]).toEqual(["saved false", "Grace 70"]);
    expect(demo.problems).toEqual([]);
  });

  test("clearing the form shows no error", async () => {
    const demo = await form(SAVE);
    demo.click("Clear");
    expect([demo.find("Name").properties.value, errorOf(demo, "Name")]).toEqual(["", null]);
  });
});

test("fields are bound by their names, with converters and the bean's constraints", async () => {
  const demo = await form(`
    Binder<Person> binder = new BeanValidationBinder<>(Person.class);
    binder.bindInstanceFields(this);
    binder.setBean(person);`);
  expect(demo.find("Name").properties.required).toBe(true);
  demo.set("Name", "value", "Augusta");
  demo.set("Age", "value", "17");
  expect([errorOf(demo, "Name"), errorOf(demo, "Age")]).toEqual([
    "size must be between 0 and 5",
    "must be greater than or equal to 18",
  ]);
  expect(demo.problems).toEqual([]);
});

test("a field's own constraints count too", async () => {
  const demo = await form(`${BINDINGS}
    name.setMinLength(2);
    name.setI18n(new TextField.TextFieldI18n().setMinLengthErrorMessage("Short"));
    binder.setBean(person);`);
  demo.set("Name", "value", "A");
  expect([errorOf(demo, "Name"), beanOf(demo)]).toEqual(["Short", "Ada 36"]);
});

test("a record is read and written whole", async () => {
  const demo = await play(
    `TextField name = new TextField("Name");
    Binder<Pet> binder = new Binder<>(Pet.class);
    binder.bind(name, "name");
    binder.readRecord(new Pet("Rex"));
    add(name, new Button("Save", e -> { try { add(binder.writeRecord().toString()); } catch (Exception x) {} }));`,
    "public record Pet(String name) {}",
  );
  demo.set("Name", "value", "Tom");
  demo.click("Save");
  expect(demo.text()).toBe("SavePet[name=Tom]");
});

test("a binding that skipped code may have finished makes its field unknown, and throws nothing", async () => {
  const demo = await form(`Binder<Person> binder = new Binder<>(Person.class);
    binder.bind(name, "name");
    org.acme.Forms.finish(binder.forField(age));
    binder.setBean(person);
    add(new H1(name.getValue()), new H2(age.getValue()));`);
  expect([demo.text("H1"), demo.text("H2")]).toEqual(["Ada", "?"]);
  expect(demo.updates.flatMap(({ failures }) => failures)).toEqual([]);
});
