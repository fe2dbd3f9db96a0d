import { describe, expect, test } from "vitest";
import { play } from "../../../player/testing/play";

const LOG = `field.addValueChangeListener(e -> add(e.getOldValue() + ">" + e.getValue() + ":" + e.isFromClient() + ";"));`;

test.each([
  ["TextField", "value", "a", ">a"],
  ["TextArea", "value", "a", ">a"],
  ["IntegerField", "value", "12", "null>12"],
  ["NumberField", "value", "12", "null>12.0"],
  ["BigDecimalField", "value", "1.50", "null>1.50"],
  ["Checkbox", "checked", true, "false>true"],
  ["DatePicker", "value", "2024-02-29", "null>2024-02-29"],
  ["TimePicker", "value", "09:30:00", "null>09:30"],
  ["DateTimePicker", "value", "2024-02-29T09:30", "null>2024-02-29T09:30"],
])("%s gives what the reader enters as a Java value", async (type, property, entered, change) => {
  const demo = await play(`${type} field = new ${type}("Label"); add(field); ${LOG}`);
  demo.set("Label", property, entered);
  demo.set("Label", property, entered);
  expect(demo.problems).toEqual([]);
  expect(demo.text()).toBe(`${change}:true;`);
});

describe("validation", () => {
  test.each([
    ["TextField", "setMinLength(3)", "MinLength", "ab", "abc"],
    ["TextField", 'setPattern("\\\\d+")', "Pattern", "1a", "1"],
    ["TextField", "setRequired(true)", "Required", "", "a"],
    ["EmailField", "setMaxLength(99)", "Pattern", "a@b", "a@example.org"],
    ["IntegerField", "setMax(5)", "Max", "6", "5"],
    ["NumberField", "setStep(0.1)", "Step", "0.25", "0.3"],
    ["DatePicker", "setMin(LocalDate.of(2024, 1, 2))", "Min", "2024-01-01", "2024-01-02"],
  ])("%s checks %s", async (type, setting, constraint, bad, good) => {
    const demo = await play(`
      ${type} field = new ${type}("Label");
      field.${setting};
      field.setI18n(new ${type}.${type}I18n().set${constraint}ErrorMessage("No"));
      add(field);`);
    const state = () => [
      demo.find("Label").properties.invalid,
      demo.find("Label").properties.errorMessage,
    ];
    demo.set("Label", "value", good);
    expect(state()).toEqual([false, ""]);
    demo.set("Label", "value", bad);
    expect(state()).toEqual([true, "No"]);
    expect(demo.problems).toEqual([]);
  });

  test("text that is no value is an error until the demo clears it", async () => {
    const demo = await play(`
      IntegerField field = new IntegerField("Label");
      field.setErrorMessage("Own");
      add(field, new Button("Clear", e -> field.clear()));`);
    demo.fire("Label", "unparsable-change", { "element._inputElementValue": "--" });
    expect(demo.find("Label").properties).toMatchObject({ invalid: true, errorMessage: "Own" });
    expect(demo.click("Clear").calls).toMatchObject([{ name: "clear" }]);
    expect(demo.find("Label").properties.invalid).toBe(false);
  });

  test("is left to the demo that asks for that", async () => {
    const demo = await play(`
      TextField field = new TextField("Label");
      field.setMinLength(3);
      field.setManualValidation(true);
      add(field);`);
    demo.set("Label", "value", "a");
    expect(demo.find("Label").properties.invalid).toBe(false);
  });
});

test("a text field refuses null, and keeps its value", async () => {
  const demo = await play(`
    TextField field = new TextField("Label", "kept", "");
    try { field.setValue(null); } catch (NullPointerException e) { add(field.getValue()); }`);
  expect(demo.text()).toBe("kept");
});

test("the value change mode picks the event, and its delay", async () => {
  const demo = await play(`
    TextField field = new TextField("Label");
    field.setValueChangeMode(ValueChangeMode.LAZY);
    field.setValueChangeTimeout(50);
    add(field);`);
  expect(demo.find("Label").listeners).toMatchObject([
    { type: "value-changed", sync: ["value"], debounce: { ms: 50, phases: ["trailing"] } },
  ]);
});

test("a custom field makes its value from its parts", async () => {
  const demo = await play(
    `Pair field = new Pair(); add(field); ${LOG} field.setValue("a-b");`,
    `static class Pair extends CustomField<String> {
      TextField left = new TextField("Left"), right = new TextField("Right");
      Pair() { add(left, right); }
      protected String generateModelValue() { return left.getValue() + "-" + right.getValue(); }
      protected void setPresentationValue(String v) { left.setValue(v.split("-")[0]); right.setValue(v.split("-")[1]); }
    }`,
  );
  demo.set("Right", "value", "c");
  demo.fire("Pair", "change");
  expect(demo.problems).toEqual([]);
  expect(demo.text()).toBe("null>a-b:false;a-b>a-c:true;");
});

test("a date picker sends its texts and formats", async () => {
  const demo = await play(`
    DatePicker field = new DatePicker(LocalDate.of(2024, 5, 1), Locale.GERMANY);
    DatePicker.DatePickerI18n texts = new DatePicker.DatePickerI18n().setFirstDayOfWeek(1);
    field.setI18n(texts);
    texts.setDateFormats("dd.MM.yyyy", "ddMMyy");
    add(field);`);
  expect(demo.find("DatePicker").properties).toMatchObject({
    value: "2024-05-01",
    locale: "de-DE",
    i18n: { firstDayOfWeek: 1, dateFormats: ["dd.MM.yyyy", "ddMMyy"] },
  });
});
