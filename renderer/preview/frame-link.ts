import * as v from "valibot";
import {
  fromFrameSchema,
  type FrameEvent,
  type ToFrame,
} from "../../shared/preview/messages/frame-messages";
import type { Assets } from "../../shared/preview/program/assets";
import type { ScriptSetup } from "../../shared/scripts/types";
import { FrameWatch, PING_MILLISECONDS } from "./frame-watch";

const PROCESS_END_MILLISECONDS = 1500;

let processEnd = Promise.resolve();

/** A browser keeps a dropped frame's process for a moment, and a new frame would hang in it too. */
export function stuckProcessHasEnded(): Promise<void> {
  return processEnd;
}

/** The pane's end of the line to one frame. What is sent waits until the frame has loaded. */
export class FrameLink {
  /** Reads a file of the web root, for the demo on show or for one before it. */
  serve: ((path: string, isCurrent: boolean) => Promise<Uint8Array | null>) | undefined;
  private run = 0;
  private loaded = false;
  private hasBundle = false;
  private unsent: ToFrame[] = [];
  private pointedAt = false;
  /** Set for a frame that runs scripts. */
  private guard: { watch: FrameWatch; giveUp: () => void } | undefined;
  private readonly ended = new AbortController();

  constructor(
    private readonly frame: HTMLIFrameElement,
    /** Those that the frame may load from. */
    readonly hosts: readonly string[],
    private readonly onEvent: (event: FrameEvent) => void,
  ) {
    const { signal } = this.ended;
    window.addEventListener("message", (message) => this.receive(message), { signal });
    window.addEventListener("pointermove", () => this.leave(), { signal });
  }

  /** From here on, the events of the demo before are dropped. */
  start(subject: string, assets: Assets, { frame: { theme }, run }: ScriptSetup): void {
    this.unsent = this.unsent.filter(({ kind }) => kind !== "start" && kind !== "changes");
    // A bundle can have megabytes, and a frame runs only one.
    if (run && !this.hasBundle) this.send({ kind: "bundle", bundle: run.bundle });
    this.hasBundle ||= run !== null;
    this.guard?.watch.started();
    const entries = run?.entries ?? null;
    const { hosts } = this;
    this.send({ kind: "start", run: ++this.run, subject, assets, theme, hosts, entries });
  }

  send(message: ToFrame): void {
    // A sandboxed frame has no origin that could be named.
    if (this.loaded) this.frame.contentWindow?.postMessage(message, "*");
    else this.unsent.push(message);
  }

  /** Calls back once if the frame floods the pane or stops answering, as when a script loops. */
  watch(onSilent: () => void): void {
    const giveUp = (): void => {
      this.close();
      processEnd = new Promise((resolve) => setTimeout(resolve, PROCESS_END_MILLISECONDS));
      onSilent();
    };
    const { watch } = (this.guard = { watch: new FrameWatch(), giveUp });
    const timer = setInterval(() => {
      if (!watch.tick()) giveUp();
      else if (this.loaded) this.send({ kind: "ping" });
    }, PING_MILLISECONDS);
    this.ended.signal.addEventListener("abort", () => clearInterval(timer));
  }

  close(): void {
    this.ended.abort();
  }

  private receive(message: MessageEvent<unknown>): void {
    if (message.source === null || message.source !== this.frame.contentWindow) return;
    if (this.guard && !this.guard.watch.message()) return this.guard.giveUp();
    const checked = v.safeParse(fromFrameSchema, message.data, { abortEarly: true });
    if (!checked.success) return;
    const { run, event } = checked.output;
    if (event.kind === "pong") this.guard?.watch.answered();
    else if (event.kind === "ready") {
      // A frame that has loaded anew has lost all that it was sent.
      if (this.loaded) this.hasBundle = false;
      this.loaded = true;
      this.guard?.watch.answered();
      for (const message of this.unsent.splice(0)) this.send(message);
      this.onEvent(event);
    } else if (event.kind === "outdated") {
      // A script that said so in every new frame would never let one start.
      if (this.run > 1) this.onEvent(event);
    } else if (event.kind === "load") {
      // Whichever demo has asked: the frame cannot start the next one while a script waits.
      const answer = (bytes: Uint8Array | null): void =>
        this.send({ kind: "file", id: event.id, bytes });
      void this.serve?.(event.path, run === this.run).then(answer);
    } else if (event.kind === "key" ? this.hasKeys() : run === this.run) {
      if (event.kind === "drawn") this.endStart();
      this.pointedAt ||= event.kind === "point";
      this.onEvent(event);
    }
  }

  private endStart(): void {
    if (!this.guard) return;
    this.guard.watch.drawn();
    this.send({ kind: "ping" });
  }

  /** A script can take the focus and forge a key, but it cannot make the reader press one. */
  private hasKeys(): boolean {
    return (
      document.activeElement === this.frame && (!this.guard || navigator.userActivation.isActive)
    );
  }

  /** A frame in a process of its own is not always told that the pointer has left it. */
  private leave(): void {
    if (this.pointedAt) this.send({ kind: "pointer-left" });
    this.pointedAt = false;
  }
}
