import { expect, test } from "vitest";
import { refusalEntry, whyBlank } from "./report";

const lines = { path: "A.java", ranges: [{ from: 1, to: 1 }] };

test("a host is offered only where allowing it would help", () => {
  const hosts = [
    refusalEntry("https://example.org/a.png", "picture", "network"),
    refusalEntry("https://example.org/a.png", "picture", "failed"),
    refusalEntry("https://example.org/a.js", "script", "sandbox"),
    refusalEntry("http://localhost:8080/a.png", "picture", "network"),
    refusalEntry("http://0xa.1/a.png", "picture", "network"),
  ].map(({ host }) => host);
  expect(hosts).toEqual(["example.org", undefined, undefined, undefined, undefined]);
});

test("an empty pane names its likeliest cause", () => {
  const sample = { kind: "sample-data", lines, code: "", reason: "Random." } as const;
  const missing = { kind: "not-loaded", lines, code: "a.js", reason: "Gone." } as const;
  const error = { kind: "error", lines, code: "", reason: "No luck" } as const;
  expect(whyBlank([sample, missing, error], true)).toBe("It met an error: No luck");
  expect(whyBlank([sample, missing], true)).toBe("A file was not loaded, a.js: Gone.");
  expect(whyBlank([sample], true)).toContain("hidden, empty or have no size");
  expect(whyBlank([], false)).toBe("Its code adds no component.");
});
