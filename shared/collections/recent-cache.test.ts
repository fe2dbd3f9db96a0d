import { expect, test } from "vitest";
import { RecentCache } from "./recent-cache";

test("what was used longest ago goes first, and every value is dropped once", () => {
  const dropped: string[] = [];
  const cache = new RecentCache<string>(2, (value) => dropped.push(value));
  cache.set("a", "A");
  cache.set("b", "B");
  cache.get("a");
  cache.set("c", "C");
  expect([cache.get("a"), cache.get("b")]).toEqual(["A", undefined]);
  cache.set("a", "A2");
  cache.clear();
  expect(dropped).toEqual(["B", "A", "C", "A2"]);
});
