import "./source.css";
import Copy from "lucide-solid/icons/copy";
import Eye from "lucide-solid/icons/eye";
import Pencil from "lucide-solid/icons/pencil";
import TriangleAlert from "lucide-solid/icons/triangle-alert";
import X from "lucide-solid/icons/x";
import { Show, type Component, type JSX } from "solid-js";
import { Dynamic } from "solid-js/web";
import { draftAt, runsInExport } from "../../shared/edit/draft";
import { isEditable } from "../../shared/schemas/draft";
import { libraryOf } from "../../shared/maven/library";
import { runCommand } from "../state/commands";
import { useEdits } from "../state/edit/edits";
import { isDesktop } from "../state/edition";
import { useReading } from "../state/reading/reading";
import type { SourceTab } from "../state/reading/selection";
import { EditedMark } from "../ui/edited-mark";
import { IconButton } from "../ui/icon-button";
import { TabList } from "../ui/tab-list";
import { RelatedMenu } from "./related-menu";
import { SourceBody } from "./source-body";
import { SourceMenu } from "./source-menu";

const PANEL_ID = "source-panel";

export function SourcePane(props: { editor?: Component<{ tab: SourceTab }> }): JSX.Element {
  const {
    activeTab,
    closeFile,
    showFile,
    sourceTabs,
    currentSource,
    showsOriginal,
    toggleOriginal,
  } = useReading();
  const { isEditing, isOffered, setEditing } = useEdits();
  const editable = (): SourceTab | undefined => {
    const tab = activeTab();
    if (!tab || tab.missing || tab.url || !isEditable(tab.path) || libraryOf(tab.path))
      return undefined;
    return isDesktop() || runsInExport(tab.path) ? tab : undefined;
  };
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
        <Show when={props.editor && isOffered()}>
          <button
            type="button"
            class="button plain edit-button"
            aria-pressed={isEditing() && editable() !== undefined}
            disabled={!editable()}
            title={
              editable()
                ? "Edit this file, and see the demo follow"
                : "This file cannot be edited here"
            }
            onClick={() => setEditing(!isEditing())}
          >
            <Pencil aria-hidden />
            Edit
          </button>
        </Show>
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
      <Show when={currentSource()?.request.original && !(isEditing() && editable())}>
        <p class="original-note">
          The file as saved. Marked lines are hidden or changed in the cleaned source.
        </p>
      </Show>
      <div id={PANEL_ID} class="pane" role="tabpanel" aria-label={activeTab()?.caption}>
        <Show
          when={isEditing() && editable()}
          fallback={
            <Show when={currentSource()}>{(source) => <SourceBody source={source()} />}</Show>
          }
        >
          {(tab) => <Dynamic component={props.editor} tab={tab()} />}
        </Show>
      </div>
    </section>
  );
}

function TabContent(props: { tab: SourceTab }): JSX.Element {
  const { closeFile } = useReading();
  const { drafts } = useEdits();
  return (
    <>
      <Show when={props.tab.missing && !props.tab.url}>
        <TriangleAlert class="danger" role="img" aria-label="Missing" />
      </Show>
      <span class="ellipsis" classList={{ "extra-tab": props.tab.extra }}>
        {props.tab.caption}
      </span>
      <Show when={draftAt(drafts(), props.tab.path)}>
        <EditedMark />
      </Show>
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
