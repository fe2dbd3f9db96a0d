import ArrowLeft from "lucide-solid/icons/arrow-left";
import ArrowRight from "lucide-solid/icons/arrow-right";
import GitBranch from "lucide-solid/icons/git-branch";
import Info from "lucide-solid/icons/info";
import PanelLeft from "lucide-solid/icons/panel-left";
import { Show, type JSX } from "solid-js";
import { refLabel } from "../../shared/contract/ref-label";
import { showDialog } from "../state/dialogs";
import { isDesktop } from "../state/edition";
import { useNavigation } from "../state/navigation/navigation";
import { useReading } from "../state/reading/reading";
import { isSidebarShown, toggleSidebar } from "../state/sidebar";
import { IconButton } from "../ui/icon-button";
import { ThemePicker } from "./theme-picker";
import { VersionPicker } from "./version-picker";

export function Toolbar(props: {
  /** Features' controls beside the ref, and among the repository's tools. */
  besideRef?: JSX.Element;
  tools: JSX.Element;
}): JSX.Element {
  const { repository } = useReading();
  const { canStep, step } = useNavigation();
  return (
    <header class="bar toolbar">
      <IconButton
        icon={PanelLeft}
        label={isSidebarShown() ? "Hide library" : "Show library"}
        onClick={() => toggleSidebar()}
      />
      <IconButton icon={ArrowLeft} label="Back" disabled={!canStep(-1)} onClick={() => step(-1)} />
      <IconButton
        icon={ArrowRight}
        label="Forward"
        disabled={!canStep(1)}
        onClick={() => step(1)}
      />
      <Show when={repository()} fallback={<span class="spacer" />}>
        {(view) => (
          <>
            <h1 class="ellipsis">{view().name}</h1>
            <Show when={isDesktop() && view().commit !== null}>
              <button
                type="button"
                class="button plain ref-picker"
                aria-label={`Branch or tag: ${refLabel(view())}`}
                aria-haspopup="dialog"
                onClick={() => showDialog("refs")}
              >
                <GitBranch aria-hidden />
                <span class="ellipsis">{refLabel(view())}</span>
              </button>
            </Show>
            {props.besideRef}
            <span class="spacer" />
            <VersionPicker />
            {props.tools}
            <IconButton
              icon={Info}
              label="About this repository"
              onClick={() => showDialog("about")}
            />
          </>
        )}
      </Show>
      <ThemePicker />
    </header>
  );
}
