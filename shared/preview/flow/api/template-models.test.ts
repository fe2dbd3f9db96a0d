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
