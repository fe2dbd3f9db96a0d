import ChevronRight from "lucide-solid/icons/chevron-right";
import { createMemo, createSignal, For, Show, type JSX } from "solid-js";
import { fileName } from "../../../shared/files/paths";
import {
  countOf,
  STATUSES,
  type Changeset,
  type DemoChange,
} from "../../../shared/review/changes/types";
import { useReview } from "../../state/review/review";
import { putSidebarAway } from "../../state/sidebar";
import { LookMark, standOf } from "../pictures/look-mark";
import { STATUS_NAMES, StatusMark } from "../status-mark";

const ORDER = ["different", "unpictured", "unknown", "drawing", "partly", "same"];

export function ChangeList(props: { changeset: Changeset }): JSX.Element {
  const { hasLook, isSeen, lookOf } = useReview();
  const [showsSame, setShowsSame] = createSignal(false);
  const rankOf = (change: DemoChange): number =>
    ORDER.indexOf(hasLook(change) ? standOf(lookOf(change)) : "unpictured");
  const differing = createMemo(() =>
    props.changeset
      .filter(({ status }) => status !== "same")
      .toSorted((a, b) => rankOf(a) - rankOf(b)),
  );
  const seen = (): number => differing().filter(isSeen).length;
  return (
    <>
      <ul class="change-counts" aria-label="Counts">
        <For each={STATUSES}>
          {(status) => (
            <li data-status={countOf(props.changeset, status) > 0 ? status : "none"}>
              <strong>{countOf(props.changeset, status)}</strong> {status}
            </li>
          )}
        </For>
      </ul>
      <Show when={differing().length > 0} fallback={<p class="review-remark">No demo differs.</p>}>
        <div class="review-heading">
          <h3 class="spacer">Demos</h3>
          <progress aria-label="Seen" max={differing().length} value={seen()} />
          <span class="quiet">
            {seen()} of {differing().length} seen
          </span>
        </div>
        <Rows label="Demos that differ" changes={differing()} />
      </Show>
      <Show when={countOf(props.changeset, "same")}>
        {(count) => (
          <button
            type="button"
            class="review-row quiet"
            aria-expanded={showsSame()}
            onClick={() => setShowsSame(!showsSame())}
          >
            <ChevronRight aria-hidden /> {count()} the same
          </button>
        )}
      </Show>
      <Show when={showsSame()}>
        <Rows
          label={STATUS_NAMES.same}
          changes={props.changeset.filter(({ status }) => status === "same")}
        />
      </Show>
    </>
  );
}

function Rows(props: { label: string; changes: DemoChange[] }): JSX.Element {
  const { currentChange, isSeen, showChange, tickOf, toggleSeen } = useReview();
  const show = (change: DemoChange): void => {
    showChange(change);
    putSidebarAway();
  };
  return (
    <ul aria-label={props.label}>
      <For each={props.changes}>
        {(change) => (
          <li class="change-row" classList={{ seen: isSeen(change) }}>
            <button
              type="button"
              class="review-row"
              aria-current={currentChange() === change}
              title={[
                `${change.group.title}: ${change.label}`,
                ...change.files.map(({ path }) => path),
              ].join("\n")}
              onClick={() => show(change)}
            >
              <StatusMark status={change.status} />
              <span class="change-name">
                <span class="ellipsis">{change.label}</span>
                <span class="ellipsis quiet">
                  <LookMark change={change} />
                  {reasonsOf(change)}
                </span>
              </span>
            </button>
            <Show when={change.status !== "same"}>
              <input
                type="checkbox"
                aria-label={`Seen: ${change.label}`}
                title={["Seen", tickOf(change)?.author].filter(Boolean).join(" by ")}
                checked={isSeen(change)}
                onChange={() => toggleSeen(change)}
              />
            </Show>
          </li>
        )}
      </For>
    </ul>
  );
}

function reasonsOf({ facts, files }: DemoChange): string {
  return [...facts.map(({ name }) => name), ...files.map(({ path }) => fileName(path))].join(", ");
}
