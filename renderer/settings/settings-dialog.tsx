import { createSignal, For, type JSX } from "solid-js";
import type { Settings } from "../../shared/settings/settings";
import { closeDialog } from "../state/dialogs";
import { changeSettings, settings, THEMES } from "../state/settings";
import { Dialog } from "../ui/dialog";
import { PairList, type Pair } from "../ui/pair-list";
import { JdkSetting } from "./jdk-setting";

const ORIENTATIONS = {
  auto: "By the window's shape",
  horizontal: "Side by side",
  vertical: "One above the other",
};
const EDITORS = {
  vscode: "Visual Studio Code",
  idea: "IntelliJ IDEA",
  cursor: "Cursor",
  zed: "Zed",
  sublime: "Sublime Text",
};

export function SettingsDialog(props: { children?: JSX.Element }): JSX.Element {
  const [rewrites, setRewrites] = createSignal(
    settings.urlRewrites.map(({ from, to }): Pair => [from, to]),
  );
  const changeRewrites = (pairs: Pair[]): void => {
    setRewrites(pairs);
    const rules = pairs.map(([from, to]) => ({ from: from.trim(), to: to.trim() }));
    changeSettings({ urlRewrites: rules.filter(({ from, to }) => from !== "" && to !== "") });
  };
  return (
    <Dialog title="Settings" onClose={closeDialog}>
      <Choice name="theme" label="Theme" options={THEMES} />
      <Choice name="orientation" label="Demo and source" options={ORIENTATIONS} />
      <Choice name="editor" label="Editor" options={EDITORS} />
      <JdkSetting />
      <label class="row">
        <input
          type="checkbox"
          checked={settings.offline}
          onChange={(event) => changeSettings({ offline: event.currentTarget.checked })}
        />
        Work offline: use no network at all
      </label>
      <div class="labelled" role="group" aria-label="Source URL rewrites">
        Source URL rewrites
        <p class="quiet">
          Each replaces the start of a source's address before it is fetched or opened.
        </p>
        <PairList
          labels={["Prefix", "Replacement"]}
          addLabel="Add a rewrite"
          pairs={rewrites()}
          onChange={changeRewrites}
        />
      </div>
      {props.children}
    </Dialog>
  );
}

function Choice<Name extends "theme" | "orientation" | "editor">(props: {
  name: Name;
  label: string;
  options: Record<Settings[Name], string>;
}): JSX.Element {
  return (
    <label class="labelled">
      {props.label}
      <select
        class="field"
        onChange={(event) => changeSettings({ [props.name]: event.currentTarget.value })}
      >
        <For each={Object.entries<string>(props.options)}>
          {([value, label]) => (
            <option value={value} selected={value === settings[props.name]}>
              {label}
            </option>
          )}
        </For>
      </select>
    </label>
  );
}
