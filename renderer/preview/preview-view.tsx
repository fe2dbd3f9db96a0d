import EyeOff from "lucide-solid/icons/eye-off";
import Sliders from "lucide-solid/icons/sliders-horizontal";
import { createEffect, createMemo, createSignal, on, Show, type JSX } from "solid-js";
import type { FileLines } from "../../shared/places/highlight";
import type { FrameEvent, Keystroke } from "../../shared/preview/messages/frame-messages";
import type { PreviewReport } from "../../shared/preview/messages/report";
import type { Choices } from "../../shared/preview/protocol/update";
import type { ScriptSetup } from "../../shared/scripts/types";
import { call } from "../api";
import { goFirstUntil } from "../state/drawing";
import { revealSource } from "../state/layout";
import { attempt } from "../state/notices";
import { noteDemoDrawn } from "../state/start-up";
import { EmptyState } from "../ui/empty-state";
import { IconButton } from "../ui/icon-button";
import { later } from "../ui/later";
import { AuditList } from "./audit-list";
import { createControls } from "./controls/create-controls";
import { copyEmbedCode } from "./copy-embed-code";
import { createAudit } from "./create-audit";
import { createPreview, subjectOf } from "./create-preview";
import { createRun, type Chosen, type PreviewProps } from "./create-run";
import type { FrameLink } from "./frame-link";
import { hostsRevision } from "./hosts";
import type { Notice } from "./notice";
import { NoticeView } from "./notice-view";
import { linesAt } from "./origins";
import { PreviewBar } from "./preview-bar";
import { PreviewFrame } from "./preview-frame";
import { PreviewMenu } from "./preview-menu";
import { PreviewStage } from "./preview-stage";
import { canAudit, chosenTheme, chosenWidth, isRightToLeft } from "./viewing";
import { WidthPicker } from "./width-picker";
import "./preview.css";

const Dock = later(async () => (await import("./controls/dock")).Dock);

const WITHOUT_SCRIPTS: ScriptSetup = {
  frame: { vaadin: 24, theme: "lumo", scripts: null },
  run: null,
};

const SILENT =
  "They gave no answer for several seconds by the clock. They may loop for ever or have filled their memory, or the machine may be too busy.";

const WAITS: Partial<Record<PreviewReport["state"], string>> = {
  starting: "Starting the demo…",
  running: "Running…",
  loading: "Loading…",
};

/** A running demo or help, with the bar that says what it is and what it leaves out. */
export function PreviewView(props: PreviewProps): JSX.Element {
  let view: HTMLDivElement | undefined;
  const loaded = createPreview(props, props.help === true);
  const hasTools = !props.help && !props.bare;
  const usual = createMemo(() =>
    props.setup === "pending" ? undefined : (props.setup ?? WITHOUT_SCRIPTS),
  );
  const setup = createMemo(() => {
    const given = usual();
    const theme = given?.frame.vaadin === 25 && chosenTheme();
    return theme ? { ...given, frame: { ...given.frame, theme } } : given;
  });
  const [link, setLink] = createSignal<FrameLink | undefined>(undefined, { equals: false });
  const [chosen, choose] = createSignal<Chosen>({ layouts: true });
  const { run, reset, navigate } = createRun(props, loaded, setup, link, chosen);
  const [listing, setListing] = createSignal(false);
  const [renewals, setRenewals] = createSignal(0);
  const [inspecting, setInspecting] = createSignal(false);
  const [silent, setSilent] = createSignal(false);
  const [room, setRoom] = createSignal(0);
  const audit = createAudit(run);
  const controls = createControls({
    run,
    subject: () => subjectOf(props),
    edits: () => (props.picking ? undefined : props.edits),
    onChanged: (at) => props.onHighlight(linesAt(at)),
  });
  // A choice starts the demo afresh, and the menu must keep its rows meanwhile.
  const choices = createMemo<Choices>((before) => run()?.choices() ?? before, {
    layouts: [],
    locales: [],
  });
  // A language that the next demo's application lacks could not be seen in the menu, nor undone.
  createEffect(
    on(choices, ({ locales }) => {
      const { locale, layouts } = chosen();
      if (locale && !locales.includes(locale)) choose({ layouts });
    }),
  );

  // A frame is never shared between repositories or refs.
  const frame = createMemo<{ kind: ScriptSetup["frame"]; key: string } | undefined>((before) => {
    const kind = setup()?.frame ?? before?.kind;
    const { id, ref } = props.repository.key;
    const key = JSON.stringify([id, ref, kind, hostsRevision(), renewals()]);
    return key === before?.key ? before : kind && { kind, key };
  });
  createEffect(on([loaded, frame], () => setSilent(false)));
  createEffect(() => {
    const active = inspecting() || props.picking === true;
    const line = inspecting() ? props.pointedLine : null;
    const found = audit.chosen() ?? controls.outlined();
    const outlined = (line && run()?.origins.shapedBy(line)) ?? (found === null ? null : [found]);
    link()?.send({ kind: "inspect", on: active, outlined });
  });
  createEffect(() => {
    if (run()?.drawn()) link()?.send({ kind: "mark", marked: [...(props.marked ?? [])] });
  });
  createEffect(() => run()?.drawn() && noteDemoDrawn());

  const failure = (): string | null => loaded()?.failure ?? null;
  const report = createMemo((): PreviewReport => {
    const current = loaded()?.subject === subjectOf(props) ? run()?.report() : undefined;
    const stopped = silent() ? `The demo's scripts were stopped. ${SILENT}` : failure();
    if (stopped !== null)
      return { state: "stopped", blank: stopped, entries: current?.entries ?? [] };
    return current ?? { state: "starting", blank: null, entries: [] };
  });
  goFirstUntil(() => !!run()?.drawn() || report().state === "stopped");
  createEffect(() => props.onReport?.(report()));
  const take = (event: FrameEvent): void => {
    props.onEvent?.(event);
    if (event.kind === "key") press(event.keystroke);
    else if (event.kind === "outdated") setRenewals((count) => count + 1);
    else if (event.kind === "audited") audit.take(event);
    else run()?.take(event);
  };
  const restart = (): void => (silent() ? void setSilent(false) : reset());
  const inspect = (enabled: boolean): void => {
    setInspecting(enabled);
    if (enabled) revealSource();
    else props.onHighlight(null);
  };
  const showLines = (lines: FileLines): void => {
    revealSource();
    props.onHighlight(lines);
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
    else if (offer.kind === "save")
      attempt(call("preview.save", { name: offer.name, bytes: offer.bytes }));
    else if (offer.kind === "list") {
      setListing(true);
      run()?.show(undefined);
    } else if (offer.kind === "live") props.onMode("live");
    else restart();
  };

  return (
    <div
      ref={view}
      class="preview"
      data-state={report().state}
      data-runs-scripts={frame()?.kind.scripts ? "" : undefined}
    >
      {props.banner}
      <PreviewStage width={hasTools ? chosenWidth() : null} onRoom={setRoom}>
        <Show when={!silent() && frame()} keyed>
          {({ kind }) => (
            <PreviewFrame
              repositoryId={props.repository.key.id}
              kind={kind}
              title={`Preview of ${props.help ? "the help for " : ""}${props.demo.title}`}
              dark={props.dark}
              rightToLeft={isRightToLeft()}
              hidden={failure() !== null}
              busy={run()?.drawn() !== true && run()?.state() !== "stopped"}
              onLink={setLink}
              onEvent={take}
              onSilent={() => setSilent(true)}
            />
          )}
        </Show>
        <Show when={silent()}>
          <EmptyState icon={EyeOff} title="The demo's scripts were stopped" alert>
            <p>{SILENT}</p>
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
        <Show when={report().state !== "stopped" && report().blank}>
          {(why) => (
            <div class="preview-blank">
              <EmptyState icon={EyeOff} title="The demo shows nothing">
                <p>{why()}</p>
              </EmptyState>
            </div>
          )}
        </Show>
        <Show when={WAITS[report().state]}>{(wait) => <p class="preview-wait">{wait()}</p>}</Show>
        <NoticeView
          notice={run()?.notice()}
          hasLive={props.desktop && !props.help}
          onShow={(at) => showLines(linesAt(at))}
          onAccept={accept}
          onDismiss={() => run()?.show(undefined)}
        />
      </PreviewStage>
      <PreviewBar
        run={run()}
        status={props.status}
        repositoryId={props.repository.key.id}
        hosts={link()?.hosts ?? []}
        listing={listing()}
        onListing={setListing}
        inspecting={inspecting()}
        onInspect={hasTools ? inspect : undefined}
        onReset={restart}
        onShow={showLines}
      >
        <Show when={hasTools}>
          <Show when={props.edits}>
            <IconButton
              icon={Sliders}
              label="Controls"
              pressed={controls.tab() === "controls"}
              onClick={() => controls.show(controls.tab() === "controls" ? null : "controls")}
            />
          </Show>
          <WidthPicker room={room()} />
          <PreviewMenu
            look={usual()?.frame}
            choices={choices()}
            chosen={chosen()}
            onChoose={choose}
            actions={[
              {
                label: "Log",
                checked: controls.tab() === "log",
                run: () => controls.show(controls.tab() === "log" ? null : "log"),
              },
              canAudit() && {
                label: "Check accessibility",
                run: run()?.drawn() && !silent() ? audit.start : undefined,
              },
              { label: "Copy embed code", run: () => copyEmbedCode(props) },
            ]}
          />
        </Show>
      </PreviewBar>
      <Show when={controls.tab()}>
        <Dock
          controls={controls}
          edits={props.edits}
          log={run()?.log}
          onShow={(at) => showLines(linesAt(at))}
        />
      </Show>
      <Show when={!silent() && run()}>
        {(current) => <AuditList audit={audit} run={current()} onShow={showLines} />}
      </Show>
    </div>
  );
}
