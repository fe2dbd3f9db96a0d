import FolderOpen from "lucide-solid/icons/folder-open";
import Sparkles from "lucide-solid/icons/sparkles";
import type { JSX } from "solid-js";
import { closeDialog } from "../state/dialogs";
import { useNavigation } from "../state/navigation/navigation";
import { Dialog } from "../ui/dialog";
import { AddressForm } from "./address-form";
import { chooseFolder, openExample } from "./open-actions";

export function OpenDialog(): JSX.Element {
  const { open } = useNavigation();
  const closeAnd = (action: typeof chooseFolder) => (): void => {
    closeDialog();
    action(open);
  };
  return (
    <Dialog title="Open a repository" onClose={closeDialog}>
      <AddressForm />
      <p class="quiet">
        A link to a branch, tag, commit, pull request or file works too. What you open once is kept
        for reading offline.
      </p>
      <div class="row">
        <button type="button" class="button" onClick={closeAnd(chooseFolder)}>
          <FolderOpen aria-hidden /> Open a folder…
        </button>
        <button type="button" class="button" onClick={closeAnd(openExample)}>
          <Sparkles aria-hidden /> Try the example
        </button>
      </div>
    </Dialog>
  );
}
