import { Match, Show, Switch, type JSX } from "solid-js";
import { needsScripts } from "../../shared/scripts/types";
import type { ModeProps } from "../state/reading/mode-props";
import { ConsentOffer } from "./consent-offer";
import type { Scripts, ScriptsState } from "./create-scripts";
import { problemsOf, ScriptProblems } from "./script-problems";
import "./scripts.css";

function hasNews(state: ScriptsState): boolean {
  if (!state.offer || !needsScripts(state.offer)) return false;
  const { consent } = state.offer;
  return (
    consent === "missing" ||
    consent === "unavailable" ||
    (!state.waiting && problemsOf(state).length > 0)
  );
}

/** Above the demo, until its scripts run: the question of consent, and what went wrong. */
export function ScriptsBanner(props: {
  scripts: Scripts;
  mode: ModeProps;
  classes: string[];
  onAccept: () => void;
}): JSX.Element {
  const shown = (): ScriptsState | undefined => {
    const state = props.scripts.state();
    const asks = state?.offer?.consent === "missing" && props.classes.length > 0;
    return state && (asks || hasNews(state)) ? state : undefined;
  };
  return (
    <Show when={shown()}>
      {(state) => (
        <div class="scripts-banner" role="group" aria-label="The add-on's scripts">
          <Switch
            fallback={
              <ScriptProblems
                state={state()}
                onShow={({ path, line }) =>
                  props.mode.onHighlight({ path, ranges: [{ from: line, to: line }] })
                }
                onRetry={props.mode.desktop ? props.scripts.retry : undefined}
              />
            }
          >
            <Match when={state().offer?.consent === "missing" && state().offer}>
              {(offer) => (
                <ConsentOffer offer={offer()} classes={props.classes} onAccept={props.onAccept} />
              )}
            </Match>
            <Match when={state().offer?.consent === "unavailable"}>
              <details class="quiet">
                <summary class="ellipsis">
                  This page was exported without the add-on's scripts.
                </summary>
                Cards stand for what they draw.
              </details>
            </Match>
          </Switch>
        </div>
      )}
    </Show>
  );
}
