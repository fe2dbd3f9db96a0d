import { expect, test } from "vitest";
import { leadsTo } from "./side-nav";

test.each([
  ["", "", false, true],
  ["/shop", "shop?page=2", false, true],
  ["shop?page=1", "shop?page=2", false, false],
  ["shop", "shop/open", false, false],
  ["shop", "shop/open", true, true],
  ["shop", "shopping", true, false],
  ["https://example.org/shop", "shop", false, false],
])("the item %j at %j, with nesting %s, is current: %s", (path, location, nested, current) => {
  expect(leadsTo(path, location, nested)).toBe(current);
});
