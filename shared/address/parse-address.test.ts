import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { toFailure } from "../errors/user-error";
import { looksLikeAddress, parseAddress } from "./parse-address";

const HUB = "https://github.com/Acme/Shop";
const SEEDED = { seed: 3, numRuns: 2000 };

function attempt(text: string) {
  try {
    return { address: parseAddress(text), failure: null };
  } catch (error) {
    return { address: null, failure: toFailure(error) };
  }
}

test.each([
  HUB,
  `${HUB}/`,
  `${HUB}.git`,
  `${HUB}.git/`,
  `${HUB}?tab=readme-ov-file#usage`,
  `${HUB}/issues/3`,
  `${HUB}/releases`,
  `  <${HUB}>\n`,
  `git clone ${HUB}.git`,
  `git+${HUB}.git`,
  "gh repo clone Acme/Shop",
  "github.com/Acme/Shop",
  "www.github.com/Acme/Shop/",
  "http://github.com/Acme/Shop",
  "git://github.com/Acme/Shop.git",
  "HTTPS://GitHub.com:443/Acme/Shop",
  "https://someone@github.com/Acme/Shop",
  "Acme/Shop",
  "Acme/Shop.git",
])("%j is the repository itself", (text) => {
  expect(parseAddress(text)).toEqual({
    url: HUB,
    identity: "github.com/acme/shop",
    name: "Shop",
    webUrl: HUB,
    credentials: null,
    target: null,
  });
  expect(looksLikeAddress(text)).toBe(true);
});

test.each([
  ["git@github.com:Acme/Shop.git", "git@github.com:Acme/Shop", "github.com/acme/shop", HUB],
  ["ssh://git@github.com/Acme/Shop", "ssh://git@github.com/Acme/Shop", "github.com/acme/shop", HUB],
  [
    "https://h.test:8443/a/b/C.git",
    "https://h.test:8443/a/b/C.git",
    "https://h.test:8443/a/b/C",
    "https://h.test:8443/a/b/C",
  ],
  [
    "ssh://me@h.test:2222/a/b.git",
    "ssh://me@h.test:2222/a/b.git",
    "ssh://me@h.test:2222/a/b.git",
    "https://h.test/a/b",
  ],
  ["git://h.test/b", "git://h.test/b", "git://h.test/b", "https://h.test/b"],
  ["work:a/b.git", "work:a/b.git", "work:a/b.git", null],
  ["file:///srv/my repo.git", "file:///srv/my%20repo.git", "file:///srv/my%20repo.git", null],
])("%s keeps its transport", (text, url, identity, webUrl) => {
  expect(parseAddress(text)).toMatchObject({ url, identity, webUrl });
});

describe("a page", () => {
  const ref = (name: string) => ({ kind: "ref", ref: name });
  const path = (text: string, line: number | null = null) => ({
    kind: "path",
    segments: text.split("/"),
    line,
  });

  test.each([
    [`${HUB}/tree/feature/x/src`, path("feature/x/src")],
    [`${HUB}/tree/feature%2Fx`, path("feature/x")],
    [`${HUB}/blob/main/My%20Demo.java#L12`, path("main/My Demo.java", 12)],
    [`${HUB}/blob/main/A.java?plain=1#L12C3-L20C8`, path("main/A.java", 12)],
    [`${HUB}/blame/main/100%.java#L0`, path("main/100%.java")],
    ["https://raw.githubusercontent.com/Acme/Shop/main/A.java", path("main/A.java")],
    [`${HUB}/releases/tag/shop/1.0`, ref("tags/shop/1.0")],
    [`${HUB}/archive/refs/tags/v1.0.tar.gz`, ref("refs/tags/v1.0")],
    [`${HUB}/commit/0123abc.patch`, ref("0123abc")],
    [`${HUB}/pull/7/files#diff-1`, ref("pull/7")],
    [`${HUB}/pull/7/commits/0123abc`, ref("0123abc")],
  ])("of GitHub, %s, names its target", (text, target) => {
    expect(parseAddress(text)).toMatchObject({ url: HUB, target });
  });

  test.each([
    ["https://gitlab.com/a/b/c", "/-/blob/main/A.java#L3", path("main/A.java", 3)],
    ["https://gitlab.com/a/b", "/-/merge_requests/4", ref("merge-requests/4")],
    ["https://bitbucket.org/a/b", "/src/main/A.java#lines-3", path("main/A.java", 3)],
    ["https://codeberg.org/a/b", "/src/branch/main/A.java", path("main/A.java")],
    ["https://h.test/a/b", "/tree/main", path("main")],
  ])("of %s names its target", (url, page, target) => {
    expect(parseAddress(url + page)).toMatchObject({ url, target });
  });
});

test.each([
  "",
  "shop",
  "./a/b",
  "../a",
  "/a/b",
  "a/b/c",
  "a/..",
  "C:\\a\\b",
  "C:/a/b",
  "note: a/b",
  "host:a/",
])("%j is no address", (text) => {
  expect(parseAddress(text)).toBeNull();
  expect(looksLikeAddress(text)).toBe(false);
});

test.each([
  ["--upload-pack=x", "bad-address"],
  ["ssh://-oProxyCommand=x/a/b", "bad-address"],
  ["ssh://%2doProxyCommand@h.test/a", "bad-address"],
  ["git@-host:a/b", "bad-address"],
  ["git@h.test:-a/b", "bad-address"],
  ["https://h.test/a%0ahost=b", "bad-address"],
  ["https://github.com/Acme", "bad-address"],
  ["https://", "bad-address"],
  ["ext::sh -c x", "unsupported-transport"],
  ["fd::3", "unsupported-transport"],
  ["ftp://h.test/a/b", "unsupported-transport"],
  ["http://h.test/a/b", "unsupported-transport"],
])("%s is refused", (text, code) => {
  expect(attempt(text).failure?.code).toBe(code);
});

test.each([
  ["https://h.test/a/b/releases/c/-/tree/main", "https://h.test/a/b/releases/c.git"],
  ["git@github.com:a/b//.git", "git@github.com:a/b"],
])("%s is stored as an address that parses to itself", (text, url) => {
  expect(parseAddress(text)?.url).toBe(url);
  expect(parseAddress(url)?.url).toBe(url);
});

test("credentials are taken out of the address", () => {
  expect(parseAddress("https://me:p%40ss@github.com/Acme/Shop")).toMatchObject({
    url: HUB,
    credentials: { username: "me", password: "p@ss" },
  });
  const token = `ghp_${"a".repeat(36)}`;
  expect(parseAddress(`${token}@github.com/Acme/Shop`)?.credentials?.username).toBe(token);
});

describe("for any text", () => {
  const piece = fc.constantFrom(
    ..."/ / / : @ - . .. # ? % %2d %0a %2f \\ a Shop é .git tree blob pull 7 github.com git".split(
      " ",
    ),
    " ",
    "\n",
  );
  const tail = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(""));
  const start = fc.constantFrom(
    "",
    "a/",
    "git@h.test:",
    "git@github.com:a/",
    "github.com/a/",
    "https://",
    "file:///",
    "https://github.com/a/",
    "https://h.test/",
    "https://h.test/a/b/",
    "ssh://",
    "git://h.test/",
  );
  const text = fc.tuple(start, tail).map((parts) => parts.join(""));

  test("the answer is an address that git can take, null, or a sentence", () => {
    fc.assert(
      fc.property(fc.oneof(text, fc.string({ unit: "binary" })), (input) => {
        const { address, failure } = attempt(input);
        expect(failure?.code).not.toBe("unexpected");
        expect(address?.url ?? "").not.toMatch(/^-|^[\w+.-]+::|\p{Cc}/u);
      }),
      SEEDED,
    );
  });

  test("an address's URL parses to the same repository", () => {
    fc.assert(
      fc.property(text, (input) => {
        const { address } = attempt(input);
        fc.pre(address !== null);
        const { url, identity } = address;
        expect(parseAddress(url)).toMatchObject({ url, identity, target: null });
      }),
      SEEDED,
    );
  });

  test("a password shows in neither the address nor the refusal", () => {
    const scheme = fc.constantFrom("https://", "http://", "ssh://", "ftp://", "", "-https://");
    const around = fc.stringMatching(/^[a-z@:/#?%'" ]{0,3}$/);
    const host = fc.constantFrom("github.com/", "h.test/", "h.test:", "");
    fc.assert(
      fc.property(scheme, around, around, host, tail, (prefix, before, after, at, rest) => {
        // By the rules of URLs, such a password has ended, and a host and a path follow.
        fc.pre(!/@/.test(before) || !/[/#?]/.test(before + after));
        const { address, failure } = attempt(`${prefix}me:x${before}SECRET${after}@${at}${rest}`);
        const shown = [address?.url, address?.name, address?.webUrl, failure?.message];
        expect(shown.join()).not.toMatch(/secret/i);
      }),
      SEEDED,
    );
  });
});
