import ChevronLeft from "lucide-solid/icons/chevron-left";
import ChevronRight from "lucide-solid/icons/chevron-right";
import MessageSquarePlus from "lucide-solid/icons/message-square-plus";
import { createMemo, Show, type JSX } from "solid-js";
import type { DemoChange } from "../../shared/review/changes/types";
import { runCommand, shortcutOf } from "../state/commands";
import { useReview } from "../state/review/review";
import { IconButton } from "../ui/icon-button";
import { TabList } from "../ui/tab-list";
import { StatusMark } from "./status-mark";

/** The tabs of a group on both sides, with the controls that lead through a review. */
export function ChangeTabs(props: {
  current: DemoChange;
  panelId: string;
  children: JSX.Element;
}): JSX.Element {
  const { changeset, isSeen, showChange, toggleSeen } = useReview();
  const tabs = createMemo(
    () => changeset()?.filter(({ group }) => group.id === props.current.group.id) ?? [],
  );
  return (
    <div class="bar change-tabs">
      <TabList
        label="Demos"
        panelId={props.panelId}
        tabs={tabs()}
        selected={props.current}
        onSelect={showChange}
      >
        {({ label, status }) => (
          <>
            <Show when={status !== "same"}>
              <StatusMark status={status} />
            </Show>
            <span class="ellipsis" classList={{ struck: status === "removed" }}>
              {label}
            </span>
          </>
        )}
      </TabList>
      {props.children}
      <IconButton
        icon={MessageSquarePlus}
        label="Add note"
        keys={shortcutOf("addNote")}
        onClick={() => runCommand("addNote")}
      />
      <label class="seen-box" title={`Mark as seen (${shortcutOf("toggleSeen")})`}>
        <input
          type="checkbox"
          disabled={props.current.status === "same"}
          checked={isSeen(props.current)}
          onChange={() => toggleSeen(props.current)}
        />
        Seen
      </label>
      <span class="divider" />
      <IconButton
        icon={ChevronLeft}
        label="Previous change"
        keys={shortcutOf("previousChange")}
        onClick={() => runCommand("previousChange")}
      />
      <IconButton
        icon={ChevronRight}
        label="Next change"
        keys={shortcutOf("nextChange")}
        onClick={() => runCommand("nextChange")}
      />
    </div>
  );
}
