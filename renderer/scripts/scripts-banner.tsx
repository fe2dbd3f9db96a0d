import { createSignal, For, Match, Show, Switch, type JSX } from "solid-js";
import { needsScripts } from "../../shared/scripts/types";
import { call } from "../api";
import { attempt } from "../state/notices";
import type { ModeProps } from "../state/reading/mode-props";
import { ConsentOffer } from "./consent-offer";
import type { Scripts, ScriptsState } from "./create-scripts";
import { LicencesDialog } from "./licences-dialog";
import { ScriptProblems } from "./script-problems";
import "./scripts.css";

function notesOf({ offer, bundle }: ScriptsState): string[] {
  if (!offer) return [];
  const version = `Written for Vaadin ${offer.otherVersion}, drawn with the components of ${offer.look.vaadin}.`;
  return [
    ...(offer.otherVersion ? [version] : []),
    ...((needsScripts(offer) && bundle?.notes) || []),
  ];
}

/** Above the demo: the question of consent, progress, and what keeps a script from working. */
export function ScriptsBanner(props: { scripts: Scripts; mode: ModeProps }): JSX.Element {
  const [showsLicences, showLicences] = createSignal(false);
  const consent = (given: boolean): void =>
    attempt(call("scripts.consent", { id: props.mode.repository.key.id, given }));
  const needed = (): ScriptsState | undefined => {
    const state = props.scripts.state();
    return state?.offer && needsScripts(state.offer) ? state : undefined;
  };
  const notes = (): string[] => {
    const state = props.scripts.state();
    return state ? notesOf(state) : [];
  };
  return (
    <Show when={needed() ?? notes().length > 0}>
      <div class="scripts-banner" role="group" aria-label="The add-on's scripts">
        <Switch>
          <Match when={needed()?.offer?.consent === "missing" && needed()?.offer}>
            {(offer) => <ConsentOffer offer={offer()} onAccept={() => consent(true)} />}
          </Match>
          <Match when={needed()?.offer?.consent === "unavailable"}>
            <p class="quiet">
              This page was exported without the add-on's scripts, so cards stand for what they
              draw.
            </p>
          </Match>
          <Match when={needed()?.waiting}>
            <div class="row">
              <progress aria-label="Loading the scripts" />
              <span class="quiet ellipsis" role="status">
                {props.scripts.phase() || "Loading the scripts"}…
              </span>
              <span class="spacer" />
              <button
                type="button"
                class="link"
                onClick={() => attempt(call("scripts.cancel", null))}
              >
                Cancel
              </button>
            </div>
          </Match>
          <Match when={needed()}>
            {(state) => (
              <>
                <div class="row">
                  <span class="quiet ellipsis">
                    {state().bundle
                      ? "The add-on's scripts run in a sandbox."
                      : "The add-on's scripts are not running."}
                  </span>
                  <Show when={state().offer?.warning}>
                    {(warning) => (
                      <span class="warning ellipsis" title={warning()}>
                        Chromium's own sandbox is off.
                      </span>
                    )}
                  </Show>
                  <span class="spacer" />
                  <Show when={state().bundle?.licences.length}>
                    <button type="button" class="link" onClick={() => showLicences(true)}>
                      Licences
                    </button>
                  </Show>
                  <Show when={props.mode.desktop}>
                    <button
                      type="button"
                      class="link"
                      title="Withdraw your consent for this repository"
                      onClick={() => consent(false)}
                    >
                      Stop scripts
                    </button>
                  </Show>
                </div>
                <ScriptProblems
                  state={state()}
                  onShow={({ path, line }) =>
                    props.mode.onHighlight({ path, ranges: [{ from: line, to: line }] })
                  }
                  onRetry={props.mode.desktop ? props.scripts.retry : undefined}
                />
              </>
            )}
          </Match>
        </Switch>
        <For each={notes()}>{(note) => <p class="quiet">{note}</p>}</For>
      </div>
      <Show when={showsLicences() && needed()?.bundle}>
        {(bundle) => (
          <LicencesDialog licences={bundle().licences} onClose={() => showLicences(false)} />
        )}
      </Show>
    </Show>
  );
}
