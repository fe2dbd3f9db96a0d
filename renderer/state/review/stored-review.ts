import { createEffect, createMemo, createSignal, on, type Accessor } from "solid-js";
import { edited } from "../../../shared/review/notes/edit";
import { emptyReview, type Review, type ReviewEdit } from "../../../shared/review/notes/review";
import { call } from "../../api";
import { isDesktop } from "../edition";
import { attempt } from "../notices";
import { isSidebarShown, toggleSidebar } from "../sidebar";
import { hasPaintedCode } from "../start-up";

/** The window's copy of what is stored for the open repository. */
export interface StoredReview {
  stored: Accessor<Review>;
  /** Takes in what another tab or an import has stored. */
  reread: () => Promise<void>;
  /** Resolves to whether the edit was stored. */
  edit: (edit: ReviewEdit) => Promise<boolean>;
  /** The disk or the browser has refused the last edit. */
  isRefused: Accessor<boolean>;
  noteStored: (isStored: boolean) => void;
}

export function createStoredReview(repositoryId: Accessor<string | undefined>): StoredReview {
  const [stored, setStored] = createSignal(emptyReview());
  const [isRefused, setRefused] = createSignal(false);
  const openId = createMemo(repositoryId);
  let edits = 0;

  async function reread(): Promise<void> {
    const [id, before] = [openId(), edits];
    if (!id) return;
    const review = await call("review.read", { id });
    if (id !== openId()) return;
    // An answer that left before an edit arrived would hide that edit.
    if (edits === before) setStored(review);
    else await reread();
  }

  function noteStored(isStored: boolean): void {
    if (!isStored && !isRefused() && !isSidebarShown("review")) toggleSidebar("review");
    setRefused(!isStored);
  }

  async function edit(change: ReviewEdit): Promise<boolean> {
    const id = openId();
    if (!id) return false;
    edits++;
    setStored((review) => edited(review, change));
    const sent = call("review.edit", { id, edit: change });
    attempt(sent);
    const isStored = await sent.catch(() => false);
    if (change.kind !== "compared") noteStored(isStored);
    return isStored;
  }

  createEffect(
    on([openId, hasPaintedCode], ([id, isTime], before) => {
      if (id !== before?.[0]) setStored(emptyReview());
      if (isTime) attempt(reread());
    }),
  );
  addEventListener("storage", () => attempt(reread()));
  addEventListener("beforeunload", (event) => {
    // Electron would stay open without asking.
    if (isRefused() && !isDesktop()) event.preventDefault();
  });
  return { stored, reread, edit, isRefused, noteStored };
}
