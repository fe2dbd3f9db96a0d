import ChevronRight from "lucide-solid/icons/chevron-right";
import { createSignal, For, Show, type JSX } from "solid-js";
import { Dynamic } from "solid-js/web";
import { fileName } from "../../../shared/files/paths";
import { isDesktop } from "../../state/edition";
import { revealSource } from "../../state/layout";
import { useReview } from "../../state/review/review";
import { putSidebarAway } from "../../state/sidebar";
import { counted } from "../../ui/format";
import { StatusMark } from "../status-mark";

const FEW = 5;

/** The changed files that belong to no demo. An export has their names, and not their text. */
export function OtherFiles(): JSX.Element {
  const { leading, otherFiles } = useReview();
  const [chosen, setOpen] = createSignal<boolean>();
  const isOpen = (): boolean => chosen() ?? otherFiles().length <= FEW;
  const show = (path: string): void => {
    revealSource();
    leading().showFile(path);
    putSidebarAway();
  };
  return (
    <Show when={otherFiles().length > 0}>
      <button
        type="button"
        class="review-row quiet"
        aria-expanded={isOpen()}
        onClick={() => setOpen(!isOpen())}
      >
        <ChevronRight aria-hidden /> {counted(otherFiles().length, "changed file")} in no demo
      </button>
      <Show when={isOpen()}>
        <ul aria-label="Other files">
          <For each={otherFiles()}>
            {({ path, status }) => (
              <li>
                <Dynamic
                  component={isDesktop() ? "button" : "div"}
                  class="review-row"
                  title={path}
                  onClick={() => isDesktop() && show(path)}
                >
                  <StatusMark status={status} />
                  <span class="ellipsis">
                    {fileName(path)} <span class="quiet">{path.replace(/\/?[^/]*$/, "")}</span>
                  </span>
                </Dynamic>
              </li>
            )}
          </For>
        </ul>
      </Show>
    </Show>
  );
}
