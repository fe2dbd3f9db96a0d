import Camera from "lucide-solid/icons/camera";
import Ellipsis from "lucide-solid/icons/ellipsis";
import RotateCw from "lucide-solid/icons/rotate-cw";
import Square from "lucide-solid/icons/square";
import Unplug from "lucide-solid/icons/unplug";
import { createEffect, createMemo, createSignal, Show, type JSX } from "solid-js";
import type { PageState, Subject } from "../../shared/live/state";
import { call, listen } from "../api";
import { attempt } from "../state/notices";
import type { ModeProps } from "../state/reading/mode-props";
import { EmptyState } from "../ui/empty-state";
import { IconButton } from "../ui/icon-button";
import { Menu } from "../ui/menu";
import type { MenuItem } from "../ui/menu-item";
import { buildRequest } from "./build-request";
import { CaptureBar } from "./capture-bar";
import { captureAll, isCapturing, stopServer } from "./live-session";
import { ServerLog } from "./log-view";
import { PageArea } from "./page-area";
import { ServerNotices } from "./server-notices";

export function RunningPane(props: {
  mode: ModeProps;
  subject: Subject;
  url: string;
  warning: string | null;
}): JSX.Element {
  const [page, setPage] = createSignal<PageState>({ status: "loading" });
  const [showsLog, setShowsLog] = createSignal(false);
  const built = props.subject.module !== null;
  const demoId = createMemo(() => props.mode.demo.id);
  const show = (reload: boolean): void => {
    const { variables, dark } = props.mode;
    attempt(call("live.show", { demoId: demoId(), variables, dark, reload }));
  };
  const failure = (): string | false => {
    const state = page();
    return state.status === "failed" && state.message;
  };
  listen("live.page", setPage);
  listen("live.navigated", (event) => props.mode.onNavigate(event.demoId));
  createEffect(() => show(false));

  /** Without trust for what is shown now, this only leads back to the question. */
  const restart = async (): Promise<void> => {
    const request = buildRequest(props.mode);
    const { trusted, plan } = await call("live.offer", request);
    if (!trusted || typeof plan === "string") return call("live.stop", null);
    return call("live.run", { ...request, command: plan.command });
  };
  const menu = (): MenuItem[] => [
    { label: "Open in browser", run: () => attempt(call("system.openLink", { url: props.url })) },
    built && { label: "Show log", checked: showsLog(), run: () => setShowsLog(!showsLog()) },
    built && { label: "Build and run again", run: () => attempt(restart()) },
    built && {
      label: "Stop and withdraw trust",
      run: () => attempt(call("live.distrust", { id: props.subject.repository.id })),
    },
  ];

  return (
    <div class="pane">
      <div class="bar live-bar">
        <IconButton icon={RotateCw} label="Reload the page" onClick={() => show(true)} />
        <code class="quiet ellipsis spacer">{props.url}</code>
        <button type="button" class="button plain" disabled={isCapturing()} onClick={captureAll}>
          <Camera aria-hidden />
          Capture all
        </button>
        <button type="button" class="button plain" onClick={stopServer}>
          {built ? <Square aria-hidden /> : <Unplug aria-hidden />}
          {built ? "Stop" : "Detach"}
        </button>
        <Menu label="More about the server" items={menu()}>
          <Ellipsis aria-hidden />
        </Menu>
        <Show when={page().status === "loading"}>
          <div class="live-busy" role="progressbar" aria-label="Loading the demo" />
        </Show>
      </div>
      <ServerNotices {...props} onRestart={() => attempt(restart())} />
      <CaptureBar onShow={() => props.mode.onMode("snapshot")} />
      <Show when={failure()} fallback={<PageArea />}>
        {(message) => (
          <EmptyState icon={Unplug} title="This demo cannot be shown live" alert>
            <p>{message()}</p>
            <button type="button" class="button" onClick={() => show(true)}>
              Try again
            </button>
          </EmptyState>
        )}
      </Show>
      <Show when={showsLog()}>
        <div class="pane live-log-drawer">
          <ServerLog />
        </div>
      </Show>
    </div>
  );
}
