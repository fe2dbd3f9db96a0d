import "./live.css";
import { createMemo, Match, Switch, type JSX } from "solid-js";
import { serves, type LiveState } from "../../shared/live/state";
import type { ModeProps } from "../state/reading/mode-props";
import { BuildProgress } from "./build-progress";
import { liveState } from "./live-session";
import { RunningPane } from "./running-pane";
import { StartPanel } from "./start-panel";

type StateIn<S> = Extract<LiveState, { status: S }>;

export function LivePane(props: ModeProps): JSX.Element {
  const own = createMemo(() => {
    const state = liveState();
    return state && serves(state.subject, props.repository.key, props.demo.module) ? state : null;
  });
  const when = <S extends string>(status: S): StateIn<S> | null =>
    own()?.status === status ? (own() as StateIn<S>) : null;
  return (
    <Switch
      fallback={
        <StartPanel
          mode={props}
          failure={when("failed")?.failure ?? null}
          other={own() || liveState()?.status === "failed" ? null : liveState()}
        />
      }
    >
      <Match when={when("starting")}>
        {(state) => (
          <BuildProgress
            phase={state().phase}
            startedAt={state().startedAt}
            onPreview={() => props.onMode("preview")}
          />
        )}
      </Match>
      <Match when={when("running")} keyed>
        {(server) => <RunningPane mode={props} {...server} />}
      </Match>
    </Switch>
  );
}
