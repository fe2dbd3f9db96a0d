import { For, Show, type JSX } from "solid-js";
import { hunksOf, linkedDraft, unpackEdit } from "../../shared/edit/patch";
import type { RepositoryKey } from "../../shared/repositories/repository";
import { call } from "../api";
import { useEdits } from "../state/edit/edits";
import { createAnswer } from "../ui/create-answer";
import { Dialog } from "../ui/dialog";
import { ChangesView } from "./changes-view";

/** Shows the edit that a link carries. Nothing of it runs or is stored before the reader's click. */
export function LinkedEdit(props: {
  repository: RepositoryKey;
  edit: string;
  onClose: () => void;
}): JSX.Element {
  const { areLoaded, isLinked, ownDrafts, tryLinked } = useEdits();
  const { repository, edit } = props;
  const files = createAnswer(async () =>
    Promise.all(
      unpackEdit(edit).map(async (file) => {
        const saved = await call("edit.read", { repository, path: file.path });
        return { ...file, draft: linkedDraft(file, saved) };
      }),
    ),
  );
  const fits = (): boolean => files.value()?.every(({ draft }) => draft) === true;
  const run = (): void => {
    tryLinked(files.value()?.flatMap(({ draft }) => draft ?? []) ?? []);
    props.onClose();
  };
  return (
    <Dialog title="This link carries an edit" wide onClose={props.onClose}>
      <Show
        when={files.error()}
        fallback={
          <p>
            Whoever made the link wrote these changes. They run only in the preview, with the
            scripts and packages that this repository is allowed, and no file is written.
            {ownDrafts().length > 0 && " Your own edit is kept, and you can go back to it."}
            {isLinked() && " They take the place of the edit from an earlier link."}
          </p>
        }
      >
        <p class="danger" role="alert">
          {files.error()}
        </p>
      </Show>
      <For each={files.value()}>
        {({ path, hunks, draft }) => (
          <ChangesView path={path} hunks={draft ? hunksOf(draft) : hunks}>
            <Show when={!draft}>
              <span class="danger">
                This was made for another version of the file, so the edit cannot run here.
              </span>
            </Show>
          </ChangesView>
        )}
      </For>
      <div class="actions">
        <button type="button" class="button" autofocus onClick={() => props.onClose()}>
          Not now
        </button>
        <button
          type="button"
          class="button primary"
          disabled={!fits() || !areLoaded()}
          onClick={run}
        >
          Run this edit
        </button>
      </div>
    </Dialog>
  );
}
