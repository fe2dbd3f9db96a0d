import { expect, test } from "vitest";
import { destinationOf, WEB_ORIGIN } from "./addresses";
import { isAllowed, isPublicHost } from "./hosts";

test.each([
  ["images/a.png?v=2#top", "images/a.png"],
  ["/images/../a.png", "a.png"],
  ["../../a.png", "a.png"],
  ["context://js/a.js", "js/a.js"],
  ["context:///js/a.js", "js/a.js"],
  ["frontend://a.css", "frontend/a.css"],
  ["null/a.json", "a.json"],
  ["app://scripts-3/a.json", "a.json"],
  ["classpath:images/a.png", "classpath:images/a.png"],
])("%s is %s in the web root", (address, path) =>
  expect(destinationOf(address)).toMatchObject({ kind: "served", path }),
);

test("other addresses are not the web root's", () => {
  const kinds = ["data:,a", "//example.org/a", "wss://example.org", "file:///a", "app://window/a"];
  expect(kinds.map((each) => destinationOf(each).kind).join(" ")).toBe(
    "memory network network other other",
  );
  expect(destinationOf("../b.woff", `${WEB_ORIGIN}/css/x/a.css`)).toMatchObject({
    path: "css/b.woff",
  });
});

test.each(["example.org", "a.tile.example.co.uk", "s3-eu-1.example.com", "example.xn--p1ai"])(
  "%s can be allowed",
  (host) => expect(isPublicHost(host)).toBe(true),
);

test.each(
  `localhost a.localhost localhost.example.org localhost. printer nas.local db.internal router.lan
  a.home.arpa 127.0.0.1 10.0.0.1 192.168.1.1 169.254.1.1 203.0.113.9 2130706433 0x7f.1 [::1] [fd00::1]
  127.0.0.1.example.org a-10-0-0-1.example.org example.org:8443 *.example.org example.org/a
  a@example.org example.org;script-src`.split(/\s+/),
)("%s is never offered", (host) => {
  expect(isPublicHost(host)).toBe(false);
  expect(isAllowed(`https://${host}/`, [host])).toBe(false);
});

test("an allowed host is asked over HTTPS only, and stands for no other", () => {
  const asked = [
    "https://example.org/a.png",
    "http://example.org/a.png",
    "wss://example.org/",
    "https://a.example.org/",
    "https://example.org:8443/",
    "https://example.org@example.com/",
  ];
  expect(asked.filter((url) => isAllowed(url, ["example.org"]))).toEqual([asked[0]]);
});
