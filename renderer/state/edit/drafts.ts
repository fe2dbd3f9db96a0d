import { batch, createComputed, createMemo, createSignal, on, type Accessor } from "solid-js";
import { draftAt, withDrafts, type Draft } from "../../../shared/edit/draft";
import { isInSlot, type StoredDraft } from "../../../shared/edit/stored-drafts";
import type { RepositoryKey } from "../../../shared/repositories/repository";
import { call } from "../../api";
import { attempt } from "../notices";

/** The drafts of the repository on show. Each change goes to the store at once. */
export interface Drafts {
  /** Those in force: a link's while the reader tries one, and else their own. */
  drafts: Accessor<readonly Draft[]>;
  ownDrafts: Accessor<readonly Draft[]>;
  isLinked: Accessor<boolean>;
  /** Nothing may be changed before the stored drafts have come. */
  areLoaded: Accessor<boolean>;
  /** Until the store has answered or failed. What is shown meanwhile would flash before its draft. */
  loading: Accessor<Promise<void> | undefined>;
  /** False in a page that has no editor. */
  isOffered: Accessor<boolean>;
  /** Null takes the file's draft away. */
  keep: (path: string, draft: Draft | null) => void;
  /** Lays a link's drafts over the reader's own. With none, their own are back. */
  tryLinked: (drafts: readonly Draft[]) => void;
  /** False while the reader has a draft of their own of one of the link's files. */
  canAdopt: Accessor<boolean>;
  adoptLinked: () => void;
}

export function createDrafts(key: Accessor<RepositoryKey | undefined>): Drafts {
  const [stored, setStored] = createSignal<{ key: RepositoryKey; all: StoredDraft[] }>();
  const [loading, setLoading] = createSignal<Promise<void>>();
  const [isOffered, setOffered] = createSignal(true);
  const areLoaded = createMemo(() => key() !== undefined && stored()?.key === key());
  const layer = (linked: boolean): Accessor<StoredDraft[]> =>
    createMemo(() =>
      (areLoaded() ? (stored()?.all ?? []) : []).filter((each) => each.linked === linked),
    );
  const [ownDrafts, linkedDrafts] = [layer(false), layer(true)];
  const isLinked = createMemo(() => linkedDrafts().length > 0);
  const canAdopt = (): boolean => !linkedDrafts().some(({ path }) => draftAt(ownDrafts(), path));

  createComputed(
    on(key, (asked) => {
      if (!asked) return;
      const load = async (): Promise<void> => {
        const all = await call("edit.drafts", asked);
        if (!all) setOffered(false);
        else if (asked === key()) setStored({ key: asked, all });
      };
      const loaded = load();
      attempt(loaded);
      const ended: Promise<void> = loaded
        .catch(() => {})
        .then(() => void setLoading((now) => (now === ended ? undefined : now)));
      void setLoading(() => ended);
    }),
  );

  function put(path: string, linked: boolean, given: Draft | null): void {
    const before = stored();
    if (!before || !areLoaded()) return;
    const draft = given && { path, base: given.base, text: given.text };
    const slot = { ref: before.key.ref, path, linked };
    const others = before.all.filter((each) => !isInSlot(each, slot));
    const all = draft ? [...others, { ...draft, ...slot }] : others;
    setStored({ ...before, all: all.toSorted((a, b) => a.path.localeCompare(b.path, "en")) });
    attempt(call("edit.keep", { repository: withDrafts(before.key, []), path, linked, draft }));
  }

  const tryLinked = (drafts: readonly Draft[]): void =>
    batch(() => {
      for (const { path } of linkedDrafts()) put(path, true, null);
      for (const draft of drafts) put(draft.path, true, draft);
    });

  return {
    drafts: () => (isLinked() ? linkedDrafts() : ownDrafts()),
    ownDrafts,
    isLinked,
    areLoaded,
    loading,
    isOffered,
    keep: (path, draft) => put(path, isLinked(), draft),
    tryLinked,
    canAdopt,
    adoptLinked: () =>
      batch(() => {
        if (!canAdopt()) return;
        for (const draft of linkedDrafts()) put(draft.path, false, draft);
        tryLinked([]);
      }),
  };
}
