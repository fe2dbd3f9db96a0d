import { createComputed, createMemo, createSignal, on, type Accessor } from "solid-js";
import type { Draft } from "../../../shared/review/notes/review";
import { isAbout } from "../../../shared/review/notes/threads";
import type { Reading } from "../reading/reading";
import type { Notes } from "./notes";

/** What is typed is stored at each key, and stays until it is saved as a note or discarded. */
export interface Drafts {
  /** The one in the dialog. */
  draft: Accessor<Draft | null>;
  /** Those of this review that wait to be finished. */
  keptDrafts: Accessor<Draft[]>;
  openDraft: (draft: Draft) => void;
  changeDraft: (change: Partial<Draft>) => void;
  closeDraft: () => void;
  discardDraft: (draft: Draft) => void;
  /** The dialog stands aside until a component is clicked. */
  isPicking: Accessor<boolean>;
  setPicking: (picking: boolean) => void;
}

export function createDrafts(head: Reading, { stored, edit }: Notes): Drafts {
  const [draft, setDraft] = createSignal<Draft | null>(null);
  const [isPicking, setPicking] = createSignal(false);
  const closeDraft = (): void => {
    setDraft(null);
    setPicking(false);
  };
  const forget = ({ id }: Draft): void => {
    if (stored().drafts.some((kept) => kept.id === id)) void edit({ kind: "discard", id });
  };
  const repositoryId = createMemo(() => head.repository()?.key.id);
  createComputed(on(repositoryId, closeDraft));

  return {
    draft,
    keptDrafts: createMemo(() => {
      const view = head.repository();
      return stored().drafts.filter((kept) => view && isAbout(kept, view));
    }),
    openDraft: setDraft,
    changeDraft(change) {
      const changed = setDraft((before) => before && { ...before, ...change });
      if (!changed) return;
      if (changed.text.trim() === "" || changed.text === changed.editing?.text) forget(changed);
      else void edit({ kind: "draft", draft: changed });
    },
    closeDraft,
    discardDraft(unwanted) {
      if (unwanted.id === draft()?.id) closeDraft();
      forget(unwanted);
    },
    isPicking,
    setPicking,
  };
}
