import { For, Show, type JSX } from "solid-js";
import type { Draft } from "../../shared/edit/draft";
import { hunksOf, patchOf } from "../../shared/edit/patch";
import { fileName } from "../../shared/files/paths";
import { call } from "../api";
import { useEdits } from "../state/edit/edits";
import { attempt } from "../state/notices";
import { useReading } from "../state/reading/reading";
import { createAnswer } from "../ui/create-answer";
import { Dialog } from "../ui/dialog";
import { ChangesView } from "./changes-view";

/** All drafts, to revert or to copy. */
export function ChangesDialog(props: { onClose: () => void }): JSX.Element {
  const { repository } = useReading();
  const { drafts, revert } = useEdits();
  const copy = async (): Promise<void> => {
    const key = repository()?.key;
    const files = drafts().map(async (draft) => ({
      ...draft,
      lineEnds: key ? await call("edit.lineEnds", { repository: key, path: draft.path }) : null,
    }));
    await call("system.copy", { text: patchOf(await Promise.all(files)) });
  };
  return (
    <Dialog title="Changes" wide onClose={props.onClose}>
      <For each={drafts()}>
        {(draft) => {
          const saved = createAnswer(() => {
            const key = repository()?.key;
            return key && call("edit.read", { repository: key, path: draft.path });
          });
          return (
            <ChangesView path={draft.path} hunks={hunksOf(draft)}>
              <Show when={saved.value() !== undefined && saved.value() !== draft.base}>
                <span class="warning">The file has changed since this edit began.</span>
              </Show>
              <button
                type="button"
                class="button"
                aria-label={`Revert ${fileName(draft.path)}`}
                onClick={() => revert(draft.path)}
              >
                Revert
              </button>
            </ChangesView>
          );
        }}
      </For>
      <div class="actions">
        <button
          type="button"
          class="button primary"
          autofocus
          onClick={() => attempt(copy(), "Copied the patch.")}
        >
          Copy as patch
        </button>
      </div>
    </Dialog>
  );
}

/** Save has found another text on disk than the one that the edit began with. */
export function ConflictDialog(props: {
  draft: Draft;
  onDisk: string | null;
  onClose: () => void;
  onKeepDisk: () => void;
  onOverwrite: () => void;
}): JSX.Element {
  const { draft, onDisk } = props;
  return (
    <Dialog title={`${fileName(draft.path)} has changed on disk`} wide onClose={props.onClose}>
      <p>This file was not saved. Choose which of the two to keep.</p>
      <Show when={onDisk !== null} fallback={<p>The file has been deleted.</p>}>
        <ChangesView
          path="What changed on disk"
          hunks={hunksOf({ base: draft.base, text: onDisk ?? "" })}
        />
      </Show>
      <ChangesView path="What you changed" hunks={hunksOf(draft)} />
      <div class="actions">
        <button type="button" class="button" autofocus onClick={props.onClose}>
          Cancel
        </button>
        <button type="button" class="button" onClick={() => (props.onClose(), props.onKeepDisk())}>
          Discard my edit
        </button>
        <button type="button" class="button" onClick={() => (props.onClose(), props.onOverwrite())}>
          Save mine over it
        </button>
      </div>
    </Dialog>
  );
}
