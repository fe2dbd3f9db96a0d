import { expect, test } from "vitest";
import { mayRequest, parseServerAddress, sameOrigin } from "./addresses";

test.for([
  [" localhost:8080 ", "http://localhost:8080/"],
  ["127.0.0.1", "http://127.0.0.1/"],
  ["demos.example/a", "https://demos.example/a"],
  ["demos.example:8080", "http://demos.example:8080/"],
] as const)("%j is read as %s", ([typed, url]) => {
  expect(parseServerAddress(typed, false).href).toBe(url);
});

test.for([
  ["file:///a", /not a server's address/],
  ["javascript:alert(1)", /not a server's address/],
  ["", /not a server's address/],
  ["http://me:secret@localhost", /password/],
  ["https://demos.example", /offline/],
] as const)("%j is refused", ([typed, message]) => {
  expect(() => parseServerAddress(typed, true)).toThrow(message);
});

test("a page loads no local file, and offline only from this computer", () => {
  const urls = ["ws://localhost:1/", "https://a.example/", "file:///a", "app://a/"];
  expect(urls.map((url) => mayRequest(url, false))).toEqual([true, true, false, false]);
  expect(urls.map((url) => mayRequest(url, true))).toEqual([true, false, false, false]);
});

test("an origin is a scheme, a host and a port", () => {
  const urls = ["http://a:1/b", "http://a:2/", "https://a:1/", "blob:http://a:1/b", "nonsense"];
  expect(urls.filter((url) => sameOrigin(url, "http://a:1/app/"))).toEqual(["http://a:1/b"]);
});
