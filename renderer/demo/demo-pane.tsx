import "./demo.css";
import CodeXml from "lucide-solid/icons/code-xml";
import ImageOff from "lucide-solid/icons/image-off";
import { ErrorBoundary, Show, type Component, type JSX } from "solid-js";
import { Dynamic } from "solid-js/web";
import type { Location } from "../../shared/errors/problem";
import { toFailure } from "../../shared/errors/user-error";
import { call } from "../api";
import { isDesktop } from "../state/edition";
import { isSourceHidden, toggleSource } from "../state/layout";
import { modePropsOf, type OpenDemo } from "../state/navigation/mode-props-of";
import type { Mode, ModeProps } from "../state/reading/mode-props";
import { useReading } from "../state/reading/reading";
import { hasPaintedCode } from "../state/start-up";
import { createAnswer } from "../ui/create-answer";
import { EmptyState } from "../ui/empty-state";
import { IconButton } from "../ui/icon-button";
import { Segments } from "../ui/segments";
import { FragmentList } from "./fragment-list";

export type ModePanes = Record<Mode, Component<ModeProps & { pointedLine: Location | null }>>;

const LABELS: Record<Mode, string> = { preview: "Preview", live: "Live", snapshot: "Snapshot" };

export function DemoPane(
  props: OpenDemo & {
    panes: ModePanes;
    /** Stands in the bar of a demo that has no source to show. */
    sourceless: JSX.Element;
  },
): JSX.Element {
  const { sourceTabs, pointedLine, chosenMode, setMode } = useReading();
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
        <Segments
          label="Mode"
          choices={modes()}
          labels={LABELS}
          chosen={mode()}
          onChoose={setMode}
        />
        <h2 class="demo-title ellipsis">{shared.demo.label}</h2>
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
        <Show when={sourceTabs().length > 0} fallback={props.sourceless}>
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
          <Show when={mode() !== "preview" || hasPaintedCode()}>
            <Dynamic component={props.panes[mode()]} {...shared} pointedLine={pointedLine()} />
          </Show>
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
