import { expect, test } from "vitest";
import { play } from "../../player/testing/play";

test("what another library's setter returns is not known", async () => {
  const demo = await play(`var gauge = new org.acme.Gauge();
    add(new Span("" + (gauge.withLevel(3) == gauge)), gauge);`);
  expect(demo.content).toBe("Span(?) [Gauge]");
  expect(demo.problems.join()).toContain("Gauge.withLevel");
});

test("nothing is guessed of a class that is not at hand", async () => {
  const demo = await play(`var flags = new org.acme.Flags();
    add(new Span("" + flags.isEnabled()), new Span("" + flags.setWidth("3").size()), new org.acme.Box(new Button("Inside")));`);
  expect(demo.content).toBe("Span(?) Span(?) [Box]");
  expect(demo.last.failures).toEqual([]);
});
