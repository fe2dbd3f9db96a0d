import * as v from "valibot";
import {
  fromFrameSchema,
  type FrameEvent,
  type ToFrame,
} from "../../shared/preview/messages/frame-messages";

const PING_MILLISECONDS = 500;
const MOST_UNANSWERED = 8;

/** The pane's end of the line to one frame. What is sent waits until the frame has loaded. */
export class FrameLink {
  private run = 0;
  private loaded = false;
  private unsent: ToFrame[] = [];
  private pointedAt = false;
  private unanswered = 0;
  private readonly ended = new AbortController();

  constructor(
    private readonly frame: HTMLIFrameElement,
    private readonly onEvent: (event: FrameEvent) => void,
  ) {
    const { signal } = this.ended;
    window.addEventListener("message", (message) => this.receive(message), { signal });
    window.addEventListener("pointermove", () => this.leave(), { signal });
  }

  /** From here on, the events of the demo before are dropped. */
  start(message: Omit<Extract<ToFrame, { kind: "start" }>, "kind" | "run">): void {
    this.unsent = this.unsent.filter(({ kind }) => kind !== "start" && kind !== "changes");
    this.send({ kind: "start", run: ++this.run, ...message });
  }

  send(message: ToFrame): void {
    // A sandboxed frame has no origin that could be named.
    if (this.loaded) this.frame.contentWindow?.postMessage(message, "*");
    else this.unsent.push(message);
  }

  /** Calls back once if the frame stops answering, as it does when a script loops or crashes it. */
  watch(onSilent: () => void): void {
    const timer = setInterval(() => {
      if (!this.loaded) return;
      if (++this.unanswered <= MOST_UNANSWERED) return this.send({ kind: "ping" });
      clearInterval(timer);
      onSilent();
    }, PING_MILLISECONDS);
    this.ended.signal.addEventListener("abort", () => clearInterval(timer));
  }

  close(): void {
    this.ended.abort();
  }

  private receive({ source, data }: MessageEvent<unknown>): void {
    if (source === null || source !== this.frame.contentWindow) return;
    const checked = v.safeParse(fromFrameSchema, data, { abortEarly: true });
    if (!checked.success) return;
    const { run, event } = checked.output;
    if (event.kind === "pong") this.unanswered = 0;
    else if (event.kind === "ready") {
      this.loaded = true;
      for (const message of this.unsent.splice(0)) this.send(message);
      this.onEvent(event);
    } else if (event.kind === "key" ? document.activeElement === this.frame : run === this.run) {
      this.pointedAt ||= event.kind === "point";
      this.onEvent(event);
    }
  }

  /** A frame in a process of its own is not always told that the pointer has left it. */
  private leave(): void {
    if (this.pointedAt) this.send({ kind: "pointer-left" });
    this.pointedAt = false;
  }
}
