import { createSignal, For, Show, type JSX } from "solid-js";
import type { RepositoryKey } from "../../shared/repositories/repository";
import { call } from "../api";
import { closeDialog } from "../state/dialogs";
import { library } from "../state/library";
import { mention } from "../state/notices";
import { useReading } from "../state/reading/reading";
import { runTask } from "../state/task";
import { createAnswer } from "../ui/create-answer";
import { Dialog } from "../ui/dialog";
import { Contents } from "../ui/export-contents";

export function ExportDialog(): JSX.Element {
  const { repository } = useReading();
  const [chosen, setChosen] = createSignal([repository()?.key.id]);
  const keys = (): RepositoryKey[] =>
    library().flatMap(({ id, ref }) => (chosen().includes(id) ? [{ id, ref }] : []));
  const contents = createAnswer(() =>
    chosen().length > 0 ? call("export.contents", { repositories: keys() }) : undefined,
  );
  const write = (): void => {
    const repositories = keys();
    closeDialog();
    runTask({
      label: "Exporting",
      work: () => call("library.export", { repositories }),
      done: (file) => file !== null && mention(`Exported to ${file}`),
    });
  };
  return (
    <Dialog title="Export to one HTML file" onClose={closeDialog}>
      <p class="quiet">
        It opens in any browser, with no network. It holds the demos' files whole, also the lines
        that the cleaned source hides. Scripts that you have allowed come with their public npm
        packages.
      </p>
      <div class="stack" role="group" aria-label="Repositories">
        <For each={library().filter(({ missing }) => !missing)}>
          {({ id, name, ref }) => (
            <label class="row">
              <input
                type="checkbox"
                checked={chosen().includes(id)}
                onChange={({ currentTarget }) =>
                  setChosen(
                    currentTarget.checked
                      ? [...chosen(), id]
                      : chosen().filter((other) => other !== id),
                  )
                }
              />
              {name} <span class="quiet">{ref}</span>
            </label>
          )}
        </For>
      </div>
      <Show when={chosen().length > 0}>
        <Contents answer={contents} />
      </Show>
      <div class="actions">
        <button
          type="button"
          class="button primary"
          autofocus
          disabled={chosen().length === 0}
          onClick={write}
        >
          Export…
        </button>
      </div>
    </Dialog>
  );
}
