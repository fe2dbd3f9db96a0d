import { expect, test } from "vitest";
import type { Demo, Group } from "../catalog/types";
import { demosAt, demoUrl, serverRoot } from "./routes";

const BASE = "http://localhost:8080/app/";
const demo = (id: string, route: string | null, ...aliases: string[]) =>
  ({ id, title: id, route, aliases }) as Demo;
const group = {
  route: "all",
  demos: [
    demo("user", "user/:id(\\d+)"),
    demo("me", "user/me", "profile"),
    demo("card", "card/:value?"),
    demo("files", "files/:path*"),
    demo("odd", "//a b/ü?#"),
    demo("tab", null),
  ],
} as Group;

test("each demo's address stays on the server", () => {
  expect(group.demos.slice(1).map((one) => demoUrl(BASE, group, one))).toEqual(
    ["user/me", "card", "files", "a%20b/%C3%BC%3F%23", "all"].map((route) => BASE + route),
  );
  expect(() => demoUrl(BASE, group, group.demos[0])).toThrow("needs a value in its route");
});

test.for([
  ["user/me", ["me", "user"]],
  ["profile/?a=1#b", ["me"]],
  ["card/7", ["card"]],
  ["files/a/b/c", ["files"]],
  ["a%20b/%C3%BC%3F%23", ["odd"]],
  ["all", ["tab"]],
  ["card/7/8", []],
  ["../card", []],
  ["%", []],
] as const)("the page at %s shows %j", ([route, ids]) => {
  expect(demosAt(BASE, new URL(route, BASE).href, [group]).map(({ id }) => id)).toEqual(ids);
});

test.for(["", "all", "user/me?x", "card/7"])("the root of %j is found", (route) => {
  expect(serverRoot(new URL(route, BASE), [group])).toBe(BASE);
});
