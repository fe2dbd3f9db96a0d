import "../notes/notes.css";
import ChevronRight from "lucide-solid/icons/chevron-right";
import Copy from "lucide-solid/icons/copy";
import Plus from "lucide-solid/icons/plus";
import Trash from "lucide-solid/icons/trash";
import { createComputed, createMemo, createSignal, For, Index, on, Show, type JSX } from "solid-js";
import { shortRef } from "../../../shared/review/comparison";
import { revised } from "../../../shared/review/notes/note";
import type { PlacedNote } from "../../../shared/review/notes/notes-markdown";
import type { Draft } from "../../../shared/review/notes/review";
import { call } from "../../api";
import { runCommand, shortcutOf } from "../../state/commands";
import { attempt } from "../../state/notices";
import { useReview } from "../../state/review/review";
import { counted } from "../../ui/format";
import { IconButton } from "../../ui/icon-button";
import { NoteCard } from "../notes/note-card";
import { placedNotesMarkdown } from "./review-markdown";

/** This review's drafts and notes, and under them those of the repository's other reviews. */
export function NoteList(): JSX.Element {
  const { keptDrafts, notes, otherNotes } = useReview();
  const otherRefs = createMemo(() => [...new Set(otherNotes().map(({ note }) => note.ref))]);
  return (
    <>
      <div class="review-heading">
        <h3>Notes</h3>
        <Show when={notes().length}>{(count) => <span class="badge">{count()}</span>}</Show>
        <span class="spacer" />
        <IconButton
          icon={Plus}
          label="New note"
          keys={shortcutOf("addNote")}
          onClick={() => runCommand("addNote")}
        />
      </div>
      <Show when={notes().length + keptDrafts().length === 0}>
        <p class="review-remark">
          Press <kbd>{shortcutOf("addNote")}</kbd> to write one on the demo, on selected lines or on
          a component.
        </p>
      </Show>
      <div class="review-notes">
        <Index each={keptDrafts()}>{(draft) => <DraftCard draft={draft()} />}</Index>
        <Cards notes={notes()} />
      </div>
      <For each={otherRefs()}>
        {(name) => (
          <OtherReview name={name} notes={otherNotes().filter(({ note }) => note.ref === name)} />
        )}
      </For>
    </>
  );
}

function Cards(props: { notes: PlacedNote[] }): JSX.Element {
  return <For each={props.notes.map(({ note }) => note.id)}>{(id) => <NoteCard id={id} />}</For>;
}

function DraftCard(props: { draft: Draft }): JSX.Element {
  const { discardDraft, openDraft, showLines } = useReview();
  const resume = (): void => {
    const { draft } = props;
    showLines(draft.demoId, undefined);
    openDraft(draft);
  };
  return (
    <div class="note draft" role="group" aria-label={`Draft on ${props.draft.demoLabel}`}>
      <strong class="note-place ellipsis">{props.draft.demoLabel}</strong>
      <p class="note-text">{props.draft.text}</p>
      <div class="note-foot">
        <span class="badge">Draft</span>
        <span class="note-actions">
          <button type="button" class="link" onClick={resume}>
            Continue
          </button>
          <IconButton icon={Trash} label="Discard" onClick={() => discardDraft(props.draft)} />
        </span>
      </div>
    </div>
  );
}

function OtherReview(props: { name: string | null; notes: PlacedNote[] }): JSX.Element {
  const review = useReview();
  const [isOpen, setOpen] = createSignal(false);
  // What an import has just brought must not seem lost.
  createComputed(
    on(review.justImported, (ids) => {
      const all = props.notes.flatMap(({ note, answers }) => [note, ...answers]);
      if (all.some(({ id }) => ids.includes(id))) setOpen(true);
    }),
  );
  const moveHere = (): void => {
    const ref = review.sides.head.repository()?.refName ?? null;
    for (const note of props.notes.flatMap((each) => [each.note, ...each.answers]))
      void review.edit({ kind: "put", note: revised(note, { ref }, Date.now()) });
  };
  const copy = async (): Promise<void> =>
    call("system.copy", { text: await placedNotesMarkdown(review, props.notes) });
  return (
    <div class="other-review">
      <button
        type="button"
        class="review-row quiet"
        aria-expanded={isOpen()}
        onClick={() => setOpen(!isOpen())}
      >
        <ChevronRight aria-hidden />
        <span class="ellipsis">
          {counted(props.notes.length, "note")} on {shortRef(props.name ?? "no branch")}
        </span>
      </button>
      <Show when={isOpen()}>
        <div class="review-notes">
          <div class="row">
            <button type="button" class="button spacer" onClick={moveHere}>
              Move to this review
            </button>
            <IconButton
              icon={Copy}
              label="Copy these notes"
              onClick={() => attempt(copy(), "Copied the notes.")}
            />
          </div>
          <Cards notes={props.notes} />
        </div>
      </Show>
    </div>
  );
}
