import { Show, type JSX } from "solid-js";
import { apiChanges, type ApiChange } from "../../../shared/api/api-changes";
import { useNavigation } from "../../state/navigation/navigation";
import { readApi } from "../../state/reading/add-on";
import { useReview } from "../../state/review/review";
import { createAnswer } from "../../ui/create-answer";
import { counted } from "../../ui/format";
import { StatusMark } from "../status-mark";
import { FoldedList } from "./folded-list";
import "./api-changes.css";

/** The public classes and members that were added, removed or changed. */
export function ApiChanges(): JSX.Element {
  const { changeset, sides } = useReview();
  const { goTo } = useNavigation();
  const answer = createAnswer(() => {
    const [base, head] = [sides.base.repository(), sides.head.repository()];
    // The demos come first, as one worker answers both.
    if (!base || !head || !changeset()) return undefined;
    return Promise.all([readApi(base), readApi(head)]).then((apis) => apiChanges(...apis));
  });
  const changes = (): ApiChange[] => answer.value() ?? [];
  const show = ({ className: page, member }: ApiChange): void => {
    const [repository, demo] = [sides.head.repository()?.key, sides.head.selected()?.demo];
    if (repository)
      goTo({ repository, demoId: demo?.id ?? null, page, member: member ?? undefined });
  };
  return (
    <>
      <Show when={answer.error()}>
        <p class="review-remark danger">
          The public members could not be compared. {answer.error()}
        </p>
      </Show>
      <FoldedList
        label="Public API"
        summary={`${counted(changes().length, "change")} to the public API`}
        items={changes()}
        rowClass="api-change"
        titleOf={({ className }) => className}
        actionOf={(change) => (change.after ? () => show(change) : undefined)}
      >
        {({ status, owner, before, after }) => (
          <>
            <StatusMark status={status} />
            <span>
              {owner}
              {before && <del>{before}</del>}
              {after && <code>{after}</code>}
            </span>
          </>
        )}
      </FoldedList>
    </>
  );
}
