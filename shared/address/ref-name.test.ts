import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkRefName, isRefName } from "./ref-name";

test("a name is taken exactly where git takes it for a branch", () => {
  const piece = fc.constantFrom(..."aaaabé1/./-@{ ~:*\\".split(""), ".lock");
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 4 }), (pieces) => {
      const name = `a${pieces.join("")}`;
      const { status } = spawnSync("git", ["check-ref-format", `refs/heads/${name}`]);
      expect(isRefName(name)).toBe(status === 0);
    }),
    { seed: 3, numRuns: 150 },
  );
});

test.each(["", "-x", "--upload-pack=x", "+main", "main:other", "@", ".a", "a\nb"])(
  "%j is refused",
  (name) => {
    expect(() => checkRefName(name)).toThrow("cannot be the name of a branch, tag or commit");
  },
);
