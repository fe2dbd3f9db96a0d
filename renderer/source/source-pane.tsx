import "./source.css";
import Copy from "lucide-solid/icons/copy";
import Eye from "lucide-solid/icons/eye";
import TriangleAlert from "lucide-solid/icons/triangle-alert";
import X from "lucide-solid/icons/x";
import { Show, type JSX } from "solid-js";
import type { Location } from "../../shared/errors/problem";
import {
  activeTab,
  closeFile,
  showFile,
  sourceTabs,
  type SourceTab,
} from "../navigation/selection";
import { IconButton } from "../ui/icon-button";
import { TabList } from "../ui/tab-list";
import { currentSource, showsOriginal, toggleOriginal } from "./current-source";
import { RelatedMenu } from "./related-menu";
import { copySource } from "./source-actions";
import { SourceBody } from "./source-body";
import { SourceMenu } from "./source-menu";

const PANEL_ID = "source-panel";

export function SourcePane(props: { onPoint: (location: Location | null) => void }): JSX.Element {
  return (
    <section class="pane source-pane" aria-label="Source">
      <div class="bar">
        <TabList
          label="Sources"
          panelId={PANEL_ID}
          tabs={sourceTabs()}
          selected={activeTab()}
          tooltip={({ path, condition }) =>
            condition ? `${path}\nShown while ${condition}` : path
          }
          onSelect={({ path }) => showFile(path)}
          onClose={({ path }) => closeFile(path)}
        >
          {(tab) => <TabContent tab={tab} />}
        </TabList>
        <RelatedMenu />
        <IconButton
          icon={Eye}
          label="Show original"
          pressed={showsOriginal()}
          onClick={toggleOriginal}
        />
        <IconButton icon={Copy} label="Copy source" onClick={copySource} />
        <SourceMenu />
      </div>
      <Show when={currentSource()?.request.original}>
        <p class="original-note">
          The file as saved. Marked lines are hidden or changed in the cleaned source.
        </p>
      </Show>
      <div id={PANEL_ID} class="pane" role="tabpanel" aria-label={activeTab()?.caption}>
        <Show when={currentSource()}>
          {(source) => <SourceBody source={source()} onPoint={props.onPoint} />}
        </Show>
      </div>
    </section>
  );
}

function TabContent(props: { tab: SourceTab }): JSX.Element {
  return (
    <>
      <Show when={props.tab.missing && !props.tab.url}>
        <TriangleAlert class="danger" role="img" aria-label="Missing" />
      </Show>
      <span class="ellipsis" classList={{ "extra-tab": props.tab.extra }}>
        {props.tab.caption}
      </span>
      <Show when={props.tab.condition}>
        <span class="badge">{props.tab.condition}</span>
      </Show>
      <Show when={props.tab.extra}>
        {/* For the pointer only: a tab may hold no button, and Delete closes it. */}
        <span
          class="tab-close"
          title="Close (Delete)"
          aria-hidden
          on:click={(event) => {
            event.stopPropagation();
            closeFile(props.tab.path);
          }}
        >
          <X />
        </span>
      </Show>
    </>
  );
}
