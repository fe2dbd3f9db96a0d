import { Show, type JSX } from "solid-js";
import { isOfMajor } from "../../shared/scripts/drawn-with";
import { needsScripts } from "../../shared/scripts/types";
import { ThirdPartyStatus } from "../ui/third-party";
import type { ScriptsState } from "./create-scripts";

function Consent(props: { state: ScriptsState; onStop: (() => void) | undefined }): JSX.Element {
  return (
    <>
      <div class="row">
        <p>{props.state.bundle ? "They run in a sandbox." : "They are not running."}</p>
        <span class="spacer" />
        <Show when={props.onStop}>
          <button
            type="button"
            class="button"
            title="Withdraw your consent for this repository"
            onClick={() => props.onStop?.()}
          >
            Stop scripts
          </button>
        </Show>
      </div>
      <Show when={props.state.offer?.warning}>
        {(warning) => <p class="warning">{warning()}</p>}
      </Show>
    </>
  );
}

/** In the preview's bar: which components draw the demo, and the scripts that have consent. */
export function ScriptsStatus(props: {
  state: ScriptsState | undefined;
  /** What the version picker says. */
  picked: string | undefined;
  onStop: (() => void) | undefined;
}): JSX.Element {
  const allowed = (): ScriptsState | undefined => {
    const { offer } = props.state ?? {};
    const hasConsent = offer?.consent === "given" || offer?.consent === "included";
    return hasConsent && needsScripts(offer) ? props.state : undefined;
  };
  const version = (): string | undefined => {
    const { otherVersion, look } = props.state?.offer ?? {};
    if (!look || !props.picked || isOfMajor(props.picked, look.vaadin)) return undefined;
    const subject = props.picked === otherVersion ? "Written" : "Source";
    return `${subject} for Vaadin ${props.picked}, drawn with ${look.vaadin}`;
  };
  return (
    <>
      <Show when={allowed()}>
        {(state) => (
          <ThirdPartyStatus
            name="Scripts"
            title="The add-on's scripts"
            replacements={state().bundle?.notes ?? []}
            licences={state().bundle?.licences ?? []}
          >
            {(close) => (
              <Consent
                state={state()}
                onStop={props.onStop && (() => (close(), props.onStop?.()))}
              />
            )}
          </ThirdPartyStatus>
        )}
      </Show>
      <Show when={version()}>
        <span class="quiet ellipsis scripts-version" title={version()}>
          {version()}
        </span>
      </Show>
    </>
  );
}
