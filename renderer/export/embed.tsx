import "./embed.css";
import ExternalLink from "lucide-solid/icons/external-link";
import { createEffect, createSignal, onCleanup, Show, type JSX } from "solid-js";
import { FIRST_HEIGHT, HEIGHT_MESSAGE } from "../../shared/export/embed";
import type { FrameEvent } from "../../shared/preview/messages/frame-messages";
import { PreviewPane } from "../app/modes";
import type { DemoRun } from "../preview/demo-run";
import { SourcePane } from "../source/source-pane";
import { isSourceHidden, toggleSource } from "../state/layout";
import { modePropsOf, type OpenDemo } from "../state/navigation/mode-props-of";
import { useReading } from "../state/reading/reading";
import { changeSettings, settings } from "../state/settings";
import { Banners } from "../status/banners";
import { Segments } from "../ui/segments";
import { hashOf, themeInHash } from "./hash-place";

/** The least leaves room for a dialog or a list that opens over a small demo. */
const DEMO_HEIGHT = { least: 280, most: 1200 };
const TRANSITION_MILLISECONDS = 300;

/** The bare form of an export, for another page's `iframe`. */
export function Embed(): JSX.Element {
  const { repository, selected } = useReading();
  createEffect(() => (document.documentElement.dataset.theme = settings.theme));
  addEventListener("hashchange", () => changeSettings({ theme: themeInHash() }));
  return (
    <main class="embed">
      <Banners />
      <Show when={repository()}>
        {(view) => (
          <Show when={selected()}>
            {(current) => <EmbeddedDemo repository={view()} current={current()} />}
          </Show>
        )}
      </Show>
    </main>
  );
}

function EmbeddedDemo(props: OpenDemo): JSX.Element {
  const { sourceTabs } = useReading();
  const mode = modePropsOf(props);
  const showsCode = (): boolean => sourceTabs().length > 0 && !isSourceHidden();
  const height = createHeight(showsCode);
  return (
    <>
      <div class="bar">
        <Show when={sourceTabs().length > 0}>
          <Segments
            label="Show"
            choices={["demo", "code"] as const}
            labels={{ demo: "Demo", code: "Code" }}
            chosen={showsCode() ? "code" : "demo"}
            onChoose={(choice) => (choice === "code") !== showsCode() && toggleSource()}
          />
        </Show>
        <h1 class="ellipsis spacer">{mode.demo.label}</h1>
        <a
          class="button plain"
          href={hashOf({ repository: mode.repository.key, demoId: mode.demo.id })}
          target="_blank"
          rel="noopener"
        >
          Whole page
          <ExternalLink aria-hidden />
        </a>
      </div>
      <div class="embed-sides">
        {/* The demo stays drawn under its code, and so keeps its state. */}
        <section class="pane" aria-label="Demo" inert={showsCode()}>
          <PreviewPane {...mode} bare pointedLine={null} {...height} />
        </section>
        <Show when={showsCode()}>
          <SourcePane />
        </Show>
      </div>
    </>
  );
}

/** Asks the demo's frame how much room it needs, and tells the host. */
function createHeight(showsCode: () => boolean): {
  onRun: (run: DemoRun) => void;
  onEvent: (event: FrameEvent) => void;
} {
  const [wanted, setWanted] = createSignal(FIRST_HEIGHT);
  let run: DemoRun | undefined;
  let timer: number | undefined;
  let width = innerWidth;
  let lack = 0;
  const measureSoon = (): void => {
    clearTimeout(timer);
    timer = window.setTimeout(() => run?.send({ kind: "measure" }), TRANSITION_MILLISECONDS);
  };
  // A new height is the host's answer. Measuring again for it could go on for ever.
  addEventListener("resize", () => width !== innerWidth && ((width = innerWidth), measureSoon()));
  onCleanup(() => clearTimeout(timer));
  createEffect(() => {
    const height = showsCode() ? Math.max(wanted(), FIRST_HEIGHT) : wanted();
    // Any page may be the host, and a height is no secret.
    parent.postMessage({ type: HEIGHT_MESSAGE, height }, "*");
  });
  return {
    onRun: (started) => (run = started),
    onEvent(event) {
      if (event.kind === "idle") measureSoon();
      if (event.kind !== "measured" || showsCode()) return;
      const room = document.querySelector(".preview-frame")?.clientHeight ?? 0;
      // A view that is always a little higher than its frame must not make it grow at each click.
      const isChasing = event.height > room && event.height - room === lack;
      lack = event.height - room;
      if (isChasing) return;
      const bars = innerHeight - room;
      setWanted(bars + Math.min(DEMO_HEIGHT.most, Math.max(DEMO_HEIGHT.least, event.height)));
    },
  };
}
