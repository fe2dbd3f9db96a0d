import { createEffect, createMemo, createSignal, on, type Accessor } from "solid-js";
import { findDemo } from "../../../shared/catalog/find-demo";
import type { DemoChange } from "../../../shared/review/changes/types";
import type { Note } from "../../../shared/review/notes/note";
import type { PlacedNote } from "../../../shared/review/notes/notes-markdown";
import {
  edited,
  emptyReview,
  type Review as Stored,
  type ReviewEdit,
} from "../../../shared/review/notes/review";
import { call } from "../../api";
import { createAnswer } from "../../ui/create-answer";
import { isDesktop } from "../edition";
import { attempt } from "../notices";
import { hasPaintedCode } from "../start-up";
import type { Comparison } from "./comparison";
import { placeAnchor } from "./place-notes";

/** The open repository's notes and ticks. */
export interface Notes {
  /** An export takes notes only if it is a comparison. */
  takesNotes: Accessor<boolean>;
  stored: Accessor<Stored>;
  replaceStored: (id: string, stored: Stored) => void;
  edit: (edit: ReviewEdit) => void;
  notes: Accessor<PlacedNote[]>;
  isSeen: (change: DemoChange) => boolean;
  toggleSeen: (change: DemoChange) => void;
}

export function createNotes({ sides, comparedWith }: Comparison): Notes {
  const [stored, setStored] = createSignal(emptyReview());
  const takesNotes = (): boolean => isDesktop() || comparedWith() !== null;
  const openId = createMemo(() =>
    hasPaintedCode() && takesNotes() ? sides.head.repository()?.key.id : undefined,
  );
  const replaceStored = (id: string, review: Stored): void => {
    if (id === openId()) setStored(review);
  };
  createEffect(
    on(openId, (id) => {
      setStored(emptyReview());
      if (id) attempt(call("review.read", { id }).then((review) => replaceStored(id, review)));
    }),
  );

  const written = createMemo(() => stored().notes);
  const places = createAnswer(() => {
    const views = { base: sides.base.repository(), head: sides.head.repository() };
    const found = written().flatMap(({ id, anchor }) => {
      const view = anchor && views[anchor.side];
      return view ? placeAnchor(view, anchor).then((lines) => [id, lines] as const) : [];
    });
    return Promise.all(found).then((entries) => new Map(entries));
  });
  const hasDemo = ({ demoId }: Note): boolean =>
    Object.values(sides).some(({ repository }) => {
      const catalog = repository()?.catalog;
      return catalog && findDemo(catalog, demoId);
    });
  const notes = createMemo(() =>
    written().map((note) => {
      const lines = places.value()?.get(note.id);
      return {
        note,
        lines: lines ?? null,
        outdated: note.anchor ? lines === null : !hasDemo(note),
      };
    }),
  );

  function edit(change: ReviewEdit): void {
    const id = openId();
    if (!id) return;
    setStored((review) => edited(review, change));
    attempt(call("review.edit", { id, edit: change }));
  }

  const isSeen = ({ id, fingerprint }: DemoChange): boolean =>
    stored().ticks.some((tick) => tick.demoId === id && tick.fingerprint === fingerprint);

  return {
    takesNotes,
    stored,
    replaceStored,
    edit,
    notes,
    isSeen,
    toggleSeen(change) {
      const tick = { demoId: change.id, fingerprint: change.fingerprint };
      if (change.status !== "same") edit({ kind: "tick", tick, seen: !isSeen(change) });
    },
  };
}
