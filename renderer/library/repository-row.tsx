import Ellipsis from "lucide-solid/icons/ellipsis";
import Pin from "lucide-solid/icons/pin";
import { Show, type JSX } from "solid-js";
import type { LibraryEntry } from "../../shared/contract/views";
import { call } from "../api";
import { isDesktop } from "../state/edition";
import { describeOrigin } from "../state/library";
import { refresh } from "../state/navigation/follow-changes";
import { useNavigation } from "../state/navigation/navigation";
import { attempt } from "../state/notices";
import { now } from "../ui/clock";
import { counted, formatAge, formatBytes } from "../ui/format";
import { Menu } from "../ui/menu";
import type { MenuItem } from "../ui/menu-item";
import { askToRemove } from "./confirm-removal";
import { askForEncoding } from "./encoding-dialog";

export function RepositoryRow(props: { entry: LibraryEntry; isTabStop: boolean }): JSX.Element {
  const { relocate } = useNavigation();
  return (
    <>
      <span class="repository-text" title={describeOrigin(props.entry)}>
        <span class="repository-name">
          <span class="ellipsis">{props.entry.name}</span>
          <Show when={props.entry.pinned}>
            <Pin role="img" aria-label="Pinned" />
          </Show>
        </span>
        <span class="repository-facts ellipsis" classList={{ danger: props.entry.missing }}>
          {describe(props.entry)}
        </span>
      </span>
      <Show when={isDesktop()}>
        <Menu
          label={`Actions for ${props.entry.name}`}
          tabIndex={props.isTabStop ? 0 : -1}
          items={actions(props.entry, relocate)}
        >
          <Ellipsis aria-hidden />
        </Menu>
      </Show>
    </>
  );
}

function describe({ missing, groups, origin, bytes, fetchedAt, openedAt }: LibraryEntry): string {
  if (missing) return "Folder not found";
  const count = (kind: string): number =>
    groups.reduce((sum, group) => sum + (group.kind === kind ? group.demos.length : 0), 0);
  const size =
    count("tabbed") > 0 || count("routes") === 0
      ? counted(count("tabbed"), "demo")
      : counted(count("routes"), "view");
  if (!origin) return size;
  const stored = origin.kind === "folder" ? "folder" : bytes !== null && formatBytes(bytes);
  return [size, stored, formatAge(fetchedAt ?? openedAt, now())].filter(Boolean).join(" · ");
}

function actions(entry: LibraryEntry, relocate: (id: string) => void): MenuItem[] {
  const { id, ref, pinned, missing } = entry;
  return [
    missing
      ? { label: "Locate…", run: () => relocate(id) }
      : { label: "Refresh", run: () => refresh({ id, ref }) },
    {
      label: pinned ? "Unpin" : "Pin",
      run: () => attempt(call("library.pin", { id, pinned: !pinned })),
    },
    !missing && { label: "Encoding…", run: () => askForEncoding(entry) },
    "separator",
    { label: "Remove from library…", run: () => askToRemove(entry) },
  ];
}
