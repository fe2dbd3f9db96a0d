import { expect, test } from "vitest";
import { parseCommand } from "./parse-command";

test.for([
  [[], { command: "open", operands: [] }],
  [
    ["owner/name", "--ref", "v1"],
    { command: "open", operands: ["owner/name"], options: { ref: "v1" } },
  ],
  [["open", "list"], { command: "open", operands: ["list"] }],
  [
    ["--json", "list", ".", "--var", "a=1", "--var=b=2=3"],
    { command: "list", variables: { a: "1", b: "2=3" } },
  ],
  [["export", "a", "b", "-o", "c.html"], { operands: ["a", "b"], options: { output: "c.html" } }],
  [["show", "--", "-a.java"], { operands: ["-a.java"] }],
  [["show", "-h"], { command: "help" }],
] as const)("%j is understood", ([args, invocation]) => {
  expect(parseCommand([...args])).toMatchObject(invocation);
});

test.for([
  ["list", "list needs a REPO."],
  ["show a b", "show takes one FILE."],
  ["list . --strict", "list has no --strict option."],
  ["list . --colour", "Unknown option '--colour'."],
  ["list . --ref", "--ref"],
  ["show a --var vaadin", "--var takes NAME=VALUE"],
] as const)("`%s` is refused: %s", ([line, words]) => {
  expect(() => parseCommand(line.split(" "))).toThrow(
    expect.objectContaining({ code: "usage", message: expect.stringContaining(words) }),
  );
});
