import {
  createComputed,
  createContext,
  createMemo,
  createSignal,
  on,
  useContext,
  type Accessor,
} from "solid-js";
import { demoAtPath } from "../../../shared/catalog/find-demo";
import type { Demo } from "../../../shared/catalog/types";
import type { Mistake } from "../../../shared/edit/calls";
import { changed, draftAt, type Draft, type TextChange } from "../../../shared/edit/draft";
import { fileMissing } from "../../../shared/files/file-source";
import { call } from "../../api";
import type { Reading } from "../reading/reading";
import { createDrafts, type Drafts } from "./drafts";
import { areSame, createRunning, type Running } from "./running";

/** The reader's edits of the repository on show. All texts are whole files, with LF line ends. */
export interface Edits extends Drafts, Running {
  isEditing: Accessor<boolean>;
  setEditing: (isEditing: boolean) => void;
  /** The draft, or else the saved file. */
  textOf: (path: string) => Promise<string>;
  /** Takes what was typed over `saved`. The preview follows after a pause. */
  type: (path: string, saved: string | null, text: string) => void;
  /** One step that `undo` takes back. False if the file's text is no longer `before`. */
  apply: (path: string, before: string, changes: readonly TextChange[]) => Promise<boolean>;
  revert: (path: string) => void;
  /** Takes back the last `apply` or `revert`, unless its file has been changed since. */
  undo: () => boolean;
  canUndo: Accessor<boolean>;
  /** All drafts but those that belong to other demos alone. */
  draftsOfDemo: Accessor<readonly Draft[]>;
  /** The first mistake that holds back the demo on show. */
  obstacle: Accessor<Mistake | undefined>;
  isEdited: (demo: Demo) => boolean;
}

interface Step {
  path: string;
  before: Draft | undefined;
  after: string | undefined;
}

/** A comparison is of saved files, so no draft is in force during one. */
export function createEdits(reading: Reading, isComparing: Accessor<boolean>): Edits {
  const { repository, selected, demoDetails, sourceTabs } = reading;
  const key = createMemo(() => repository()?.key, undefined, {
    equals: (a, b) => a?.id === b?.id && a?.ref === b?.ref,
  });
  const store = createDrafts(key);
  const drafts = createMemo(() => (isComparing() ? [] : store.drafts()), [], { equals: areSame });
  const owner = createMemo(on([key, store.isLinked], () => ({})));
  const [wantsEditor, setEditing] = createSignal(false);
  const isEditing = createMemo(() => wantsEditor() && !isComparing());
  const [steps, setSteps] = createSignal<readonly Step[]>([]);
  let isTyped = false;
  createComputed(on(owner, () => setSteps([])));
  createComputed(on(key, () => setEditing(false)));
  createComputed(() =>
    reading.layDrafts({
      key: key(),
      drafts: drafts(),
      isEditing: isEditing(),
      loading: store.loading(),
    }),
  );

  async function textOf(path: string): Promise<string> {
    const at = key();
    const text =
      draftAt(drafts(), path)?.text ?? (at && (await call("edit.read", { repository: at, path })));
    if (typeof text !== "string") throw fileMissing(path);
    return text;
  }

  function write(path: string, saved: string | null, text: string): void {
    const { base } = draftAt(drafts(), path) ?? { base: saved };
    store.keep(path, text === base && base === saved ? null : { path, base, text });
  }

  function step(path: string, change: () => void): void {
    const before = draftAt(drafts(), path);
    isTyped = false;
    change();
    setSteps((all) => [...all, { path, before, after: draftAt(store.drafts(), path)?.text }]);
  }

  const undoable = (): Step | undefined => {
    const last = steps().at(-1);
    return last && draftAt(drafts(), last.path)?.text === last.after ? last : undefined;
  };

  const draftsOfDemo = createMemo(() => {
    const catalog = repository()?.catalog;
    if (!catalog || drafts().length === 0) return [];
    const used = [...sourceTabs(), ...(demoDetails()?.related.files ?? [])];
    return drafts().filter(
      ({ path }) =>
        used.some((file) => file.path === path) ||
        [undefined, selected()?.demo].includes(demoAtPath(catalog, path)),
    );
  });

  const demoId = (): string | undefined => selected()?.demo.id;
  const isLoading = (): boolean => store.loading() !== undefined;
  const running = createRunning({ key, demoId, drafts, owner, isLoading, isTyped: () => isTyped });

  return {
    ...store,
    ...running,
    obstacle: () =>
      running
        .checked()
        .mistakes.find(({ path, isCertain }) => isCertain && draftAt(draftsOfDemo(), path)),
    drafts,
    isEditing,
    setEditing,
    textOf,
    type(path, saved, text) {
      isTyped = true;
      write(path, saved, text);
    },
    async apply(path, before, changes) {
      const [asker, now] = [owner(), await textOf(path)];
      const draft = draftAt(drafts(), path);
      if (asker !== owner() || isComparing() || (draft?.text ?? now) !== before) return false;
      step(path, () => write(path, draft ? draft.base : before, changed(before, changes)));
      return true;
    },
    revert: (path) => step(path, () => store.keep(path, null)),
    undo() {
      const last = undoable();
      if (!last) return false;
      isTyped = false;
      setSteps((all) => all.slice(0, -1));
      store.keep(last.path, last.before ?? null);
      return true;
    },
    canUndo: () => undoable() !== undefined,
    draftsOfDemo,
    isEdited: ({ declaredAt, sources }) =>
      [declaredAt, ...sources].some(({ path }) => draftAt(drafts(), path)),
  };
}

export const EditsContext = createContext<Edits>();

export function useEdits(): Edits {
  const edits = useContext(EditsContext);
  if (!edits) throw new Error("This component stands outside the window's edits.");
  return edits;
}
