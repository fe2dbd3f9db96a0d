import { createEffect, createResource, createSignal, onCleanup, Show, type JSX } from "solid-js";
import type { Preview } from "../../shared/preview/types";
import type { Location } from "../../shared/errors/problem";
import { call } from "../api";
import type { FrameEvent, FromFrame, ToFrame } from "./frame-protocol";

/** The sandboxed frame. It is loaded once, and outlives its demos. */
export function PreviewFrame(props: {
  title: string;
  subject: string;
  preview: Preview | null;
  dark: boolean;
  hidden: boolean;
  inspecting: boolean;
  pointedLine: Location | null;
  onEvent: (event: FrameEvent) => void;
}): JSX.Element {
  let frame: HTMLIFrameElement | undefined;
  let drawing = 0;
  let pointedAt = false;
  // A frame that is moved in the document loads anew, and must be told everything again.
  const [loads, setLoads] = createSignal(0);
  const [busy, setBusy] = createSignal(true);
  const [source] = createResource(() =>
    call("preview.frame", null).catch((error: unknown) => {
      props.onEvent({ kind: "failed", message: String(error) });
      return undefined;
    }),
  );

  const send = (message: ToFrame): void => {
    // A sandboxed frame has no origin that could be named.
    if (loads() > 0) frame?.contentWindow?.postMessage(message, "*");
  };
  createEffect(() => send({ kind: "theme", dark: props.dark }));
  createEffect(() => {
    const { preview, subject } = props;
    setBusy(true);
    if (preview) send({ kind: "draw", drawing: ++drawing, subject, preview });
  });
  createEffect(() => {
    const line = props.inspecting && props.pointedLine ? { ...props.pointedLine } : null;
    send({ kind: "inspect", on: props.inspecting, line });
  });

  const receive = ({ source: sender, data }: MessageEvent<FromFrame>): void => {
    if (!frame || sender !== frame.contentWindow) return;
    if (data.kind === "ready") setLoads((count) => count + 1);
    else if (data.drawing !== drawing && data.kind !== "key") return;
    pointedAt ||= data.kind === "highlight";
    if (data.kind === "drawn") setBusy(false);
    props.onEvent(data);
  };
  // A frame in a process of its own is not always told that the pointer has left it.
  const leave = (): void => {
    if (pointedAt) send({ kind: "pointer-left" });
    pointedAt = false;
  };
  const listening = new AbortController();
  window.addEventListener("message", receive, { signal: listening.signal });
  window.addEventListener("pointermove", leave, { signal: listening.signal });
  onCleanup(() => listening.abort());

  return (
    <Show when={source()}>
      {(address) => (
        <iframe
          ref={frame}
          class="preview-frame"
          classList={{ blank: loads() === 0 }}
          sandbox="allow-scripts"
          title={props.title}
          hidden={props.hidden}
          aria-busy={busy()}
          {...address()}
        />
      )}
    </Show>
  );
}
