import { expect, test } from "vitest";
import { latestOnly } from "./latest-only";
import { toOutcome } from "../errors/user-error";

test("of the jobs that come while one runs, only the last runs, even after a failure", async () => {
  const lane = latestOnly();
  const ran: string[] = [];
  let fail!: (error: Error) => void;
  const first = toOutcome(() => lane(() => new Promise((_, reject) => (fail = reject))));
  await Promise.resolve();
  const later = ["b", "c"].map((name) => toOutcome(() => lane(async () => ran.push(name))));
  fail(new Error("first failed"));
  expect(await Promise.all([first, ...later])).toMatchObject([
    { failure: { message: "first failed" } },
    { failure: { code: "superseded" } },
    { ok: true },
  ]);
  expect(ran).toEqual(["c"]);
});
