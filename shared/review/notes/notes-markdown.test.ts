import { expect, test } from "vitest";
import { noteWith } from "../../testing/note";
import { plainText } from "../markdown";
import { anchorAt } from "./anchor";
import { notesMarkdown } from "./notes-markdown";

test("a note gives its place as a link, its lines and its text", () => {
  const anchor = anchorAt("head", "src/A.java", ["    a(```);", "      b();"], { from: 1, to: 2 });
  const demo = { id: "a.Basic", label: "Basic" };
  const notes = [
    {
      note: noteWith({ anchor, text: "One\n\n    two" }),
      answers: [],
      demo,
      lines: { path: "src/A.java", ranges: [{ from: 7, to: 8 }] },
      outdated: false,
    },
    {
      note: noteWith({ resolved: true, author: "Ann" }),
      answers: [noteWith({ author: "*Bo", text: "Done" })],
      demo,
      lines: null,
      outdated: true,
    },
  ];
  expect(notesMarkdown(notes, () => "https://host.invalid/a (1)#L7")).toEqual([
    "#### Basic",
    "",
    "- [ ] [A.java:7–8](https://host.invalid/a%20%281%29#L7)",
    "",
    "  ````java",
    "  a(```);",
    "    b();",
    "  ````",
    "",
    "  One  ",
    "",
    "  two  ",
    "",
    "- [x] The demo, outdated, by Ann",
    "",
    "  First  ",
    "",
    "  - **\\*Bo**  ",
    "    Done  ",
    "",
  ]);
});

test.each([
  ["<img src=x>", "&#60;img src=x&#62;"],
  ["![a](b) *c* `d`", "\\!\\[a\\](b) \\*c\\* \\`d\\`"],
  ["# Title", "\\# Title"],
  ["1. One", "1\\. One"],
  ["@team #12 https://a", "@\u2060team #\u206012 https:\u2060//a"],
])("%s stays text", (text, written) => {
  expect(plainText(text)).toBe(written);
});
