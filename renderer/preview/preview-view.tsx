import EyeOff from "lucide-solid/icons/eye-off";
import { createEffect, createMemo, createSignal, on, Show, type JSX } from "solid-js";
import type { Keystroke } from "../../shared/preview/messages/frame-messages";
import type { ScriptSetup } from "../../shared/scripts/types";
import { call } from "../api";
import { attempt } from "../state/notices";
import { noteDemoDrawn } from "../state/start-up";
import { EmptyState } from "../ui/empty-state";
import { createPreview } from "./create-preview";
import { createRun, type PreviewProps } from "./create-run";
import type { FrameLink } from "./frame-link";
import type { Notice } from "./notice";
import { NoticeView } from "./notice-view";
import { linesAt } from "./origins";
import { PreviewBar } from "./preview-bar";
import { PreviewFrame } from "./preview-frame";
import "./preview.css";

const WITHOUT_SCRIPTS: ScriptSetup = {
  frame: { vaadin: 24, theme: "lumo", scripts: null },
  run: null,
};

/** A running demo or help, with the bar that says what it is and what it leaves out. */
export function PreviewView(props: PreviewProps & { help: boolean }): JSX.Element {
  let view: HTMLDivElement | undefined;
  const loaded = createPreview(props, props.help);
  const setup = createMemo(() =>
    props.setup === "pending" ? undefined : (props.setup ?? WITHOUT_SCRIPTS),
  );
  const [link, setLink] = createSignal<FrameLink | undefined>(undefined, { equals: false });
  const { run, reset, navigate } = createRun(props, loaded, setup, link);
  const [inspecting, setInspecting] = createSignal(false);
  const [silent, setSilent] = createSignal(false);

  // A frame is never shared between repositories or refs.
  const frame = createMemo<{ kind: ScriptSetup["frame"]; key: string } | undefined>((before) => {
    const kind = setup()?.frame ?? before?.kind;
    const { id, ref } = props.repository.key;
    const key = JSON.stringify([id, ref, kind]);
    return key === before?.key ? before : kind && { kind, key };
  });
  createEffect(on([loaded, frame], () => setSilent(false)));
  createEffect(() => {
    const active = inspecting() || props.picking === true;
    const line = inspecting() ? props.pointedLine : null;
    const outlined = (line && run()?.origins.shapedBy(line)) ?? null;
    link()?.send({ kind: "inspect", on: active, outlined });
  });
  createEffect(() => {
    if (run()?.drawn()) link()?.send({ kind: "mark", marked: [...(props.marked ?? [])] });
  });
  createEffect(() => run()?.drawn() && noteDemoDrawn());

  const failure = (): string | null => loaded()?.failure ?? null;
  const empty = (): boolean => run()?.state() === "empty" && !silent();
  const restart = (): void => (silent() ? void setSilent(false) : reset());
  const inspect = (enabled: boolean): void => {
    setInspecting(enabled);
    if (!enabled) props.onHighlight(null);
  };
  const press = (keystroke: Keystroke): void => {
    if (keystroke.key !== "Escape" || props.picking) {
      view?.dispatchEvent(
        new KeyboardEvent("keydown", { ...keystroke, bubbles: true, cancelable: true }),
      );
    } else if (inspecting()) inspect(false);
    else if (run()?.notice()) run()?.show(undefined);
    else view?.closest("dialog")?.close();
  };
  const accept = (offer: NonNullable<Notice["offer"]>): void => {
    if (offer.kind === "link") attempt(call("system.openLink", { url: offer.url }));
    else if (offer.kind === "demo") navigate(offer.demoId, offer.location);
    else if (offer.kind === "live") props.onMode("live");
    else restart();
  };

  return (
    <div ref={view} class="preview">
      {props.banner}
      <div class="preview-stage">
        <Show when={!silent() && frame()} keyed>
          {({ kind }) => (
            <PreviewFrame
              kind={kind}
              title={`Preview of ${props.help ? "the help for " : ""}${props.demo.title}`}
              dark={props.dark}
              hidden={failure() !== null || empty()}
              busy={run()?.drawn() !== true && run()?.state() !== "stopped"}
              onLink={setLink}
              onEvent={(event) =>
                event.kind === "key" ? press(event.keystroke) : run()?.take(event)
              }
              onSilent={() => setSilent(true)}
            />
          )}
        </Show>
        <Show when={silent()}>
          <EmptyState icon={EyeOff} title="The demo's scripts were stopped" alert>
            <p>They no longer answered: they may loop for ever, or have filled their memory.</p>
            <button type="button" class="button" onClick={restart}>
              Reload
            </button>
          </EmptyState>
        </Show>
        <Show when={failure()}>
          <EmptyState icon={EyeOff} title="The preview could not be drawn" alert>
            <p>{failure()}</p>
            <p>The source is not affected.</p>
          </EmptyState>
        </Show>
        <Show when={empty()}>
          <EmptyState icon={EyeOff} title="Nothing to preview">
            <p>The code adds no component that the preview can follow. Live mode runs it.</p>
          </EmptyState>
        </Show>
        <NoticeView
          notice={run()?.notice()}
          hasLive={props.desktop && !props.help}
          onShow={(at) => props.onHighlight(linesAt(at))}
          onAccept={accept}
          onDismiss={() => run()?.show(undefined)}
        />
      </div>
      <PreviewBar
        run={run()}
        inspecting={inspecting()}
        onInspect={props.help ? undefined : inspect}
        onReset={restart}
        onShow={props.onHighlight}
      />
    </div>
  );
}
