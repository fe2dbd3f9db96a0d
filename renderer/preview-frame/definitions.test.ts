import { afterEach, expect, test, vi } from "vitest";
import { LIBRARY } from "../../shared/preview/player/library";
import { COMPONENTS } from "./components";
import { COMPONENTS_25 } from "./components-25";
import { Definitions } from "./definitions";

function recording(keys) {
  const defined = [];
  const imports = (key) => () => [Promise.resolve().then(() => defined.push(key))];
  const definitions = new Definitions(Object.fromEntries(keys.map((key) => [key, imports(key)])));
  return { defined, definitions };
}

afterEach(() => vi.useRealTimers());

test("a tag, a longer tag or an import defines its elements, and only once", async () => {
  const { defined, definitions } = recording(["button", "grid", "icon", "slider|range-slider"]);
  await definitions.defineNamedIn("<vaadin-grid-column>", 'require("frame:@vaadin/icon/icon.js")');
  expect(defined).toEqual(["grid", "icon"]);
  await definitions.defineNamedIn("vaadin-range-slider vaadin-grid");
  expect(defined).toEqual(["grid", "icon", "slider|range-slider"]);
  expect(definitions.isWhole).toBe(false);
});

test("those that nothing names are defined in the end", async () => {
  vi.useFakeTimers();
  const { defined, definitions } = recording(["button", "grid", "icon"]);
  await definitions.defineNamedIn("vaadin-grid");
  definitions.defineRest();
  await vi.runAllTimersAsync();
  expect(defined).toEqual(["grid", "button", "icon"]);
  expect(definitions.isWhole).toBe(true);
});

test("each of Vaadin's tags that a Java class has leads to an import", async () => {
  const tags = LIBRARY.map(
    ({ annotations }) => annotations?.["com.vaadin.flow.component.Tag"]?.value,
  ).filter((tag) => tag?.startsWith("vaadin-"));
  expect(tags).toContain("vaadin-grid");
  const without = [];
  for (const tag of tags) {
    const { defined, definitions } = recording(Object.keys({ ...COMPONENTS, ...COMPONENTS_25 }));
    await definitions.defineNamedIn(tag);
    if (defined.length === 0) without.push(tag);
  }
  expect(without).toEqual([]);
});
