import "./notes.css";
import Check from "lucide-solid/icons/check";
import Pencil from "lucide-solid/icons/pencil";
import Reply from "lucide-solid/icons/reply";
import Trash from "lucide-solid/icons/trash";
import { createMemo, createSignal, Index, Show, type JSX } from "solid-js";
import { revised, type Note } from "../../../shared/review/notes/note";
import {
  describePlace,
  shortened,
  type PlacedNote,
} from "../../../shared/review/notes/notes-markdown";
import { useReview } from "../../state/review/review";
import { putSidebarAway } from "../../state/sidebar";
import { ConfirmDialog } from "../../ui/confirm-dialog";
import { counted } from "../../ui/format";
import { IconButton } from "../../ui/icon-button";
import { startAnswer, startEditing } from "../review-actions";

/** `inline` is for a card that stands under its lines, and need not lead to them. */
export function NoteCard(props: { id: string; inline?: boolean }): JSX.Element {
  const { notes, otherNotes } = useReview();
  const placed = createMemo(() =>
    [...notes(), ...otherNotes()].find(({ note }) => note.id === props.id),
  );
  return <Show when={placed()}>{(found) => <Card {...found()} inline={props.inline} />}</Show>;
}

function Card(props: PlacedNote & { inline: boolean | undefined }): JSX.Element {
  const review = useReview();
  const { edit, setVisitedNote, showLines } = review;
  const subject = (): string =>
    [props.note.component, describePlace(props)].filter(Boolean).join(" · ") || "The demo";
  const visit = (): void => {
    const { note, demo, lines } = props;
    const [side, range] = [note.anchor?.side, lines?.ranges[0]];
    setVisitedNote(note.id);
    showLines(demo.id, side && lines && range ? { side, path: lines.path, ...range } : undefined);
    putSidebarAway();
  };
  const toggleResolved = (): void =>
    void edit({
      kind: "put",
      note: revised(props.note, { resolved: !props.note.resolved }, Date.now()),
    });

  return (
    <article
      class="note"
      classList={{ resolved: props.note.resolved }}
      aria-label={`Note on ${props.demo.label}, ${subject()}`}
    >
      <div class="note-head">
        <Show
          when={!props.inline}
          fallback={<span class="note-place quiet ellipsis">{subject()}</span>}
        >
          <button type="button" class="note-place" title={subject()} onClick={visit}>
            <strong class="ellipsis">{props.demo.label}</strong>
            <span class="quiet ellipsis">{subject()}</span>
          </button>
        </Show>
      </div>
      <Show when={props.lines === null && props.note.anchor}>
        {(anchor) => <pre class="note-quote">{shortened(anchor().quote).join("\n")}</pre>}
      </Show>
      <p class="note-text">{props.note.text}</p>
      <div class="note-foot">
        <Author note={props.note} />
        <Show when={props.outdated}>
          <span class="badge outdated">Outdated</span>
        </Show>
        <Show when={props.note.resolved}>
          <span class="badge">Resolved</span>
        </Show>
        <Show when={props.note.anchor?.side === "base" && !props.inline}>
          <span class="badge">Before</span>
        </Show>
        <span class="note-actions">
          <IconButton icon={Reply} label="Answer" onClick={() => startAnswer(review, props.note)} />
          <IconButton
            icon={Check}
            label="Resolve"
            pressed={props.note.resolved}
            onClick={toggleResolved}
          />
          <EditAndDelete note={props.note} answers={props.answers.length} />
        </span>
      </div>
      <Index each={props.answers}>
        {(answer) => (
          <div class="note-answer" role="group" aria-label="Answer">
            <p class="note-text">{answer().text}</p>
            <div class="note-foot">
              <Author note={answer()} />
              <span class="note-actions">
                <EditAndDelete note={answer()} answers={0} />
              </span>
            </div>
          </div>
        )}
      </Index>
    </article>
  );
}

function Author(props: { note: Note }): JSX.Element {
  return (
    <Show when={props.note.author || (props.note.imported && "Received")}>
      {(name) => <span class="note-by quiet ellipsis">{name()}</span>}
    </Show>
  );
}

function EditAndDelete(props: { note: Note; answers: number }): JSX.Element {
  const review = useReview();
  const [isDeleting, setDeleting] = createSignal(false);
  return (
    <>
      <IconButton icon={Pencil} label="Edit" onClick={() => startEditing(review, props.note)} />
      <IconButton icon={Trash} label="Delete" onClick={() => setDeleting(true)} />
      <Show when={isDeleting()}>
        <ConfirmDialog
          title={`Delete this note${props.answers > 0 ? ` and its ${counted(props.answers, "answer")}` : ""}?`}
          action="Delete"
          onConfirm={() => void review.edit({ kind: "delete", id: props.note.id })}
          onClose={() => setDeleting(false)}
        >
          <p class="note-text">{props.note.text}</p>
        </ConfirmDialog>
      </Show>
    </>
  );
}
