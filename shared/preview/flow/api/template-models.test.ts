import { expect, test } from "vitest";
import { play } from "../../player/testing/play";

test("what Java does to a bean or an interface of a template's model reaches the element", async () => {
  const classes = {
    Options: "public interface Options { int getZoom(); void setZoom(int zoom); }",
    Place: `public class Place implements Options { int zoom = 3; public String getName() { return "a"; } public void setName(String name) {}
      public int getZoom() { return zoom; } public void setZoom(int zoom) { this.zoom = zoom; } }`,
    Chart: `@Tag("kite-chart") public class Chart extends PolymerTemplate<Chart.Model> {
      interface Model extends TemplateModel {
        Options getOptions(); void setOptions(Options options); Place getHome(); void setHome(Place home);
      }
      Chart() {
        getModel().setOptions(new Place()); getModel().setHome(new Place());
        getModel().getOptions().setZoom(getModel().getOptions().getZoom() + 1);
        getModel().getHome().setZoom(9);
      } }`,
  };
  const demo = await play("add(new Chart());", "", { classes, scripts: true });
  const { options, home } = demo.find("Chart").properties;
  expect([options, home, demo.problems]).toEqual([{ zoom: 4 }, { zoom: 9, name: "a" }, []]);
});

test("a template's handlers and two-way bindings reach Java", async () => {
  const Form = `@Tag("kite-form") @JsModule("./kite-form.js") public class Form extends PolymerTemplate<Form.Model> {
    interface Model extends TemplateModel { String getName(); String getTitle(); void setTitle(String title); }
    @EventHandler private void save(@EventData("event.detail") int count, @RepeatIndex int index) {
      getModel().setTitle(getModel().getName() + count + index);
    } }`;
  const files = {
    "src/main/frontend/kite-form.js": 'html`[[title]]<input value="{{name::input}}">`',
  };
  const demo = await play("add(new Form());", "", { classes: { Form }, files, scripts: true });
  expect(demo.last.nodes.flatMap(({ handlers }) => handlers ?? [])).toEqual([
    { save: ["event.detail", "event.model.index"] },
  ]);
  demo.set("Form", "name", "Ana");
  demo.call("Form", "save", 1, 2);
  expect([demo.find("Form").properties.title, demo.problems]).toEqual(["Ana12", []]);
  expect(() => demo.set("Form", "title", "Mine")).toThrow("Nothing synchronises");
});
