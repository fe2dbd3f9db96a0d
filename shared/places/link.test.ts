import fc from "fast-check";
import { expect, test } from "vitest";
import { isLink, parseLink, toLink } from "./link";
import { UserError } from "../errors/user-error";

const SEEDED = { seed: 7, numRuns: 500 };

test("the form of a link is public, and stays", () => {
  const link =
    "demo-browser://open?repo=https://github.com/o/r&ref=v1&demo=a.B&file=src/B.java&fragment=C.java%23x&line=3";
  const place = {
    repository: "https://github.com/o/r",
    ref: "v1",
    demoId: "a.B",
    file: "src/B.java",
    fragment: "C.java#x",
    line: 3,
  };
  expect(parseLink(link)).toEqual(place);
  expect(toLink(place)).toBe(link);
});

test("a link as a system hands it over is read, and a bad line is dropped", () => {
  expect(parseLink(" Demo-Browser://open/?repo=o/r&line=-1&new=1 ")).toEqual({
    repository: "o/r",
    ref: null,
    demoId: null,
  });
});

test("any place comes back from its link", () => {
  const text = fc.string({ unit: "grapheme", minLength: 1 });
  const places = fc.record(
    {
      repository: text,
      ref: fc.option(text),
      demoId: fc.option(text),
      file: text,
      fragment: text,
      line: fc.integer({ min: 1, max: 1e8 }),
    },
    { requiredKeys: ["repository", "ref", "demoId"] },
  );
  fc.assert(
    fc.property(places, (place) => {
      expect(isLink(toLink(place))).toBe(true);
      expect(parseLink(toLink(place))).toEqual(place);
    }),
    SEEDED,
  );
});

test("any other text is a place or a clear refusal", () => {
  const outcomeOf = (text: string) => {
    try {
      return parseLink(text).repository === "" ? "empty" : "place";
    } catch (error) {
      return error instanceof UserError ? error.code : error;
    }
  };
  const starts = fc.constantFrom(
    "",
    "demo-browser:",
    "demo-browser://open?",
    "demo-browser://open?repo=%",
  );
  fc.assert(
    fc.property(starts, fc.string({ unit: "binary" }), (start, rest) => {
      expect(["place", "link-malformed"]).toContain(outcomeOf(start + rest));
    }),
    SEEDED,
  );
});
