import { createMemo, type Accessor } from "solid-js";
import type { DemoChange } from "../../../shared/review/changes/types";
import { demoOfNote } from "../../../shared/review/notes/demo-of-note";
import type { PlacedNote } from "../../../shared/review/notes/notes-markdown";
import { isSameTick, type Tick } from "../../../shared/review/notes/review";
import { isAbout, threadsOf } from "../../../shared/review/notes/threads";
import { call } from "../../api";
import { createAnswer } from "../../ui/create-answer";
import { isDesktop } from "../edition";
import type { Comparison } from "./comparison";
import { placeAnchor } from "./place-notes";
import { createStoredReview, type StoredReview } from "./stored-review";

/** The open repository's notes and ticks. */
export interface Notes extends StoredReview {
  /** An export takes notes only if it is a comparison. */
  takesNotes: Accessor<boolean>;
  /** Those of the branch, tag or commit that is open. */
  notes: Accessor<PlacedNote[]>;
  /** Those of the repository's other reviews, which leave with none of this one's. */
  otherNotes: Accessor<PlacedNote[]>;
  /** The same as `notes`, read from the store at this moment. */
  freshNotes: () => Promise<PlacedNote[]>;
  /** The name under the reviewer's notes and ticks. */
  author: () => Promise<string>;
  tickOf: (change: DemoChange) => Tick | undefined;
  isSeen: (change: DemoChange) => boolean;
  toggleSeen: (change: DemoChange) => void;
}

export function createNotes({ sides, comparedWith, changeset }: Comparison): Notes {
  const takesNotes = (): boolean => isDesktop() || comparedWith() !== null;
  const store = createStoredReview(() =>
    takesNotes() ? sides.head.repository()?.key.id : undefined,
  );
  const { stored, edit, reread } = store;
  const written = createMemo(() => stored().notes);
  const threads = createMemo(() => threadsOf(written()));

  const findPlaces = async (): Promise<Map<string, PlacedNote["lines"]>> => {
    const views = { base: sides.base.repository(), head: sides.head.repository() };
    const changed = changeset()?.flatMap(({ files }) => files.map(({ path }) => path));
    const found = threads().flatMap(({ note: { id, anchor } }) => {
      const view = anchor && views[anchor.side];
      return view ? placeAnchor(view, anchor, changed).then((lines) => [id, lines] as const) : [];
    });
    return new Map(await Promise.all(found));
  };
  const placedAt = (places: Map<string, PlacedNote["lines"]> | undefined): PlacedNote[] =>
    threads().map(({ note, answers }) => {
      const [lines, catalog] = [places?.get(note.id), sides.head.repository()?.catalog];
      const demo = catalog && demoOfNote(note, catalog, changeset() ?? [], lines?.path);
      return {
        note,
        answers,
        demo: demo ?? { id: note.demoId, label: note.demoLabel },
        lines: lines ?? null,
        outdated: note.anchor ? lines === null : !demo && note.demoId !== "",
      };
    });
  const places = createAnswer(findPlaces);
  const placed = createMemo(() => placedAt(places.value()));
  const isOwn = ({ note }: PlacedNote): boolean => {
    const head = sides.head.repository();
    return head !== null && isAbout(note, head);
  };

  const author = async (): Promise<string> => {
    const key = sides.head.repository()?.key;
    return stored().author ?? (key ? call("review.author", key).catch(() => "") : "");
  };
  const tickOf = ({ id, fingerprint }: DemoChange): Tick | undefined =>
    stored().ticks.find((tick) => isSameTick(tick, { demoId: id, fingerprint }));

  return {
    ...store,
    takesNotes,
    notes: createMemo(() => placed().filter(isOwn)),
    otherNotes: createMemo(() => placed().filter((each) => !isOwn(each))),
    async freshNotes() {
      await reread();
      return placedAt(await findPlaces()).filter(isOwn);
    },
    author,
    tickOf,
    isSeen: (change) => tickOf(change) !== undefined,
    toggleSeen(change) {
      const tick = { demoId: change.id, fingerprint: change.fingerprint };
      if (change.status !== "same") void edit({ kind: "tick", tick, seen: !tickOf(change) });
    },
  };
}
