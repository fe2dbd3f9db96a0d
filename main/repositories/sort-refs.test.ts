import { expect, test } from "vitest";
import { sortRefs } from "./sort-refs";

test("the default branch comes first, then versions from the newest, then other names", () => {
  const tags = [
    "shop-2.10.0",
    "v2.10.0-rc10",
    "2.10.0-rc2",
    "2.10.0-beta1",
    "old-name-2.9.1",
    "v1",
    "demo",
  ];
  const sorted = [
    { name: "trunk", kind: "branch" as const },
    ...tags.map((name) => ({ name, kind: "tag" as const })),
    ...["24.x", "release/3.1", "fix-9", "fix-10"].map((name) => ({
      name,
      kind: "branch" as const,
    })),
    { name: "pull/7", kind: "pull" as const },
  ];
  expect(sortRefs(sorted.toReversed(), "trunk")).toEqual(sorted);
});
