import { expect, test } from "vitest";
import { play } from "../../player/testing/play";

test("what another library's setter returns is not known", async () => {
  const demo = await play(`var gauge = new org.acme.Gauge();
    add(new Span("" + (gauge.withLevel(3) == gauge)), gauge);`);
  expect(demo.content).toBe("Span(?) [Gauge]");
  expect(demo.problems.join()).toContain("Gauge.withLevel");
});
