import "./welcome.css";
import FolderOpen from "lucide-solid/icons/folder-open";
import PanelsTopLeft from "lucide-solid/icons/panels-top-left";
import Sparkles from "lucide-solid/icons/sparkles";
import type { JSX } from "solid-js";
import { useNavigation } from "../state/navigation/navigation";
import { AddressForm } from "./address-form";
import { chooseFolder, openExample } from "./open-actions";

export function Welcome(): JSX.Element {
  const { open } = useNavigation();
  return (
    <div class="welcome">
      <div class="welcome-mark">
        <PanelsTopLeft aria-hidden />
      </div>
      <h1>Welcome to Demo Browser</h1>
      <p class="quiet">
        Read a Vaadin add-on's demos beside their source, with no build and no server.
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
    </div>
  );
}
