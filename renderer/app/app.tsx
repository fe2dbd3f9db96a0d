import "./app.css";
import "../status/status.css";
import { createEffect, createMemo, Show, type JSX } from "solid-js";
import { listen } from "../api";
import { listenForCommands } from "../commands/listen-for-commands";
import { Dialogs } from "../dialogs/dialogs";
import { obeyHighlights } from "../highlight/highlight";
import { ConfirmRemoval } from "../library/confirm-removal";
import { replaceLibrary } from "../library/library";
import { Sidebar } from "../library/sidebar";
import { isSidebarShown } from "../library/sidebar-state";
import { followChanges } from "../navigation/follow-changes";
import { keepPlaceSaved } from "../navigation/save-place";
import { repository, selected } from "../navigation/selection";
import { runningTask } from "../navigation/task";
import { ConfirmLink } from "../opening/confirm-link";
import { DropTarget } from "../opening/drop-target";
import { listenForOpening } from "../opening/open-actions";
import { Welcome } from "../opening/welcome";
import { settings } from "../settings/settings";
import { loadSources } from "../source/current-source";
import { Banners } from "../status/banners";
import { warn } from "../status/notices";
import { StatusBar } from "../status/status-bar";
import { Toolbar } from "../toolbar/toolbar";
import { isDesktop } from "./edition";
import { ReadingRoom } from "./reading-room";

export function App(): JSX.Element {
  listen("library", replaceLibrary);
  listen("notice", warn);
  listenForCommands();
  if (isDesktop()) listenForOpening();
  followChanges();
  keepPlaceSaved();
  obeyHighlights();
  loadSources();
  createEffect(() => (document.documentElement.dataset.theme = settings.theme));
  createEffect(
    () =>
      (document.title = [selected()?.demo.title, repository()?.name, "Demo Browser"]
        .filter(Boolean)
        .join(" · ")),
  );
  const hasStarted = createMemo((before) => before || !runningTask(), false);

  return (
    <div class="app">
      <Show when={isSidebarShown()}>
        <Sidebar />
      </Show>
      <Toolbar />
      <main class="pane">
        <Banners />
        <Show
          when={repository()}
          fallback={
            <Show when={hasStarted() && isDesktop()}>
              <Welcome />
            </Show>
          }
        >
          {(view) => <ReadingRoom repository={view()} />}
        </Show>
      </main>
      <StatusBar />
      <Dialogs />
      <ConfirmLink />
      <ConfirmRemoval />
      <Show when={isDesktop()}>
        <DropTarget />
      </Show>
    </div>
  );
}
