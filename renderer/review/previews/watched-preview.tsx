import { createMemo, onCleanup, type Component, type JSX } from "solid-js";
import { Dynamic } from "solid-js/web";
import type { Location } from "../../../shared/errors/problem";
import type { FrameEvent } from "../../../shared/preview/messages/frame-messages";
import type { SideName } from "../../../shared/review/comparison";
import { componentsOf, nameOf } from "../../../shared/review/diff/components";
import type { TreeChanges } from "../../../shared/review/diff/element-tree";
import type { ModeProps } from "../../state/reading/mode-props";
import { useReview } from "../../state/review/review";
import type { Mirror, Run } from "./create-mirror";

export type PaneProps = ModeProps & { pointedLine: Location | null };

/** What a review asks of the preview pane, which the entry hands to it. */
export type PreviewComponent = Component<
  PaneProps & {
    now?: number;
    marked?: readonly number[];
    picking?: boolean;
    onChanges?: (changes: TreeChanges, isFresh: boolean) => void;
    onRun?: (run: Run) => void;
    onEvent?: (event: FrameEvent) => void;
    onPick?: (picked: Location & { type: string; label: string }) => void;
  }
>;

/** A preview whose components can take notes, and whose elements the review knows. */
export function WatchedPreview(props: {
  pane: PreviewComponent;
  mode: PaneProps;
  side: SideName;
  now?: number;
  differing?: readonly number[];
  mirror?: Mirror;
}): JSX.Element {
  const {
    changeDraft,
    currentChange,
    isPicking,
    notes,
    setPicking,
    takeChanges,
    trees,
    visitedNote,
  } = useReview();
  const isShown = (demoId: string | undefined): boolean =>
    demoId === (currentChange()?.headId ?? props.mode.demo.id);
  const noted = (): number[] => {
    const { note, demo, lines } = notes().find((each) => each.note.id === visitedNote()) ?? {};
    if (!note?.component || note.anchor?.side !== props.side || !isShown(demo?.id)) return [];
    const made = componentsOf(trees()[props.side]).filter(
      ({ path, line }) => path === lines?.path && line === lines.ranges[0]?.from,
    );
    const named = made.filter(({ name }) => name === note.component);
    return (named.length > 0 ? named : made).map(({ id }) => id);
  };
  const marked = createMemo(() => (noted().length > 0 ? noted() : (props.differing ?? [])), [], {
    equals: (a, b) => a.join() === b.join(),
  });
  onCleanup(() => takeChanges(props.side, { nodes: [], removed: [], calls: [] }, true));
  return (
    <Dynamic
      component={props.pane}
      {...props.mode}
      now={props.now}
      marked={marked()}
      picking={isPicking()}
      onChanges={(changes, isFresh) => takeChanges(props.side, changes, isFresh)}
      onRun={(run) => props.mirror?.onRun(props.side, run)}
      onEvent={(event) => props.mirror?.onEvent(props.side, event)}
      onPick={({ path, line, type, label }) => {
        changeDraft({
          component: nameOf(type, label),
          lines: { side: props.side, path, from: line, to: line },
        });
        setPicking(false);
      }}
    />
  );
}
