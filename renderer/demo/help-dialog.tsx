import { Show, type Component, type JSX } from "solid-js";
import { fileName } from "../../shared/files/paths";
import { closeDialog } from "../state/dialogs";
import { modePropsOf, type OpenDemo } from "../state/navigation/mode-props-of";
import { useNavigation } from "../state/navigation/navigation";
import type { ModeProps } from "../state/reading/mode-props";
import { useReading } from "../state/reading/reading";
import { Dialog } from "../ui/dialog";

export function HelpDialog(props: { preview: Component<ModeProps> }): JSX.Element {
  const { repository, selected } = useReading();
  const { goTo } = useNavigation();
  const [view, current] = [repository(), selected()];
  const open: OpenDemo | undefined = view && current ? { repository: view, current } : undefined;
  return (
    <Show when={open} keyed>
      {(shown) => (
        <Dialog title={`Help: ${shown.current.demo.label}`} wide onClose={closeDialog}>
          <div class="pane help-preview">
            <Help {...shown} preview={props.preview} />
          </div>
          <Show when={shown.current.demo.help?.rendererAt} keyed>
            {({ path, line }) => (
              <button
                type="button"
                class="link"
                onClick={() => {
                  closeDialog();
                  goTo({
                    repository: shown.repository.key,
                    demoId: shown.current.demo.id,
                    file: path,
                    line,
                  });
                }}
              >
                Show {fileName(path)}
              </button>
            )}
          </Show>
        </Dialog>
      )}
    </Show>
  );
}

function Help(props: OpenDemo & { preview: Component<ModeProps> }): JSX.Element {
  const shared = modePropsOf(props);
  return <props.preview {...shared} />;
}
