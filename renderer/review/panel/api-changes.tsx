import ChevronRight from "lucide-solid/icons/chevron-right";
import { createSignal, For, Show, type JSX } from "solid-js";
import { Dynamic } from "solid-js/web";
import { apiChanges, type ApiChange } from "../../../shared/api/api-changes";
import { useNavigation } from "../../state/navigation/navigation";
import { readApi } from "../../state/reading/add-on";
import { useReview } from "../../state/review/review";
import { putSidebarAway } from "../../state/sidebar";
import { createAnswer } from "../../ui/create-answer";
import { counted } from "../../ui/format";
import { StatusMark } from "../status-mark";
import "./api-changes.css";

const FEW = 8;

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
  const [chosen, setOpen] = createSignal<boolean>();
  const isOpen = (): boolean => chosen() ?? changes().length <= FEW;
  const show = ({ className: page, member }: ApiChange): void => {
    const [repository, demo] = [sides.head.repository()?.key, sides.head.selected()?.demo];
    if (repository)
      goTo({ repository, demoId: demo?.id ?? null, page, member: member ?? undefined });
    putSidebarAway();
  };
  return (
    <>
      <Show when={answer.error()}>
        <p class="review-remark danger">
          The public members could not be compared. {answer.error()}
        </p>
      </Show>
      <Show when={changes().length > 0}>
        <button
          type="button"
          class="review-row quiet"
          aria-expanded={isOpen()}
          onClick={() => setOpen(!isOpen())}
        >
          <ChevronRight aria-hidden /> {counted(changes().length, "change")} to the public API
        </button>
        <Show when={isOpen()}>
          <ul aria-label="Public API">
            <For each={changes()}>
              {(change) => (
                <li>
                  <Dynamic
                    component={change.after ? "button" : "div"}
                    class="review-row api-change"
                    title={change.className}
                    onClick={() => change.after && show(change)}
                  >
                    <StatusMark status={change.status} />
                    <span>
                      {change.owner}
                      {change.before && <del>{change.before}</del>}
                      {change.after && <code>{change.after}</code>}
                    </span>
                  </Dynamic>
                </li>
              )}
            </For>
          </ul>
        </Show>
      </Show>
    </>
  );
}
