import "./snapshot.css";
import Camera from "lucide-solid/icons/camera";
import TriangleAlert from "lucide-solid/icons/triangle-alert";
import { createMemo, Show, type JSX } from "solid-js";
import type { Snapshot } from "../../../shared/live/snapshot";
import { serves } from "../../../shared/live/state";
import { call } from "../../api";
import type { ModeProps } from "../../state/reading/mode-props";
import { now } from "../../ui/clock";
import { createAnswer } from "../../ui/create-answer";
import { EmptyState } from "../../ui/empty-state";
import { formatAge } from "../../ui/format";
import { CaptureBar } from "../capture-bar";
import { captureAll, isCapturing, liveState, snapshotRevision } from "../live-session";
import { SnapshotPicture } from "./snapshot-picture";

export function SnapshotPane(props: ModeProps): JSX.Element {
  const answer = createAnswer(async () => {
    snapshotRevision();
    const [repository, demoId] = [props.repository.key, props.demo.id];
    return { demoId, snapshot: await call("snapshot.read", { repository, demoId }) };
  });
  const isKnown = (): boolean => answer.value()?.demoId === props.demo.id;
  const snapshot = createMemo(() => (isKnown() && answer.value()?.snapshot) || null, null, {
    equals: (a, b) => a?.takenAt === b?.takenAt && a?.sourceChanged === b?.sourceChanged,
  });
  const canCapture = (): boolean => {
    const state = liveState();
    return (
      state?.status === "running" && serves(state.subject, props.repository.key, props.demo.module)
    );
  };
  const captureButton = (look: string): JSX.Element => (
    <button type="button" class={look} disabled={isCapturing()} onClick={captureAll}>
      <Camera aria-hidden />
      Capture all
    </button>
  );

  return (
    <div class="pane">
      <Show when={canCapture()}>
        <CaptureBar />
      </Show>
      <Show when={snapshot()}>
        {(taken) => (
          <>
            <div class="snapshot-caption">
              <Provenance snapshot={taken()} />
              <Show when={canCapture()}>{captureButton("button plain")}</Show>
            </div>
            <SnapshotPicture
              picture={props.dark ? taken().dark : taken().light}
              title={props.demo.title}
              onHighlight={props.onHighlight}
            />
          </>
        )}
      </Show>
      <Show when={(isKnown() || answer.error()) && !snapshot()}>
        <EmptyState icon={Camera} title="No snapshot of this demo yet">
          <p>
            {answer.error() ??
              "Run the demos live once and choose Capture all. Their pictures then show here with no server, and still highlight the source."}
          </p>
          <Show when={props.desktop && !canCapture()}>
            <button type="button" class="button" onClick={() => props.onMode("live")}>
              Go to Live
            </button>
          </Show>
          <Show when={canCapture()}>{captureButton("button primary")}</Show>
        </EmptyState>
      </Show>
    </div>
  );
}

function Provenance(props: { snapshot: Snapshot }): JSX.Element {
  const origin = (): string => {
    const { attached, commit } = props.snapshot;
    const short = commit?.slice(0, 7);
    if (attached) return ` from an attached server${short ? `, with commit ${short} open` : ""}`;
    return short ? ` from commit ${short}` : "";
  };
  const date = (): Date => new Date(props.snapshot.takenAt);
  return (
    <p class="spacer quiet">
      Taken{" "}
      <time datetime={date().toISOString()} title={date().toLocaleString()}>
        {formatAge(props.snapshot.takenAt, now())}
      </time>
      {origin()}.{" "}
      <Show when={props.snapshot.sourceChanged} fallback="The source is unchanged.">
        <strong class="warning">
          <TriangleAlert aria-hidden /> The source has changed since.
        </strong>
      </Show>
    </p>
  );
}
