import "./review-panel.css";
import CircleCheck from "lucide-solid/icons/circle-check";
import GitCompareArrows from "lucide-solid/icons/git-compare-arrows";
import LibraryBig from "lucide-solid/icons/library-big";
import TriangleAlert from "lucide-solid/icons/triangle-alert";
import { Show, type JSX } from "solid-js";
import type { ProblemChanges } from "../../../shared/review/changes/compare-problems";
import { runCommand } from "../../state/commands";
import { useReview } from "../../state/review/review";
import { fillSidebar, putSidebarAway } from "../../state/sidebar";
import { counted } from "../../ui/format";
import { IconButton } from "../../ui/icon-button";
import { SidePanel } from "../../ui/side-panel";
import { ApiChanges } from "./api-changes";
import { ChangeList } from "./change-list";
import { NoteList } from "./note-list";
import { OtherFiles } from "./other-files";
import { Sharing } from "./sharing";

/** The changeset and the notes, in the library's place. */
export function ReviewPanel(): JSX.Element {
  const { changeset, comparedWith, problemChanges } = useReview();
  return (
    <SidePanel label="Review" class="review-panel" onPutAway={putSidebarAway}>
      <div class="bar review-title">
        <h2 class="spacer">Review</h2>
        <IconButton
          icon={LibraryBig}
          label="Back to the library"
          onClick={() => fillSidebar("library")}
        />
      </div>
      <div class="review-body">
        <Show when={!comparedWith()}>
          <div class="review-remark stack">
            <p>See which demos a branch, a release or your own edit touches.</p>
            <button type="button" class="button" onClick={() => runCommand("compare")}>
              <GitCompareArrows aria-hidden /> Choose a base…
            </button>
          </div>
        </Show>
        <Show when={changeset()}>{(found) => <ChangeList changeset={found()} />}</Show>
        <Show when={problemChanges()}>{(changes) => <Problems changes={changes()} />}</Show>
        <ApiChanges />
        <OtherFiles />
        <NoteList />
      </div>
      <Sharing />
    </SidePanel>
  );
}

function Problems(props: { changes: ProblemChanges }): JSX.Element {
  const summary = (): string => {
    const { brought, mended } = props.changes;
    const fresh = brought.length > 0 ? counted(brought.length, "new problem") : "No new problems";
    return mended.length > 0 ? `${fresh}, ${mended.length} mended` : fresh;
  };
  return (
    <button
      type="button"
      class="review-row"
      aria-haspopup="dialog"
      onClick={() => runCommand("problems")}
    >
      <Show
        when={props.changes.brought.length > 0}
        fallback={<CircleCheck class="success" aria-hidden />}
      >
        <TriangleAlert class="danger" aria-hidden />
      </Show>
      {summary()}
    </button>
  );
}
