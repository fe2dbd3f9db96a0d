import { expect, test } from "vitest";
import { play } from "../../../player/testing/play";

const classes = {
  Inner: `@Route(value = "inner", layout = Around.class) class Inner extends Div {
    Inner() { add(new Button("Go", e -> add("!"))); } }`,
  Around: `class Around extends Div implements RouterLayout { Around() { add("Around "); } }`,
};

test("a route is shown in its layout, answers, and starts afresh on a reload", async () => {
  const demo = await play(
    `IFrame frame = new IFrame("/inner"); add(frame, new Button("Again", e -> frame.reload()));`,
    "",
    { classes },
  );
  demo.click("Go");
  expect(demo.text()).toMatch(/Around.*Go.*!/);
  demo.click("Again");
  expect(demo.text()).toMatch(/^Around[^!]*Go[^!]*$/);
  expect(demo.problems).toEqual([]);
});

test("any other page needs a server, at the line that names it", async () => {
  const demo = await play(`add(new IFrame("https://example.org/"));`);
  expect(demo.last.remarks).toMatchObject([
    { kind: "needs-server", lines: { ranges: [{ from: 3 }] } },
  ]);
});

test("a view that frames itself comes to an end", async () => {
  const demo = await play(`add(new Span("x"), new IFrame("demo"));`);
  expect(demo.last.failures).toEqual([]);
  expect(demo.text().match(/x/g)).toHaveLength(4);
});
