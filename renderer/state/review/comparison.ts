import { createComputed, createMemo, createSignal, on, type Accessor } from "solid-js";
import type { RepositoryView } from "../../../shared/contract/views";
import {
  compareProblems,
  type ProblemChanges,
} from "../../../shared/review/changes/compare-problems";
import type {
  ChangedFile,
  Changes,
  Changeset,
  DemoChange,
} from "../../../shared/review/changes/types";
import { describeBase, type Base, type SideName } from "../../../shared/review/comparison";
import { call } from "../../api";
import { createAnswer } from "../../ui/create-answer";
import { showDialog } from "../dialogs";
import type { Navigation } from "../navigation/navigation";
import { mention } from "../notices";
import { createReading, type Reading } from "../reading/reading";
import { runTask } from "../task";

/** The window's reading, the head, with a second one beside it. */
export interface Comparison {
  sides: Record<SideName, Reading>;
  /** What the head is compared with, if anything. */
  comparedWith: Accessor<Base | null>;
  changeset: Accessor<Changeset | undefined>;
  otherFiles: Accessor<ChangedFile[]>;
  changesetFailure: Accessor<string | undefined>;
  currentChange: Accessor<DemoChange | undefined>;
  /** The side that has the demo on show: the head, unless the demo was removed. */
  leading: Accessor<Reading>;
  problemChanges: Accessor<ProblemChanges | undefined>;
  compare: (base: Base, done?: () => void) => void;
  stopComparing: () => void;
  showChange: (change: DemoChange) => void;
  stepChange: (direction: 1 | -1) => void;
}

export function createComparison(head: Reading, navigation: Navigation): Comparison {
  const { destination, goTo, showDemo } = navigation;
  const base = createReading();
  const [opened, setOpened] = createSignal<{ asked: Base; view: RepositoryView } | null>(null);

  const answer = createAnswer(() => {
    const [key, baseKey] = [head.repository()?.key, opened()?.view.key];
    if (!key || key.id !== baseKey?.id) return undefined;
    const asked = opened()?.asked;
    const input = { head: key, base: baseKey, variables: head.ownVariables() };
    return call("review.changes", input).then((found) => ({ asked, found }));
  });
  const changes = (): Changes | undefined =>
    answer.value()?.asked === opened()?.asked ? answer.value()?.found : undefined;
  const changeset = (): Changeset | undefined => changes()?.changeset;
  const currentChange = createMemo(
    () =>
      changeset()?.find(
        ({ baseId, headId }) =>
          headId === null && destination()?.side && baseId === destination()?.demoId,
      ) ?? changeset()?.find(({ headId }) => headId === (head.selected()?.demo.id ?? null)),
  );

  function compare(asked: Base, done?: () => void): void {
    const repository = head.repository()?.key;
    if (!repository) return;
    runTask({
      label: `Comparing with ${describeBase(asked)}`,
      work: () => call("review.compare", { repository, base: asked, again: false }),
      done(view) {
        setOpened({ asked, view });
        done?.();
      },
      failed: ({ code }) =>
        ["no-such-ref", "bad-ref", "unrelated-histories", "shallow-history", "offline"].includes(
          code,
        ) && {
          label: "Choose another base",
          run: () => showDialog("compare"),
        },
    });
  }

  /** A commit or a fetch may have moved the base. One that is not stored yet is fetched. */
  async function followBase(): Promise<void> {
    const [before, repository] = [opened(), head.repository()?.key];
    if (!before || !repository) return;
    const input = { repository, base: before.asked, again: true };
    const view = await call("review.compare", input).catch(() => null);
    if (opened() !== before || view?.commit === before.view.commit) return;
    setOpened(view && { ...before, view });
    if (!view) compare(before.asked);
  }

  function showChange({ baseId: demoId, headId }: DemoChange): void {
    const repository = head.repository()?.key;
    if (headId !== null) showDemo(headId);
    else if (repository && currentChange()?.baseId !== demoId)
      goTo({ repository, demoId, side: "base" });
  }

  function stepChange(direction: 1 | -1): void {
    const all = direction === 1 ? changeset() : changeset()?.toReversed();
    if (!all) return mention("Compare with a branch, tag or commit first.");
    const after = all.findIndex((change) => change === currentChange()) + 1;
    const next = [...all.slice(after), ...all.slice(0, after)].find(
      ({ status }) => status !== "same",
    );
    if (next && next !== currentChange()) showChange(next);
    else mention(next ? "No other demo differs." : "No demo differs.");
  }

  createComputed(
    on(head.repository, (view) => {
      if (view?.key.id === opened()?.view.key.id) void followBase();
      else setOpened(null);
    }),
  );
  addEventListener("focus", () => void followBase());
  const baseId = createMemo(() => currentChange()?.baseId ?? null);
  createComputed(
    on([() => opened()?.view ?? null, baseId], ([view, demoId]) =>
      base.select(view, view && { repository: view.key, demoId }),
    ),
  );

  return {
    sides: { base, head },
    comparedWith: () => opened()?.asked ?? null,
    changeset,
    otherFiles: () => changes()?.otherFiles ?? [],
    changesetFailure: answer.error,
    currentChange,
    leading: createMemo(() => (currentChange()?.status === "removed" ? base : head)),
    problemChanges: createMemo(() => {
      const [before, after] = opened() ? [base.problems(), head.problems()] : [];
      return before && after && compareProblems(before, after);
    }),
    compare,
    stopComparing: () => void setOpened(null),
    showChange,
    stepChange,
  };
}
