import CircleAlert from "lucide-solid/icons/circle-alert";
import { createMemo, createSignal, Show, type JSX } from "solid-js";
import type { LiveState, RunFailure } from "../../shared/live/state";
import { call } from "../api";
import { attempt } from "../state/notices";
import type { ModeProps } from "../state/reading/mode-props";
import { settings } from "../state/settings";
import { createAnswer } from "../ui/create-answer";
import { AttachForm } from "./attach-form";
import { buildRequest } from "./build-request";
import { stopServer } from "./live-session";
import { LogView, ServerLog } from "./log-view";
import { RunForm } from "./run-form";

/** The two ways to a server. `other` is one that serves something else. */
export function StartPanel(props: {
  mode: ModeProps;
  failure: RunFailure | null;
  other: LiveState;
}): JSX.Element {
  const [trustChanges, setTrustChanges] = createSignal(0);
  const question = createMemo(
    () => ({
      view: props.mode.repository,
      request: buildRequest(props.mode),
      inputs: [settings.javaHome, settings.offline, trustChanges(), props.failure],
    }),
    undefined,
    {
      equals: (a, b) => a.view === b.view && sameJson([a.request, a.inputs], [b.request, b.inputs]),
    },
  );
  const answer = createAnswer(async () => {
    const { request } = question();
    return { request, offer: await call("live.offer", request) };
  });
  // An offer for another repository must never stand under this one's name.
  const current = (): ReturnType<typeof answer.value> =>
    sameJson(answer.value()?.request, question().request) ? answer.value() : undefined;
  const askAgain = (): void => void setTrustChanges((count) => count + 1);

  return (
    <div class="live-start">
      <Show when={props.failure}>{(failure) => <Failure failure={failure()} />}</Show>
      <Show when={props.other}>
        {(other) => (
          <p class="live-note">
            <span class="spacer">
              A server is in use for {label(other())}. There is one at a time, so a new one takes
              its place.
            </span>
            <button type="button" class="button" onClick={stopServer}>
              {other().subject.module === null ? "Detach" : "Stop"}
            </button>
          </p>
        )}
      </Show>
      <section class="stack">
        <h3>Run the real demo</h3>
        <Show
          when={current()}
          fallback={<p class="quiet">{answer.error() ?? "Looking for a JDK…"}</p>}
        >
          {(offered) => (
            <RunForm {...offered()} repository={props.mode.repository} onAskAgain={askAgain} />
          )}
        </Show>
        <Show when={current()?.offer.anyTrusted}>
          <p class="quiet">
            You trust {trustedThing(current()?.offer)}.{" "}
            <button
              type="button"
              class="link"
              onClick={() =>
                attempt(call("live.distrust", { id: props.mode.repository.key.id }).then(askAgain))
              }
            >
              Withdraw trust
            </button>
          </p>
        </Show>
      </section>
      <section class="stack">
        <h3>Or use a server that already runs</h3>
        <AttachForm repository={props.mode.repository.key} last={current()?.offer.url ?? ""} />
      </section>
    </div>
  );
}

function sameJson(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

function label({ subject }: NonNullable<LiveState>): string {
  const { name, module, repository } = subject;
  return [name, module, repository.ref].filter(Boolean).join(" · ");
}

function trustedThing(offer: { trusted: boolean; commit: string | null } | undefined): string {
  if (!offer?.trusted) return "another state of this repository, but not this one";
  return offer.commit ? `commit ${offer.commit.slice(0, 7)}` : "this folder";
}

function Failure(props: { failure: RunFailure }): JSX.Element {
  return (
    <section class="live-failure stack">
      <p class="row" role="alert">
        <CircleAlert class="danger" aria-hidden />
        {props.failure.message}
      </p>
      <Show when={props.failure.lines.length > 0}>
        <LogView label="The log's relevant lines" lines={props.failure.lines} />
        <details>
          <summary>Whole log</summary>
          <ServerLog />
        </details>
      </Show>
    </section>
  );
}
