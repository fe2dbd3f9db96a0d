import { createEffect, createMemo, createSignal, on, onCleanup, type Accessor } from "solid-js";
import type { Mistake } from "../../../shared/edit/calls";
import { draftAt, withDrafts, type Draft } from "../../../shared/edit/draft";
import { toOutcome } from "../../../shared/errors/user-error";
import type { RepositoryKey } from "../../../shared/repositories/repository";
import { call } from "../../api";

const PAUSE_MILLISECONDS = 250;

/** Which text of each draft the preview runs. */
export interface Running {
  /** A file that does not compile has its last text that did, or none if the saved one was that. */
  running: Accessor<readonly Draft[]>;
  /** False until the stored drafts have come and are checked, since the saved demo would flash. */
  isKnown: Accessor<boolean>;
  /** With the drafts that they were found in, which may be a few keys behind. */
  checked: Accessor<{ drafts: readonly Draft[]; mistakes: readonly Mistake[] }>;
}

export function areSame(a: readonly Draft[], b: readonly Draft[]): boolean {
  return a.length === b.length && a.every(({ path, text }) => draftAt(b, path)?.text === text);
}

interface Given {
  key: Accessor<RepositoryKey | undefined>;
  demoId: Accessor<string | undefined>;
  drafts: Accessor<readonly Draft[]>;
  /** Changes when the drafts are another set, of which no earlier text may run. */
  owner: Accessor<unknown>;
  isLoading: Accessor<boolean>;
  isTyped: () => boolean;
}

export function createRunning({ key, demoId, drafts, owner, isLoading, isTyped }: Given): Running {
  const [verdict, setVerdict] = createSignal<
    ReturnType<Running["checked"]> & { owner: unknown; good: readonly Draft[] }
  >();
  const nothing = { drafts: [], mistakes: [], good: [] };
  const checked = createMemo(() => (verdict()?.owner === owner() && verdict()) || nothing);
  const running = createMemo<readonly Draft[]>(
    () =>
      drafts().flatMap(
        // A new demo has no saved text to fall back on.
        (draft) => draftAt(checked().good, draft.path) ?? (draft.base === null ? draft : []),
      ),
    [],
    { equals: areSame },
  );

  createEffect(
    on([drafts, owner], ([asked, askedFor]) => {
      const [repository, id] = [key(), demoId()];
      if (!repository || id === undefined || asked.length === 0) return setVerdict(undefined);
      let isCurrent = true;
      const check = async (): Promise<void> => {
        const outcome = await toOutcome(() =>
          call("edit.check", { repository: withDrafts(repository, asked), demoId: id }),
        );
        if (!isCurrent) return;
        // What could not be checked runs, and the preview says what goes wrong.
        const mistakes = outcome.ok ? outcome.value : [];
        const good = asked.flatMap((draft) =>
          mistakes.some(({ path, isCertain }) => isCertain && path === draft.path)
            ? (draftAt(running(), draft.path) ?? [])
            : draft,
        );
        setVerdict({ owner: askedFor, drafts: asked, mistakes, good });
      };
      const timer = setTimeout(() => void check(), isTyped() ? PAUSE_MILLISECONDS : 0);
      onCleanup(() => ((isCurrent = false), clearTimeout(timer)));
      return undefined;
    }),
  );
  const knownFor = createMemo((before) => {
    if (isLoading()) return undefined;
    return drafts().length === 0 || checked() !== nothing ? owner() : before;
  });
  return { running, checked, isKnown: createMemo(() => knownFor() === owner()) };
}
