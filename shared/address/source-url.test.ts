import { expect, test } from "vitest";
import { createResolver } from "./source-url";

const PAGE = "https://github.com/acme/shop/blob/main/src/A.java";
const RAW = "https://raw.githubusercontent.com/acme/shop/main/src/A.java";

test.each([
  ["https://github.com/acme/shop.git/", "blob/feature/x/src/A%20%231.java#L3"],
  ["https://gitlab.com/acme/shop", "-/blob/feature/x/src/A%20%231.java#L3"],
  ["https://bitbucket.org/acme/shop", "src/feature/x/src/A%20%231.java#lines-3"],
])("a file's page on %s", (webUrl, rest) => {
  const file = { webUrl, ref: "feature/x", path: "src/A #1.java", line: 3 };
  expect(createResolver([]).pageUrl(file)).toBe(`${new URL(webUrl).origin}/acme/shop/${rest}`);
});

test("a GitHub page is fetched from its raw address", () => {
  expect(createResolver([]).rawUrl(`${PAGE}?plain=1#L3`)).toBe(RAW);
});

test.each([
  [
    "https://raw.githubusercontent.com/",
    "https://m.test/raw/",
    "https://m.test/raw/acme/shop/main/src/A.java",
  ],
  [
    "https://raw.githubusercontent.com/",
    "https://m.test",
    "https://m.test/acme/shop/main/src/A.java",
  ],
  ["https://github.com", "https://m.test", "https://m.test/acme/shop/blob/main/src/A.java"],
  ["https://github.com/acme/", "https://github.com/fork/", RAW.replace("acme", "fork")],
  ["", "https://m.test/", RAW],
])("a rewrite from %j to %j", (from, to, fetched) => {
  expect(createResolver([{ from, to }]).rawUrl(PAGE)).toBe(fetched);
});

test("the longest prefix wins, for pages too", () => {
  const { pageUrl } = createResolver([
    { from: "https://github.com/", to: "https://short.test/" },
    { from: "https://github.com/acme/", to: "https://long.test/" },
  ]);
  expect(pageUrl({ webUrl: "https://github.com/acme/shop", ref: "main", path: "A.java" })).toBe(
    "https://long.test/shop/blob/main/A.java",
  );
});

test.each(["https://github.com.other.test/a", "https://github.com@other.test/a"])(
  "%s cannot add to the host of a rewrite",
  (url) => {
    const rewrite = { from: "https://github.com", to: "https://m.test" };
    expect(createResolver([rewrite]).rawUrl(url)).toBe(url);
  },
);
