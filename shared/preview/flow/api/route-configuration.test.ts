import { expect, test } from "vitest";
import { play } from "../../player/testing/play";

test.for([
  ["Route", ["AmbiguousRouteConfigurationException"]],
  ["InstrumentedRoute", []],
] as const)("setting the route that @%s names", async ([annotation, thrown]) => {
  const Other = `@${annotation}("other") public class Other extends Div {}`;
  const demo = await play(
    `RouteConfiguration.forApplicationScope().setRoute("other", Other.class);
    add(RouteConfiguration.forApplicationScope().getUrl(Other.class));`,
    "",
    { classes: { Other } },
  );
  expect(demo.problems.map((problem) => /\w+Exception/.exec(problem)?.[0])).toEqual(thrown);
  expect(demo.text()).toBe(thrown.length > 0 ? "" : "other");
});
