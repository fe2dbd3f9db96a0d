import { expect, test } from "vitest";
import { createMemoryHistory } from "./history";

function historyOf(...ids: string[]) {
  const visited: string[] = [];
  const history = createMemoryHistory(({ repository }) => visited.push(repository.id));
  const push = (id: string) => history.push({ repository: { id, ref: null }, demoId: null });
  ids.forEach(push);
  return { history, push, visited };
}

test("going somewhere new drops the way forward", () => {
  const { history, push, visited } = historyOf("a", "b");
  history.step(-1);
  history.step(-1);
  push("c");
  expect(history.canStep(1)).toBe(false);
  history.step(-1);
  history.step(1);
  expect(visited).toEqual(["a", "a", "c"]);
});

test("a removed repository is stepped over", () => {
  const { history, visited } = historyOf("a", "gone", "b", "gone", "c");
  history.forget("gone");
  history.step(-1);
  history.step(-1);
  expect(visited).toEqual(["b", "a"]);
});
