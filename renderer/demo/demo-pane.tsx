import "./demo.css";
import CodeXml from "lucide-solid/icons/code-xml";
import ImageOff from "lucide-solid/icons/image-off";
import { ErrorBoundary, For, lazy, Match, Show, Switch, type JSX } from "solid-js";
import type { Location } from "../../shared/errors/problem";
import { toFailure } from "../../shared/errors/user-error";
import { call } from "../api";
import { isDesktop } from "../app/edition";
import { sourceTabs } from "../navigation/selection";
import { hasPaintedCode } from "../source/current-source";
import { RelatedMenu } from "../source/related-menu";
import { isSourceHidden, toggleSource } from "../split/layout";
import { createAnswer } from "../ui/create-answer";
import { EmptyState } from "../ui/empty-state";
import { IconButton } from "../ui/icon-button";
import { FragmentList } from "./fragment-list";
import { chosenMode, setMode } from "./mode";
import type { Mode } from "./mode-props";
import { modePropsOf, type OpenDemo } from "./mode-props-of";

const PreviewPane = lazy(async () => ({
  default: (await import("../preview/preview-pane")).PreviewPane,
}));
const LivePane = lazy(async () => ({ default: (await import("../live/live-pane")).LivePane }));
const SnapshotPane = lazy(async () => ({
  default: (await import("../snapshot/snapshot-pane")).SnapshotPane,
}));

const LABELS: Record<Mode, string> = { preview: "Preview", live: "Live", snapshot: "Snapshot" };

export function DemoPane(props: OpenDemo & { pointedLine: Location | null }): JSX.Element {
  const shared = modePropsOf(props);
  const exportedSnapshot = createAnswer(() =>
    isDesktop()
      ? undefined
      : call("snapshot.read", { repository: props.repository.key, demoId: shared.demo.id }),
  );
  const modes = (): Mode[] => {
    if (isDesktop()) return ["preview", "live", "snapshot"];
    return exportedSnapshot.value() ? ["preview", "snapshot"] : ["preview"];
  };
  const mode = (): Mode => (modes().includes(chosenMode()) ? chosenMode() : "preview");

  return (
    <section class="pane demo-pane" aria-label="Demo">
      <div class="bar">
        <div class="segments" role="group" aria-label="Mode">
          <For each={modes()}>
            {(each) => (
              <button type="button" aria-pressed={mode() === each} onClick={() => setMode(each)}>
                {LABELS[each]}
              </button>
            )}
          </For>
        </div>
        <h2 class="demo-title ellipsis">{shared.demo.title}</h2>
        <Show when={shared.demo.route !== null} fallback={<span class="spacer" />}>
          <code
            class="demo-route quiet ellipsis"
            title={[shared.demo.route, ...shared.demo.aliases]
              .map((route) => `/${route}`)
              .join("\n")}
          >
            /{shared.demo.route}
          </code>
        </Show>
        <Show when={sourceTabs().length > 0} fallback={<RelatedMenu />}>
          <IconButton
            icon={CodeXml}
            label="Show source"
            pressed={!isSourceHidden()}
            onClick={toggleSource}
          />
        </Show>
      </div>
      <div class="pane">
        <ErrorBoundary
          fallback={(error: unknown, retry) => (
            <Broken message={toFailure(error).message} onRetry={retry} />
          )}
        >
          <Switch>
            <Match when={mode() === "live"}>
              <LivePane {...shared} />
            </Match>
            <Match when={mode() === "snapshot"}>
              <SnapshotPane {...shared} />
            </Match>
            <Match when={hasPaintedCode()}>
              <PreviewPane {...shared} pointedLine={props.pointedLine} />
            </Match>
          </Switch>
        </ErrorBoundary>
      </div>
      <FragmentList />
    </section>
  );
}

function Broken(props: { message: string; onRetry: () => void }): JSX.Element {
  return (
    <EmptyState icon={ImageOff} title="This demo cannot be drawn" alert>
      <p>{props.message}</p>
      <button type="button" class="button" onClick={() => props.onRetry()}>
        Try again
      </button>
    </EmptyState>
  );
}
