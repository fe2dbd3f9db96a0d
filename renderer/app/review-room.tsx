import CircleAlert from "lucide-solid/icons/circle-alert";
import GitCompareArrows from "lucide-solid/icons/git-compare-arrows";
import { createSignal, Show, type JSX } from "solid-js";
import { DEMO_PANEL_ID } from "../demo/demo-tabs";
import { ChangeFacts } from "../review/change-facts";
import { ChangeTabs } from "../review/change-tabs";
import { DiffPane } from "../review/diff/diff-pane";
import { PicturePane, type PictureView } from "../review/pictures/picture-pane";
import { PreviewPair } from "../review/previews/preview-pair";
import { RelatedMenu } from "../source/related-menu";
import { SourceBody } from "../source/source-body";
import { Split } from "../split/split";
import { isSourceHidden } from "../state/layout";
import { ReadingContext } from "../state/reading/reading";
import { useReview } from "../state/review/review";
import { EmptyState } from "../ui/empty-state";
import { Segments } from "../ui/segments";
import { PreviewPane } from "./modes";

const VIEWS = { previews: "Previews", overlay: "Overlay", slider: "Slider" };

/** A comparison: the marked tabs, both previews, and the diff under them. */
export function ReviewRoom(): JSX.Element {
  const { changeset, changesetFailure, currentChange, hasLook, leading } = useReview();
  const [view, setView] = createSignal<keyof typeof VIEWS>("previews");
  const pictureView = (): PictureView | undefined => {
    const [chosen, change] = [view(), currentChange()];
    return chosen !== "previews" && change && hasLook(change) ? chosen : undefined;
  };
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
          <ChangeTabs current={change()} panelId={DEMO_PANEL_ID}>
            <Show when={hasLook(change())}>
              <Segments
                label="Show the two sides as"
                choices={["previews", "overlay", "slider"] as const}
                labels={VIEWS}
                chosen={view()}
                onChoose={setView}
              />
            </Show>
          </ChangeTabs>
          <div id={DEMO_PANEL_ID} class="pane" role="tabpanel" aria-label={change().label}>
            <ChangeFacts facts={change().facts} />
            <Split
              stacked
              showSource={!isSourceHidden()}
              demo={
                <>
                  <PreviewPair pane={PreviewPane} hidden={pictureView() !== undefined} />
                  <Show when={pictureView()}>
                    {(shown) => <PicturePane change={change()} view={shown()} />}
                  </Show>
                </>
              }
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
