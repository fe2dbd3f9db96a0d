import Play from "lucide-solid/icons/play";
import { createEffect, createMemo, createSignal, For, on, Show, type JSX } from "solid-js";
import type { InputOf } from "../../shared/contract/contract";
import type { RepositoryView } from "../../shared/contract/views";
import { toFailure } from "../../shared/errors/user-error";
import { PORT_PLACEHOLDER, type LiveOffer, type RunOffer } from "../../shared/live/state";
import { call } from "../api";
import { showDialog } from "../state/dialogs";
import { attempt } from "../state/notices";
import { ConsentDialog, type Consent } from "./consent-dialog";
import { JdkPicker } from "./jdk-picker";

interface RunFormProps {
  repository: RepositoryView;
  request: InputOf<"live.offer">;
  offer: LiveOffer;
  onAskAgain: () => void;
}

export function RunForm(props: RunFormProps): JSX.Element {
  const plan = (): RunOffer | null =>
    typeof props.offer.plan === "string" ? null : props.offer.plan;
  return (
    <Show when={plan()} fallback={<NoRun {...props} />}>
      {(offered) => <CommandForm {...props} plan={offered()} />}
    </Show>
  );
}

function NoRun(props: RunFormProps): JSX.Element {
  return (
    <>
      <p role="alert">{props.offer.plan as string}</p>
      <div class="row">
        <button type="button" class="button" onClick={() => props.onAskAgain()}>
          Look again
        </button>
        <button type="button" class="button" onClick={() => showDialog("settings")}>
          Settings…
        </button>
      </div>
    </>
  );
}

function CommandForm(props: RunFormProps & { plan: RunOffer }): JSX.Element {
  const offered = createMemo(() => props.plan.command);
  const [command, setCommand] = createSignal(offered());
  const [error, setError] = createSignal("");
  const [consent, setConsent] = createSignal<Consent | null>(null);
  createEffect(on(offered, (text) => setCommand(text)));

  const run = async (what: Consent, agreed: boolean): Promise<void> => {
    setConsent(null);
    setError("");
    try {
      const { request, commit } = what;
      if (agreed) await call("live.trust", { repository: request.repository, commit });
      await call("live.run", { ...request, command: what.command });
    } catch (failure) {
      setError(toFailure(failure).message);
      props.onAskAgain();
    }
  };
  /** An edit may switch to another Vaadin, and the question must name the JDK that will run. */
  const ask = async (what: Consent): Promise<void> => {
    const { plan } = await call("live.offer", { ...what.request, command: what.command });
    if (typeof plan === "string") setError(plan);
    else setConsent({ ...what, jdk: plan.jdk });
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    const { repository, request, offer, plan } = props;
    const what = { ...plan, command: command(), commit: offer.commit, request, repository };
    attempt(offer.trusted ? run(what, false) : ask(what));
  };
  const chooseJdk = (home: string): void =>
    attempt(call("live.chooseJdk", { id: props.repository.key.id, home }).then(props.onAskAgain));

  return (
    <>
      <form class="stack" onSubmit={submit}>
        <p class="quiet">
          This builds a copy of the repository with Maven on JDK {props.plan.jdk.version}, and
          serves it to this computer only. A first build takes minutes.
        </p>
        <label class="labelled">
          Command
          <textarea
            class="field live-command"
            spellcheck={false}
            value={command()}
            onInput={(event) => setCommand(event.currentTarget.value)}
            onKeyDown={(event) => event.key === "Enter" && submit(event)}
          />
        </label>
        <ul class="quiet live-notes">
          <li>{PORT_PLACEHOLDER} stands for a free port.</li>
          <For each={props.plan.notes}>{(note) => <li>{note}</li>}</For>
        </ul>
        <JdkPicker plan={props.plan} onChoose={chooseJdk} />
        <Show when={error()}>
          <p class="danger" role="alert">
            {error()}
          </p>
        </Show>
        <div class="row">
          <button type="submit" class="button primary">
            <Play aria-hidden />
            {props.offer.trusted ? "Run" : "Run…"}
          </button>
          <Show when={command() !== props.plan.suggested}>
            <button type="button" class="button" onClick={() => setCommand(props.plan.suggested)}>
              Reset command
            </button>
          </Show>
        </div>
      </form>
      <Show when={consent()} keyed>
        {(what) => (
          <ConsentDialog
            consent={what}
            onAgree={() => void run(what, true)}
            onClose={() => setConsent(null)}
          />
        )}
      </Show>
    </>
  );
}
