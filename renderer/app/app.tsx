import "./app.css";
import "../status/status.css";
import { createEffect, createMemo, Show, type JSX } from "solid-js";
import { ConfirmRemoval } from "../library/confirm-removal";
import { EncodingDialog } from "../library/encoding-dialog";
import { Sidebar } from "../library/sidebar";
import { ConfirmLink } from "../opening/confirm-link";
import { DropTarget } from "../opening/drop-target";
import { Welcome } from "../opening/welcome";
import { Manual } from "../overview/manual";
import { PageSwitch } from "../overview/page-switch";
import { ProblemsButton } from "../problems/problems-button";
import { NoteDialog } from "../review/notes/note-dialog";
import { CompareButton, ReviewButton } from "../review/toolbar-buttons";
import { isDesktop } from "../state/edition";
import { useReading } from "../state/reading/reading";
import { useReview } from "../state/review/review";
import { settings } from "../state/settings";
import { fillSidebar, isSidebarShown } from "../state/sidebar";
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
const Pages = later(async () => (await import("../overview/pages")).Pages);
const ReviewRoom = later(async () => (await import("./review-room")).ReviewRoom);
const ReviewPanel = later(async () => (await import("../review/panel/review-panel")).ReviewPanel);

export function App(): JSX.Element {
  const { arrival, repository, selected, setMode } = useReading();
  const { comparedWith, draft } = useReview();
  createEffect(() => !repository() && fillSidebar("library"));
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
      <Show when={isSidebarShown("review")}>
        <ReviewPanel />
      </Show>
      <Toolbar
        besideRef={<CompareButton />}
        tools={
          <>
            <PageSwitch />
            <ReviewButton />
            <ProblemsButton />
          </>
        }
      />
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
          {(view) => (
            <Show when={!arrival()?.page} fallback={<Pages repository={view()} />}>
              <Show when={comparedWith()} fallback={<ReadingRoom repository={view()} />}>
                <ReviewRoom />
              </Show>
            </Show>
          )}
        </Show>
      </main>
      <StatusBar>
        <Show when={isDesktop() && hasPaintedCode() && repository()}>
          {(view) => <LiveStatus repository={view()} onShow={() => setMode("live")} />}
        </Show>
      </StatusBar>
      <Dialogs />
      <Show when={draft()}>
        <NoteDialog />
      </Show>
      <Manual />
      <ConfirmLink />
      <ConfirmRemoval />
      <EncodingDialog />
      <Show when={isDesktop()}>
        <DropTarget />
      </Show>
    </div>
  );
}
