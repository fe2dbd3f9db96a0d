import GitBranch from "lucide-solid/icons/git-branch";
import GitCommitHorizontal from "lucide-solid/icons/git-commit-horizontal";
import GitCompareArrows from "lucide-solid/icons/git-compare-arrows";
import GitPullRequest from "lucide-solid/icons/git-pull-request";
import Tag from "lucide-solid/icons/tag";
import { createMemo, createSignal, type JSX } from "solid-js";
import { Dynamic } from "solid-js/web";
import { shortRef, type Base } from "../../shared/review/comparison";
import { call } from "../api";
import { closeDialog } from "../state/dialogs";
import { useReview } from "../state/review/review";
import { createAnswer } from "../ui/create-answer";
import { Dialog } from "../ui/dialog";
import { PickList } from "../ui/pick-list";
import { startComparing } from "./review-actions";

const ICONS = {
  suggestion: GitCompareArrows,
  branch: GitBranch,
  tag: Tag,
  commit: GitCommitHorizontal,
  pull: GitPullRequest,
};
const MOST_SHOWN = 200;

interface Choice {
  kind: keyof typeof ICONS;
  base: Base;
  detail: string;
}

export function CompareDialog(): JSX.Element {
  const review = useReview();
  const view = review.sides.head.repository();
  const key = view?.key ?? { id: "", ref: null };
  const isClone = view?.origin?.kind === "clone";
  const [query, setQuery] = createSignal("");
  const [mergeBase, setMergeBase] = createSignal(false);
  const suggested = createAnswer(() => call("review.suggest", key));
  const known = createAnswer(() => call("repository.refs", { id: key.id, askRemote: false }));
  const fresh = createAnswer(() =>
    isClone ? call("repository.refs", { id: key.id, askRemote: true }) : undefined,
  );

  const suggestions = (): Choice[] => {
    const offered = suggested.value() ?? [];
    const last = review.stored().bases.find(({ ref }) => ref === view?.refName)?.base;
    const isOffered = offered.some(
      ({ base }) => base.ref === last?.ref && base.mergeBase === last.mergeBase,
    );
    return [...offered, ...(last && !isOffered ? [{ base: last, reason: "Last time" }] : [])].map(
      ({ base, reason }) => ({ kind: "suggestion", base, detail: reason }),
    );
  };
  const choices = createMemo((): Choice[] => {
    const typed = query().trim();
    // Enter takes the first row, which must not be another one a moment later.
    if (typed === "")
      return (suggested.value() ?? suggested.error()) ? [...suggestions(), ...named("")] : [];
    const matching = named(typed);
    const asTyped: Choice = {
      kind: "commit",
      base: { ref: typed, mergeBase: mergeBase() },
      detail: "As typed",
    };
    const exact = matching.find(({ base }) => base.ref === typed);
    if (exact) return [exact, ...matching.filter((choice) => choice !== exact)];
    return typed.startsWith("HEAD") ? [asTyped, ...matching] : [...matching, asTyped];
  });
  function named(part: string): Choice[] {
    return (fresh.value() ?? known.value() ?? [])
      .filter(({ name }) => name.toLowerCase().includes(part.toLowerCase()))
      .slice(0, MOST_SHOWN)
      .map(({ name, kind, stored }) => ({
        kind,
        base: { ref: name, mergeBase: mergeBase() },
        detail: isClone && stored ? "stored" : "",
      }));
  }
  const note = (): string => {
    if (view?.commit === null)
      return `${view.name} has no commit to compare with. Open the root folder of a git repository, or run "git init" here and commit.`;
    return known.error() ?? fresh.error() ?? (choices().length === 0 ? "Looking for a base…" : "");
  };

  return (
    <Dialog title="Compare with" onClose={closeDialog}>
      <PickList
        label="Branch, tag or commit"
        placeholder="A branch, tag or commit"
        query={query()}
        items={choices()}
        note={note()}
        onQuery={setQuery}
        onPick={({ base }) => {
          closeDialog();
          startComparing(review, base);
        }}
      >
        {({ kind, base, detail }) => (
          <>
            <Dynamic component={ICONS[kind]} aria-hidden />
            <span class="ellipsis spacer">
              {base.mergeBase && "Merge base with "}
              {shortRef(base.ref)}
            </span>
            <span class="quiet">{detail}</span>
          </>
        )}
      </PickList>
      <label class="row">
        <input type="checkbox" onChange={(event) => setMergeBase(event.currentTarget.checked)} />
        Compare with the commit where the two parted, as a pull request does
      </label>
    </Dialog>
  );
}
