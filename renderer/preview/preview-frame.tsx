import { createEffect, createResource, createSignal, onCleanup, Show, type JSX } from "solid-js";
import type { Sandbox } from "../../shared/preview/messages/calls";
import type { FrameEvent } from "../../shared/preview/messages/frame-messages";
import type { FrameKind } from "../../shared/scripts/types";
import { call } from "../api";
import { FrameLink, stuckProcessHasEnded } from "./frame-link";

interface FrameProps {
  repositoryId: string;
  kind: FrameKind;
  title: string;
  dark: boolean;
  rightToLeft: boolean;
  hidden: boolean;
  busy: boolean;
  /** Called again when the frame has loaded anew, and must be told everything once more. */
  onLink: (link: FrameLink | undefined) => void;
  onEvent: (event: FrameEvent) => void;
  onSilent: () => void;
}

/** The sandboxed frame. It is loaded once, and outlives the demos of its repository. */
export function PreviewFrame(props: FrameProps): JSX.Element {
  const [source] = createResource(async () => {
    const [sandbox] = await Promise.all([
      call("preview.sandbox", { id: props.repositoryId, ...props.kind }),
      stuckProcessHasEnded(),
    ]);
    return sandbox;
  });
  return <Show when={source()}>{(sandbox) => <Frame {...props} {...sandbox()} />}</Show>;
}

function Frame(props: FrameProps & Sandbox): JSX.Element {
  const [loads, setLoads] = createSignal(0);
  const frame = (
    <iframe
      class="preview-frame"
      classList={{ blank: loads() === 0 }}
      sandbox="allow-scripts"
      title={props.title}
      // A frame that is still loading would swallow the Tab key.
      tabIndex={loads() === 0 ? -1 : undefined}
      hidden={props.hidden}
      aria-busy={props.busy}
      {...props.address}
    />
  ) as HTMLIFrameElement;
  const link = new FrameLink(frame, props.hosts, (event) => {
    if (event.kind !== "ready") props.onEvent(event);
    // A frame that is moved in the document loads anew.
    else if (setLoads((count) => count + 1) > 1) props.onLink(link);
  });
  createEffect(() => {
    loads();
    link.send({ kind: "theme", dark: props.dark });
  });
  createEffect(() => {
    loads();
    link.send({ kind: "direction", rightToLeft: props.rightToLeft });
  });
  if (props.kind.scripts !== null) link.watch(() => props.onSilent());
  props.onLink(link);
  onCleanup(() => {
    link.close();
    props.onLink(undefined);
  });
  return frame;
}
