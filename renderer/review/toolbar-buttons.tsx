import "./toolbar-buttons.css";
import GitCompareArrows from "lucide-solid/icons/git-compare-arrows";
import MessageSquareText from "lucide-solid/icons/message-square-text";
import X from "lucide-solid/icons/x";
import { Show, type JSX } from "solid-js";
import { describeBase, shortRef } from "../../shared/review/comparison";
import { runCommand, shortcutOf } from "../state/commands";
import { isDesktop } from "../state/edition";
import { useReview } from "../state/review/review";
import { isSidebarShown } from "../state/sidebar";
import { counted } from "../ui/format";
import { IconButton } from "../ui/icon-button";
import { endComparing } from "./review-actions";

export function CompareButton(): JSX.Element {
  const review = useReview();
  const { comparedWith } = review;
  const label = (): string => {
    const base = comparedWith();
    return base ? `Compared with ${describeBase(base)}` : "Compare with…";
  };
  return (
    <Show when={isDesktop()}>
      <div class="compare-button" classList={{ comparing: comparedWith() !== null }}>
        <button
          type="button"
          class="button plain"
          aria-label={label()}
          aria-haspopup="dialog"
          title={`${label()} (${shortcutOf("compare")})`}
          onClick={() => runCommand("compare")}
        >
          <GitCompareArrows aria-hidden />
          <span class="ellipsis">{shortRef(comparedWith()?.ref ?? "Compare")}</span>
        </button>
        <Show when={comparedWith()}>
          <IconButton icon={X} label="Stop comparing" onClick={() => endComparing(review)} />
        </Show>
      </div>
    </Show>
  );
}

export function ReviewButton(): JSX.Element {
  const { notes, takesNotes } = useReview();
  const open = (): number => notes().filter(({ note }) => !note.resolved).length;
  return (
    <Show when={takesNotes()}>
      <button
        type="button"
        class="button plain review-button"
        aria-label={`Review: ${counted(open(), "open note")}`}
        aria-pressed={isSidebarShown("review")}
        title={`Changes and notes (${shortcutOf("toggleReview")})`}
        onClick={() => runCommand("toggleReview")}
      >
        <MessageSquareText aria-hidden />
        {open() || ""}
      </button>
    </Show>
  );
}
