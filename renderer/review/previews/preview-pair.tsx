import "../review.css";
import CodeXml from "lucide-solid/icons/code-xml";
import ImageOff from "lucide-solid/icons/image-off";
import Link from "lucide-solid/icons/link";
import SquareDashed from "lucide-solid/icons/square-dashed";
import SquareMinus from "lucide-solid/icons/square-minus";
import SquarePlus from "lucide-solid/icons/square-plus";
import { createMemo, ErrorBoundary, mergeProps, Show, type JSX } from "solid-js";
import { refLabel } from "../../../shared/contract/ref-label";
import { toFailure } from "../../../shared/errors/user-error";
import { describeBase, shortRef, type SideName } from "../../../shared/review/comparison";
import { isSourceHidden, toggleSource } from "../../state/layout";
import { modePropsOf, type OpenDemo } from "../../state/navigation/mode-props-of";
import type { Mode } from "../../state/reading/mode-props";
import { ReadingContext, useReading } from "../../state/reading/reading";
import { useReview } from "../../state/review/review";
import { changeSettings, settings } from "../../state/settings";
import { EmptyState } from "../../ui/empty-state";
import { IconButton } from "../../ui/icon-button";
import { createMirror, type Mirror } from "./create-mirror";
import { WatchedPreview, type PreviewComponent } from "./watched-preview";

/** The demo before and after, both running. */
export function PreviewPair(props: { pane: PreviewComponent; hidden: boolean }): JSX.Element {
  const { comparedWith, currentChange, sides } = useReview();
  // With two clocks, a demo that shows the time would differ from itself.
  const now = Date.now();
  const hasBoth = (): boolean => Boolean(currentChange()?.baseId && currentChange()?.headId);
  const mirror = createMirror(hasBoth);
  const differing = (): ReturnType<Mirror["differing"]> =>
    settings.outlines ? mirror.differing() : { base: [], head: [] };
  const toggleMirror = (): void => {
    changeSettings({ mirrors: !settings.mirrors });
    if (settings.mirrors) mirror.restartBoth();
  };
  const baseLabel = (): string => {
    const [base, commit] = [comparedWith(), shortRef(sides.base.repository()?.commit ?? "")];
    const name = base ? describeBase(base).replace(/^the /, "") : "";
    return commit.startsWith(name) ? commit : `${name} · ${commit}`;
  };
  const headLabel = (): string => {
    const view = sides.head.repository();
    return view ? refLabel(view) : "";
  };
  return (
    <div class="preview-pair" hidden={props.hidden}>
      <Side
        side="base"
        title="Before"
        label={baseLabel()}
        pane={props.pane}
        now={now}
        mirror={mirror}
        differing={differing().base}
      />
      <Side
        side="head"
        title="After"
        label={headLabel()}
        pane={props.pane}
        now={now}
        mirror={mirror}
        differing={differing().head}
      >
        <IconButton
          icon={Link}
          label="Repeat my actions on the other side"
          pressed={settings.mirrors}
          disabled={!hasBoth()}
          onClick={toggleMirror}
        />
        <button
          type="button"
          class="button plain"
          title="Outline the elements that differ"
          aria-pressed={settings.outlines}
          disabled={!hasBoth()}
          onClick={() => changeSettings({ outlines: !settings.outlines })}
        >
          <SquareDashed aria-hidden />
          Outline
          <Show when={differing().base.length + differing().head.length > 0}>
            <span class="badge">{Math.max(differing().base.length, differing().head.length)}</span>
          </Show>
        </button>
        <IconButton
          icon={CodeXml}
          label="Show source"
          pressed={!isSourceHidden()}
          onClick={toggleSource}
        />
      </Side>
    </div>
  );
}

interface SideProps {
  side: SideName;
  pane: PreviewComponent;
  now: number;
  mirror: Mirror;
  differing: readonly number[];
}

function Side(
  props: SideProps & { title: string; label: string; children?: JSX.Element },
): JSX.Element {
  const { currentChange, sides } = useReview();
  const reading = sides[props.side];
  const open = createMemo((): OpenDemo | undefined => {
    const [repository, current] = [reading.repository(), reading.selected()];
    const id = currentChange()?.[props.side === "base" ? "baseId" : "headId"];
    return id && repository && current ? { repository, current } : undefined;
  });
  return (
    <section class="pane" aria-label={props.title}>
      <div class="bar side-bar">
        <h2>{props.title}</h2>
        <span class="quiet ellipsis spacer">{props.label}</span>
        {props.children}
      </div>
      <ErrorBoundary
        fallback={(error: unknown) => (
          <EmptyState icon={ImageOff} title="This demo cannot be drawn" alert>
            <p>{toFailure(error).message}</p>
          </EmptyState>
        )}
      >
        <Show
          when={open()}
          fallback={
            <Show
              when={props.side === "base"}
              fallback={<EmptyState icon={SquareMinus} title="This demo was removed" />}
            >
              <EmptyState icon={SquarePlus} title="This demo is new" />
            </Show>
          }
        >
          {(demo) => (
            <ReadingContext.Provider value={reading}>
              <Running {...props} repository={demo().repository} current={demo().current} />
            </ReadingContext.Provider>
          )}
        </Show>
      </ErrorBoundary>
    </section>
  );
}

function Running(props: SideProps & OpenDemo): JSX.Element {
  const { pointedLine } = useReading();
  const { showLines, sides, stopComparing } = useReview();
  const mode = mergeProps(modePropsOf(props), {
    get pointedLine() {
      return pointedLine();
    },
    onNavigate: (demoId: string) => showLines(demoId, undefined),
    // Live mode runs one version, in the ordinary view.
    onMode(wanted: Mode) {
      sides.head.setMode(wanted);
      stopComparing();
    },
  });
  return (
    <Show when={props.mirror.starts()[props.side]} keyed>
      {(_start) => (
        <WatchedPreview
          mirror={props.mirror}
          pane={props.pane}
          mode={mode}
          side={props.side}
          now={props.now}
          differing={props.differing}
        />
      )}
    </Show>
  );
}
