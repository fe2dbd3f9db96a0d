import "./notes.css";
import Check from "lucide-solid/icons/check";
import Pencil from "lucide-solid/icons/pencil";
import Trash from "lucide-solid/icons/trash";
import { createMemo, createSignal, Show, type JSX } from "solid-js";
import { shortRef } from "../../../shared/review/comparison";
import { revised } from "../../../shared/review/notes/note";
import {
  describePlace,
  shortened,
  type PlacedNote,
} from "../../../shared/review/notes/notes-markdown";
import { useReview } from "../../state/review/review";
import { putSidebarAway } from "../../state/sidebar";
import { ConfirmDialog } from "../../ui/confirm-dialog";
import { IconButton } from "../../ui/icon-button";

/** `inline` is for a card that stands under its lines, and need not lead to them. */
export function NoteCard(props: { id: string; inline?: boolean }): JSX.Element {
  const { notes } = useReview();
  const placed = createMemo(() => notes().find(({ note }) => note.id === props.id));
  return <Show when={placed()}>{(found) => <Card {...found()} inline={props.inline} />}</Show>;
}

function Card(props: PlacedNote & { inline: boolean | undefined }): JSX.Element {
  const { edit, setDraft, setVisitedNote, showLines, sides } = useReview();
  const [isDeleting, setDeleting] = createSignal(false);
  const subject = (): string =>
    [props.note.component, describePlace(props)].filter(Boolean).join(" · ") || "The demo";
  const otherRef = (): string | null =>
    props.note.ref === sides.head.repository()?.refName ? null : props.note.ref;
  const visit = (): void => {
    const { note, lines } = props;
    const [side, range] = [note.anchor?.side, lines?.ranges[0]];
    setVisitedNote(note.id);
    showLines(
      note.demoId,
      side && lines && range ? { side, path: lines.path, ...range } : undefined,
    );
    putSidebarAway();
  };
  const toggleResolved = (): void =>
    edit({
      kind: "put",
      note: revised(props.note, { resolved: !props.note.resolved }, Date.now()),
    });

  return (
    <article
      class="note"
      classList={{ resolved: props.note.resolved }}
      aria-label={`Note on ${props.note.demoLabel}, ${subject()}`}
    >
      <div class="note-head">
        <Show
          when={!props.inline}
          fallback={<span class="note-place quiet ellipsis">{subject()}</span>}
        >
          <button type="button" class="note-place" title={subject()} onClick={visit}>
            <strong class="ellipsis">{props.note.demoLabel}</strong>
            <span class="quiet ellipsis">{subject()}</span>
          </button>
        </Show>
      </div>
      <Show when={props.lines === null && props.note.anchor}>
        {(anchor) => <pre class="note-quote">{shortened(anchor().quote).join("\n")}</pre>}
      </Show>
      <p class="note-text">{props.note.text}</p>
      <div class="note-foot">
        <Show when={props.outdated}>
          <span class="badge outdated">Outdated</span>
        </Show>
        <Show when={props.note.resolved}>
          <span class="badge">Resolved</span>
        </Show>
        <Show when={props.note.anchor?.side === "base" && !props.inline}>
          <span class="badge">Before</span>
        </Show>
        <Show when={props.note.imported}>
          <span class="badge">Received</span>
        </Show>
        <Show when={otherRef()}>
          {(ref) => <span class="badge ellipsis">on {shortRef(ref())}</span>}
        </Show>
        <span class="note-actions">
          <IconButton
            icon={Check}
            label="Resolve"
            pressed={props.note.resolved}
            onClick={toggleResolved}
          />
          <IconButton
            icon={Pencil}
            label="Edit"
            onClick={() => setDraft({ text: props.note.text, editing: props.note })}
          />
          <IconButton icon={Trash} label="Delete" onClick={() => setDeleting(true)} />
        </span>
      </div>
      <Show when={isDeleting()}>
        <ConfirmDialog
          title="Delete this note?"
          action="Delete"
          onConfirm={() => edit({ kind: "delete", id: props.note.id })}
          onClose={() => setDeleting(false)}
        >
          <p class="note-text">{props.note.text}</p>
        </ConfirmDialog>
      </Show>
    </article>
  );
}
