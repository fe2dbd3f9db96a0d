import "./app.css";
import "../status/status.css";
import { createEffect, createMemo, Show, type JSX } from "solid-js";
import { ConfirmRemoval } from "../library/confirm-removal";
import { Sidebar } from "../library/sidebar";
import { ConfirmLink } from "../opening/confirm-link";
import { DropTarget } from "../opening/drop-target";
import { Welcome } from "../opening/welcome";
import { ProblemsButton } from "../problems/problems-button";
import { isDesktop } from "../state/edition";
import { useReading } from "../state/reading/reading";
import { settings } from "../state/settings";
import { isSidebarShown } from "../state/sidebar";
import { hasPaintedCode } from "../state/start-up";
import { runningTask } from "../state/task";
import { Banners } from "../status/banners";
import { StatusBar } from "../status/status-bar";
import { Toolbar } from "../toolbar/toolbar";
import { afterPaintIfCurrent } from "../ui/after-paint";
import { later } from "../ui/later";
import { Dialogs } from "./dialogs";
import { ReadingRoom } from "./reading-room";

const LiveStatus = later(async () => (await import("../live/live-status")).LiveStatus);

export function App(): JSX.Element {
  const { repository, selected, setMode } = useReading();
  createEffect(() => (document.documentElement.dataset.theme = settings.theme));
  createEffect(() => {
    const parts = [selected()?.demo.label, repository()?.name, "Demo Browser"];
    afterPaintIfCurrent(() => (document.title = parts.filter(Boolean).join(" · ")));
  });
  const hasStarted = createMemo((before) => before || !runningTask(), false);

  return (
    <div class="app">
      <Show when={isSidebarShown()}>
        <Sidebar />
      </Show>
      <Toolbar tools={<ProblemsButton />} />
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
      <StatusBar>
        <Show when={isDesktop() && hasPaintedCode() && repository()}>
          {(view) => <LiveStatus repository={view()} onShow={() => setMode("live")} />}
        </Show>
      </StatusBar>
      <Dialogs />
      <ConfirmLink />
      <ConfirmRemoval />
      <Show when={isDesktop()}>
        <DropTarget />
      </Show>
    </div>
  );
}
