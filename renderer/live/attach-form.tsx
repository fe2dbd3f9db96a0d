import { createSignal, Show, type JSX } from "solid-js";
import type { RepositoryKey } from "../../shared/repositories/repository";
import { toFailure } from "../../shared/errors/user-error";
import { call } from "../api";

export function AttachForm(props: { repository: RepositoryKey; last: string }): JSX.Element {
  const [typed, setTyped] = createSignal<string | null>(null);
  const [error, setError] = createSignal("");
  const url = (): string => typed() ?? props.last;
  const submit = (event: Event): void => {
    event.preventDefault();
    call("live.attach", { repository: props.repository, url: url() }).catch((failure: unknown) =>
      setError(toFailure(failure).message),
    );
  };
  return (
    <form class="stack" onSubmit={submit}>
      <p class="quiet">Your IDE's, or a published demo. Nothing is built.</p>
      <div class="row">
        <input
          class="field spacer"
          aria-label="Server address"
          placeholder="http://localhost:8080"
          spellcheck={false}
          value={url()}
          onInput={(event) => {
            setTyped(event.currentTarget.value);
            setError("");
          }}
        />
        <button type="submit" class="button" disabled={url().trim() === ""}>
          Attach
        </button>
      </div>
      <Show when={error()}>
        <p class="danger" role="alert">
          {error()}
        </p>
      </Show>
    </form>
  );
}
