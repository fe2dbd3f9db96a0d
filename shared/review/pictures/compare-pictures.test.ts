import { expect, test } from "vitest";
import { comparePictures, verdictOf } from "./compare-pictures";
import type { Pose } from "./types";

/** White, with a grey dot at each point. */
function picture(dots: [x: number, y: number, grey: number][], height = 60) {
  const data = new Uint8Array(100 * height * 4).fill(255);
  for (const [x, y, grey] of dots) data.fill(grey, (y * 100 + x) * 4, (y * 100 + x) * 4 + 3);
  return { width: 100, height, data };
}

const WHOLE: Pose = {
  hasStandIns: false,
  report: { state: "settled", blank: null, entries: [] },
  overflow: 0,
  scripts: "none",
  scriptFailure: null,
};

test("one faint pixel is a difference, and near ones share a box", () => {
  const after = picture([
    [99, 1, 250],
    [0, 13, 0],
    [13, 25, 0],
    [50, 50, 254],
  ]);
  expect(comparePictures([picture([])], [after]).boxes).toEqual([
    { x: 96, y: 0, width: 4, height: 12 },
    { x: 0, y: 12, width: 24, height: 24 },
  ]);
});

test("a longer picture differs by what it holds", () => {
  expect(comparePictures([picture([])], [picture([], 90)]).boxes).toEqual([]);
  expect(comparePictures([picture([])], [picture([[1, 80, 0]], 90)]).boxes).toHaveLength(1);
});

test("what moves by itself is no difference, and is mentioned", () => {
  const compared = comparePictures(
    [picture([[1, 1, 0]]), picture([[2, 2, 0]])],
    [picture([[3, 3, 0]])],
  );
  expect(verdictOf(compared, [WHOLE, WHOLE])).toEqual({
    verdict: "same",
    doubt: expect.stringContaining("keep changing"),
  });
});

test("equal pictures of a gap are the same only in part", () => {
  const compared = comparePictures([picture([])], [picture([])]);
  expect(verdictOf(compared, [WHOLE, { ...WHOLE, hasStandIns: true }]).doubt).toMatch(/leaves out/);
});

test.each<[Partial<Pose>, string]>([
  [{}, "same"],
  [{ scripts: "not-allowed" }, "unknown"],
  [{ scripts: "failed", scriptFailure: "No such package." }, "unknown"],
  [{ report: { ...WHOLE.report, blank: "It met an error" } }, "unknown"],
  [{ report: { ...WHOLE.report, state: "loading" } }, "unknown"],
])("equal pictures of %o are %s", (pose, verdict) => {
  const compared = comparePictures([picture([])], [picture([])]);
  expect(verdictOf(compared, [WHOLE, { ...WHOLE, ...pose }]).verdict).toBe(verdict);
});
