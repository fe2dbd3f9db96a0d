import { For, type JSX } from "solid-js";
import type { RunOffer } from "../../shared/live/state";

export function JdkPicker(props: {
  plan: RunOffer;
  onChoose: (home: string) => void;
}): JSX.Element {
  const isChosen = (home: string): boolean =>
    home === props.plan.chosenJdk && home === props.plan.jdk.home;
  return (
    <label class="labelled">
      JDK
      <select
        class="field live-jdk"
        onChange={(event) => props.onChoose(event.currentTarget.value)}
      >
        <option value="" selected={!isChosen(props.plan.jdk.home)}>
          Automatic
        </option>
        <For each={props.plan.jdks}>
          {({ home, version }) => (
            <option value={home} selected={isChosen(home)} disabled={version < props.plan.leastJdk}>
              JDK {version}
              {version < props.plan.leastJdk ? " (too old)" : ""} · {home}
            </option>
          )}
        </For>
      </select>
    </label>
  );
}
