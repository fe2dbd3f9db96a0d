import { For, Show, type JSX } from "solid-js";
import { call } from "../api";
import { changeSettings, settings } from "../state/settings";
import { createAnswer } from "../ui/create-answer";

export function JdkSetting(): JSX.Element {
  const found = createAnswer(() => call("live.jdks", null));
  return (
    <>
      <label class="labelled">
        JDK folder, for Live mode
        <input
          class="field"
          placeholder="The oldest JDK that fits each build"
          value={settings.javaHome}
          onChange={(event) => changeSettings({ javaHome: event.currentTarget.value.trim() })}
        />
      </label>
      <Show when={found.value()}>
        {(jdks) => (
          <p class="row quiet" style={{ "flex-wrap": "wrap" }}>
            {jdks().length > 0 ? "Found on this computer:" : "No JDK was found on this computer."}
            <For each={jdks()}>
              {({ home, version }) => (
                <button
                  type="button"
                  class="link"
                  title={home}
                  onClick={() => changeSettings({ javaHome: home })}
                >
                  JDK {version}
                </button>
              )}
            </For>
          </p>
        )}
      </Show>
    </>
  );
}
