import { createComputed, createMemo, on, onCleanup, Show, type JSX } from "solid-js";
import type { RepositoryView } from "../../shared/contract/views";
import { DemoPane } from "../demo/demo-pane";
import { DEMO_PANEL_ID, DemoTabs } from "../demo/demo-tabs";
import { NoDemos } from "../library/no-demos";
import { RelatedMenu } from "../source/related-menu";
import { SourcePane } from "../source/source-pane";
import { Split } from "../split/split";
import { askSourceFirst, isSourceHidden } from "../state/layout";
import { useReading } from "../state/reading/reading";
import { DraftsBar, EDITED_PANES, EditOffer, EditorPane } from "./editing";

/** An open repository: its demo tabs over the split. */
export function ReadingRoom(props: { repository: RepositoryView }): JSX.Element {
  const { selected, sourceTabs } = useReading();
  followSourcePosition();
  return (
    <>
      <Show when={selected()}>
        {(current) => <DemoTabs repository={props.repository} current={current()} />}
      </Show>
      <div
        id={DEMO_PANEL_ID}
        class="pane"
        role="tabpanel"
        aria-label={selected()?.demo.label ?? props.repository.name}
      >
        <Split
          showSource={sourceTabs().length > 0 && !isSourceHidden()}
          source={<SourcePane editor={EditorPane} />}
          demo={
            <Show when={selected()} fallback={<NoDemos repository={props.repository} />}>
              {(current) => (
                <DemoPane
                  repository={props.repository}
                  current={current()}
                  panes={EDITED_PANES}
                  sourceless={<RelatedMenu />}
                />
              )}
            </Show>
          }
        />
      </div>
      <DraftsBar />
      <EditOffer />
    </>
  );
}

/** A demo may ask for its code first or second; one that does not keeps its repository's last position. */
function followSourcePosition(): void {
  const { declaredSources, repository, selected } = useReading();
  let obeyed: string | undefined;
  const repositoryId = createMemo(() => repository()?.key.id);
  createComputed(
    on([repositoryId, declaredSources], ([id, [first]], before) => {
      if (id !== before?.[0]) askSourceFirst(undefined);
      // Saving a file brings new objects for the same demo, which must not undo the reader's flip.
      const asked = `${id} ${selected()?.demo.id} ${first?.position}`;
      if (asked === obeyed) return;
      obeyed = asked;
      if (first && first.position !== "DEFAULT") askSourceFirst(first.position === "PRIMARY");
    }),
  );
  onCleanup(() => askSourceFirst(undefined));
}
