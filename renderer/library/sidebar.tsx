import "./sidebar.css";
import Plus from "lucide-solid/icons/plus";
import Search from "lucide-solid/icons/search";
import Settings from "lucide-solid/icons/settings";
import Share from "lucide-solid/icons/share";
import { Show, type JSX } from "solid-js";
import { shortcutOf } from "../state/commands";
import { showDialog } from "../state/dialogs";
import { isDesktop } from "../state/edition";
import { library } from "../state/library";
import { useReading } from "../state/reading/reading";
import { putSidebarAway } from "../state/sidebar";
import { IconButton } from "../ui/icon-button";
import { SidePanel } from "../ui/side-panel";
import { LibraryTree } from "./library-tree";

export function Sidebar(): JSX.Element {
  const { repository } = useReading();
  return (
    <SidePanel label="Library" onPutAway={putSidebarAway}>
      <button type="button" class="search-button" onClick={() => showDialog("search")}>
        <Search aria-hidden />
        <span class="spacer">Search</span>
        <kbd>{shortcutOf("search")}</kbd>
      </button>
      <Show
        when={library().length > 0}
        fallback={<p class="sidebar-empty quiet">What you open is listed here.</p>}
      >
        <LibraryTree />
      </Show>
      <Show when={isDesktop()}>
        <div class="sidebar-actions">
          <button type="button" class="button plain" onClick={() => showDialog("open")}>
            <Plus aria-hidden /> Open…
          </button>
          <span class="spacer" />
          <IconButton
            icon={Share}
            label="Export…"
            disabled={!repository()}
            onClick={() => showDialog("export")}
          />
          <IconButton icon={Settings} label="Settings" onClick={() => showDialog("settings")} />
        </div>
      </Show>
    </SidePanel>
  );
}
