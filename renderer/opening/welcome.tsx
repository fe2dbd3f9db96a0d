import "./welcome.css";
import FolderOpen from "lucide-solid/icons/folder-open";
import PanelsTopLeft from "lucide-solid/icons/panels-top-left";
import Sparkles from "lucide-solid/icons/sparkles";
import { For, type JSX } from "solid-js";
import { useNavigation } from "../state/navigation/navigation";
import { AddressForm } from "./address-form";
import { chooseFolder, openExample } from "./open-actions";

const SUGGESTIONS = [
  "FlowingCode/BadgeList",
  "FlowingCode/GridHelpers",
  "FlowingCode/ToggleButton",
  "vaadin-component-factory/input-mask",
];

export function Welcome(): JSX.Element {
  const { open } = useNavigation();
  return (
    <div class="welcome">
      <div class="welcome-mark">
        <PanelsTopLeft aria-hidden />
      </div>
      <h1>Welcome to Demo Browser</h1>
      <p class="quiet">
        A Vaadin add-on's demos run here beside their source, with no JDK, no build and no server.
      </p>
      <AddressForm />
      <div class="welcome-choices">
        <button type="button" onClick={() => chooseFolder(open)}>
          <FolderOpen aria-hidden />
          <strong>Open a folder…</strong>
          <span class="quiet">Or drop one on this window</span>
        </button>
        <button type="button" onClick={() => openExample(open)}>
          <Sparkles aria-hidden />
          <strong>Try the example</strong>
          <span class="quiet">A small add-on that comes with the app</span>
        </button>
      </div>
      <div class="welcome-suggestions" role="group" aria-label="Add-ons on GitHub">
        <span class="quiet">Or get one from GitHub:</span>
        <For each={SUGGESTIONS}>
          {(name) => (
            <button
              type="button"
              class="link"
              title={name}
              onClick={() => open({ input: `https://github.com/${name}` })}
            >
              {name.split("/")[1]}
            </button>
          )}
        </For>
      </div>
    </div>
  );
}
