import { Show, type JSX } from "solid-js";
import { fileName } from "../../shared/files/paths";
import { closeDialog } from "../dialogs/open-dialog";
import { goTo } from "../navigation/navigation";
import { repository, selected } from "../navigation/selection";
import { HelpPreview } from "../preview/help-preview";
import { Dialog } from "../ui/dialog";
import { modePropsOf, type OpenDemo } from "./mode-props-of";

export function HelpDialog(): JSX.Element {
  const [view, current] = [repository(), selected()];
  const open: OpenDemo | undefined = view && current ? { repository: view, current } : undefined;
  return (
    <Show when={open} keyed>
      {(shown) => (
        <Dialog title={`Help: ${shown.current.demo.title}`} wide onClose={closeDialog}>
          <div class="pane help-preview">
            <Help {...shown} />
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

function Help(props: OpenDemo): JSX.Element {
  const shared = modePropsOf(props);
  return <HelpPreview {...shared} />;
}
