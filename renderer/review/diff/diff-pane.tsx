import "./diff.css";
import ChevronDown from "lucide-solid/icons/chevron-down";
import Eye from "lucide-solid/icons/eye";
import FileQuestionMark from "lucide-solid/icons/file-question-mark";
import {
  createComputed,
  createMemo,
  createSignal,
  For,
  Match,
  on,
  Show,
  Switch,
  type Component,
  type JSX,
} from "solid-js";
import { Dynamic } from "solid-js/web";
import type { ChangedFile, DemoChange } from "../../../shared/review/changes/types";
import { useReading } from "../../state/reading/reading";
import type { ReadSource } from "../../state/reading/sources";
import { useReview } from "../../state/review/review";
import { changeSettings } from "../../state/settings";
import { createAnswer } from "../../ui/create-answer";
import { EmptyState } from "../../ui/empty-state";
import { IconButton } from "../../ui/icon-button";
import { Menu } from "../../ui/menu";
import { Segments } from "../../ui/segments";
import { TabList } from "../../ui/tab-list";
import { pathBefore } from "../review-actions";
import { StatusMark } from "../status-mark";
import { compareFile, type ComparedFile } from "./compared-file";
import { diffLayout, diffLayouts } from "./diff-layout";
import { createDiffTabs } from "./diff-tabs";
import { DiffView } from "./diff-view";

const PANEL_ID = "diff-panel";
const FEW_TABS = 3;
const LAYOUTS = { unified: "Unified", split: "Split", whole: "File" };

/** A demo's files, each as a diff. `whole` is the ordinary viewer, which can search. */
export function DiffPane(props: {
  change: DemoChange;
  tools: JSX.Element;
  whole: Component<{ source: ReadSource }>;
}): JSX.Element {
  const { closeFile, currentSource, find, showFile, showsOriginal, toggleOriginal } = useReading();
  const { otherFiles, sides } = useReview();
  const { tabs, active } = createDiffTabs(() => props.change);
  const statusOf = (path: string | undefined): ChangedFile["status"] | undefined => {
    const file = [...props.change.files, ...otherFiles()].find((each) => each.path === path);
    return file?.renamedFrom ? "changed" : file?.status;
  };
  const [isWhole, setWhole] = createSignal(false);
  createComputed(on(find.request, (request) => setWhole(request !== null), { defer: true }));

  const original = createMemo(
    () => showsOriginal() || (sides.base.highlight() !== null && sides.base.showsOriginal()),
  );
  const differs = createMemo(() => statusOf(active()?.path) !== undefined);
  const compared = createAnswer(() => {
    const tab = active();
    return (
      tab &&
      compareFile(sides, tab, {
        original: original(),
        differs: differs(),
        basePath: pathBefore(props.change, tab.path),
      })
    );
  });
  const hidesChange = ({ diff, original: isOriginal, path }: ComparedFile): boolean =>
    !isOriginal && statusOf(path) !== undefined && !diff.split.some(({ changed }) => changed);

  return (
    <section class="pane diff-pane" aria-label="Source">
      <div class="bar">
        <TabList
          label="Sources"
          panelId={PANEL_ID}
          tabs={tabs()}
          selected={active()}
          tooltip={({ path }) => path}
          onSelect={({ path }) => showFile(path)}
          onClose={({ path }) => closeFile(path)}
        >
          {({ path, caption }) => (
            <>
              <Show when={statusOf(path)}>{(status) => <StatusMark status={status()} />}</Show>
              <span class="ellipsis">{caption}</span>
            </>
          )}
        </TabList>
        <Show when={tabs().length > FEW_TABS}>
          <Menu
            label="All files"
            items={tabs().map(({ path, caption }) => ({
              label: caption,
              detail: statusOf(path) ?? "",
              choice: true,
              checked: path === active()?.path,
              run: () => showFile(path),
            }))}
          >
            <ChevronDown aria-hidden />
          </Menu>
        </Show>
        {props.tools}
        <IconButton
          icon={Eye}
          label="Show original"
          pressed={original()}
          onClick={toggleOriginal}
        />
        <Segments
          label="Layout"
          choices={[...diffLayouts(), "whole"] as const}
          labels={LAYOUTS}
          chosen={isWhole() ? "whole" : diffLayout()}
          onChoose={(layout) => {
            setWhole(layout === "whole");
            if (layout !== "whole") changeSettings({ diffLayout: layout });
          }}
        />
      </div>
      <div id={PANEL_ID} class="pane" role="tabpanel" aria-label={active()?.caption ?? "Source"}>
        <Switch>
          <Match when={!active()}>
            <EmptyState
              icon={FileQuestionMark}
              title="This demo shows no source, and none of its files differs"
            />
          </Match>
          <Match when={isWhole() && currentSource()}>
            {(source) => <Dynamic component={props.whole} source={source()} />}
          </Match>
          <Match when={compared.value()?.failure?.message ?? compared.error()}>
            {(message) => (
              <EmptyState icon={FileQuestionMark} title="This file has no text to compare">
                <p>{message()}</p>
              </EmptyState>
            )}
          </Match>
          <Match when={compared.value()?.base.view?.image ?? compared.value()?.head.view?.image}>
            <Pictures file={compared.value()} />
          </Match>
          <Match when={compared.value()}>
            {(file) => (
              <>
                <Show when={hidesChange(file())}>
                  <p class="diff-remark">
                    The change is in lines that the cleaned source hides.{" "}
                    <button type="button" class="link" onClick={toggleOriginal}>
                      Compare the originals
                    </button>
                  </p>
                </Show>
                <Show when={file().path} keyed>
                  <DiffView file={file()} />
                </Show>
              </>
            )}
          </Match>
        </Switch>
      </div>
    </section>
  );
}

function Pictures(props: { file: ComparedFile | undefined }): JSX.Element {
  return (
    <div class="diff-pictures">
      <For each={["base", "head"] as const}>
        {(side) => (
          <Show when={props.file?.[side].view?.image} fallback={<p class="quiet">No such file</p>}>
            {(image) => (
              <img
                src={image()}
                alt={`${props.file?.path}, ${side === "base" ? "before" : "after"}`}
              />
            )}
          </Show>
        )}
      </For>
    </div>
  );
}
