import CircleAlert from "lucide-solid/icons/circle-alert";
import GitCompareArrows from "lucide-solid/icons/git-compare-arrows";
import { Show, type JSX } from "solid-js";
import { DEMO_PANEL_ID } from "../demo/demo-tabs";
import { ChangeFacts } from "../review/change-facts";
import { ChangeTabs } from "../review/change-tabs";
import { DiffPane } from "../review/diff/diff-pane";
import { PreviewPair } from "../review/previews/preview-pair";
import { RelatedMenu } from "../source/related-menu";
import { SourceBody } from "../source/source-body";
import { Split } from "../split/split";
import { isSourceHidden } from "../state/layout";
import { ReadingContext } from "../state/reading/reading";
import { useReview } from "../state/review/review";
import { EmptyState } from "../ui/empty-state";
import { PreviewPane } from "./modes";

/** A comparison: the marked tabs, both previews, and the diff under them. */
export function ReviewRoom(): JSX.Element {
  const { changeset, changesetFailure, currentChange, leading } = useReview();
  return (
    <Show
      when={currentChange()}
      fallback={
        <Show
          when={changesetFailure()}
          fallback={
            <EmptyState
              icon={GitCompareArrows}
              title={changeset() ? "No demo is selected" : "Comparing…"}
            />
          }
        >
          <EmptyState icon={CircleAlert} title="The two cannot be compared" alert>
            <p>{changesetFailure()}</p>
          </EmptyState>
        </Show>
      }
    >
      {(change) => (
        <>
          <ChangeTabs current={change()} panelId={DEMO_PANEL_ID} />
          <div id={DEMO_PANEL_ID} class="pane" role="tabpanel" aria-label={change().label}>
            <ChangeFacts facts={change().facts} />
            <Split
              stacked
              showSource={!isSourceHidden()}
              demo={<PreviewPair pane={PreviewPane} />}
              source={
                <Show when={leading()} keyed>
                  {(reading) => (
                    <ReadingContext.Provider value={reading}>
                      <DiffPane change={change()} tools={<RelatedMenu />} whole={SourceBody} />
                    </ReadingContext.Provider>
                  )}
                </Show>
              }
            />
          </div>
        </>
      )}
    </Show>
  );
}
