import "./app.css";
import "../status/status.css";
import { createEffect, createMemo, on, Show, type JSX } from "solid-js";
import { Dialogs } from "../dialogs/dialogs";
import { ConfirmRemoval } from "../library/confirm-removal";
import { Sidebar } from "../library/sidebar";
import { isSidebarShown } from "../library/sidebar-state";
import { repository, selected } from "../navigation/selection";
import { runningTask } from "../navigation/task";
import { ConfirmLink } from "../opening/confirm-link";
import { DropTarget } from "../opening/drop-target";
import { Welcome } from "../opening/welcome";
import { settings } from "../settings/settings";
import { Banners } from "../status/banners";
import { StatusBar } from "../status/status-bar";
import { Toolbar } from "../toolbar/toolbar";
import { afterPaintIfCurrent } from "../ui/after-paint";
import { collectGarbageWhenIdle } from "../ui/collect-garbage";
import { isDesktop } from "./edition";
import { ReadingRoom } from "./reading-room";

export function App(): JSX.Element {
  createEffect(() => (document.documentElement.dataset.theme = settings.theme));
  createEffect(() => {
    const parts = [selected()?.demo.title, repository()?.name, "Demo Browser"];
    afterPaintIfCurrent(() => (document.title = parts.filter(Boolean).join(" · ")));
  });
  createEffect(on(selected, collectGarbageWhenIdle));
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
