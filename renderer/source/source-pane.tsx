import "./source.css";
import Copy from "lucide-solid/icons/copy";
import Eye from "lucide-solid/icons/eye";
import TriangleAlert from "lucide-solid/icons/triangle-alert";
import X from "lucide-solid/icons/x";
import { Show, type JSX } from "solid-js";
import { runCommand } from "../state/commands";
import { useReading } from "../state/reading/reading";
import type { SourceTab } from "../state/reading/selection";
import { IconButton } from "../ui/icon-button";
import { TabList } from "../ui/tab-list";
import { RelatedMenu } from "./related-menu";
import { SourceBody } from "./source-body";
import { SourceMenu } from "./source-menu";

const PANEL_ID = "source-panel";

export function SourcePane(): JSX.Element {
  const {
    activeTab,
    closeFile,
    showFile,
    sourceTabs,
    currentSource,
    showsOriginal,
    toggleOriginal,
  } = useReading();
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
        <IconButton icon={Copy} label="Copy source" onClick={() => runCommand("copySource")} />
        <SourceMenu />
      </div>
      <Show when={currentSource()?.request.original}>
        <p class="original-note">
          The file as saved. Marked lines are hidden or changed in the cleaned source.
        </p>
      </Show>
      <div id={PANEL_ID} class="pane" role="tabpanel" aria-label={activeTab()?.caption}>
        <Show when={currentSource()}>{(source) => <SourceBody source={source()} />}</Show>
      </div>
    </section>
  );
}

function TabContent(props: { tab: SourceTab }): JSX.Element {
  const { closeFile } = useReading();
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
