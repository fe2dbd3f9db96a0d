import { createSignal, Show, type JSX } from "solid-js";
import type { RepositoryKey } from "../../shared/repositories/repository";
import { call } from "../api";
import { attempt } from "../state/notices";
import { createAnswer } from "../ui/create-answer";
import { Dialog } from "../ui/dialog";

/** A demo that needs no script and no library has no other button for the consent that Javadoc needs. */
export function JavadocOffer(props: { repository: RepositoryKey; demoId: string }): JSX.Element {
  const [isAsking, setAsking] = createSignal(false);
  const offer = createAnswer(() =>
    isAsking()
      ? call("scripts.offer", { repository: props.repository, demoId: props.demoId })
      : undefined,
  );
  const allow = (): void => {
    attempt(call("scripts.consent", { id: props.repository.id, given: true }));
    setAsking(false);
  };
  return (
    <p class="edit-note">
      The Javadoc of Vaadin and other libraries is in their sources.{" "}
      <button type="button" class="link" onClick={() => setAsking(true)}>
        Get libraries…
      </button>
      <Show when={isAsking()}>
        <Dialog title="Get libraries" onClose={() => setAsking(false)}>
          <p>
            This downloads the sources of a Maven library when the editor shows its Javadoc, or when
            a demo needs it. It also lets the add-on and its libraries run scripts in a sandbox, and
            download npm packages. Your answer is kept for this repository.
          </p>
          <Show when={offer.value()?.warning}>
            {(warning) => <p class="warning">{warning()}</p>}
          </Show>
          <div class="actions">
            <button type="button" class="button" autofocus onClick={() => setAsking(false)}>
              Not now
            </button>
            <button
              type="button"
              class="button primary"
              disabled={!offer.value() && !offer.error()}
              onClick={allow}
            >
              Allow
            </button>
          </div>
        </Dialog>
      </Show>
    </p>
  );
}
