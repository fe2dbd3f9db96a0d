import { batch, createSignal } from "solid-js";
import type { Location } from "../../shared/errors/problem";
import type { FileLines, HighlightTarget } from "../../shared/places/highlight";
import type { Changes, FrameEvent } from "../../shared/preview/messages/frame-messages";
import type { Input } from "../../shared/preview/protocol/input";
import type { Failure, Remark, Update } from "../../shared/preview/protocol/update";
import type { FrameLink } from "./frame-link";
import { failureNotice, noticeOf, type Notice } from "./notice";
import { linesAt, Origins, startOf, type Picked } from "./origins";
import type { PlayerHost } from "./player-host";

export const MOST_REMARKS = 200;
const SHORTEST_TICK = 16;

/** An exception, a limit, an error of a script or a missing picture, as the pane lists it. */
export interface Trouble extends Omit<Remark, "kind"> {
  kind: "error" | "no-picture";
}

export interface RunSurroundings {
  host: PlayerHost;
  link: FrameLink;
  view: Location;
  /** The files that the source pane has tabs for. */
  shownFiles: readonly string[];
  onHighlight: (target: HighlightTarget) => void;
  onNavigate: (demoId: string, location: string) => void;
  onChanges: (changes: Changes, isFresh: boolean) => void;
  onPick: (picked: Picked) => void;
}

/** One start of a demo: passes inputs to its player and changes to its frame, and keeps what was said. */
export class DemoRun {
  readonly origins = new Origins();
  private readonly signals = {
    remarks: createSignal<readonly (Remark | Trouble)[]>([]),
    notice: createSignal<Notice>(),
    state: createSignal<"starting" | "running" | "empty" | "stopped">("starting"),
    drawn: createSignal(false),
  };
  readonly remarks = this.signals.remarks[0];
  readonly notice = this.signals.notice[0];
  readonly state = this.signals.state[0];
  readonly drawn = this.signals.drawn[0];
  private readonly remarked = new Set<string>();
  private timer: number | undefined;
  private tickedAt = performance.now();

  constructor(private readonly around: RunSurroundings) {}

  readonly onUpdate = (update: Update, input: Input | null, marks: boolean): void => {
    const { nodes, removed, calls, answers, classes, dependencies } = update;
    const changes = { nodes, removed, calls, answers, classes, dependencies };
    this.around.link.send({ kind: "changes", changes });
    this.origins.take(changes);
    this.wakeIn(update.wakeIn);
    const notice = noticeOf(update, input);
    batch(() => {
      this.signals.state[1](this.origins.empty ? "empty" : "running");
      this.remark([...update.failures.map(troubleOf), ...update.remarks]);
      if (notice || (marks && update.ran.length > 0 && !this.notice()?.error)) this.show(notice);
    });
    this.around.onChanges(changes, input === null);
    if (input) this.follow(update, marks);
  };

  readonly onStopped = (failure: Failure, lost: boolean): void => {
    this.remark([troubleOf(failure)]);
    this.show({ ...failureNotice(failure), ...(lost && { offer: { kind: "reset" } }) });
    if (lost) this.signals.state[1]("stopped");
  };

  take(event: FrameEvent): void {
    if (event.kind === "drawn") this.signals.drawn[1](true);
    else if (event.kind === "input") {
      // Time is the pane's to tell.
      if (event.input.kind !== "tick") this.around.host.take(event.input, event.marks);
    } else if (event.kind === "point") this.point(event);
    else if (event.kind === "no-picture")
      this.remark([pictureTrouble(event.address, this.around.view)]);
    else if (event.kind === "problem") {
      const lines = this.origins.lines(event.node ?? -1);
      const at = this.origins.call(event.call ?? -1) ?? (lines ? startOf(lines) : this.around.view);
      const failure = { kind: "exception", message: event.message, at } as const;
      if (this.remark([troubleOf(failure)])) this.show(failureNotice(failure));
    }
  }

  show(notice: Notice | undefined): void {
    this.signals.notice[1](notice);
  }

  end(): void {
    clearTimeout(this.timer);
    this.around.host.close();
  }

  /** False if all of them have been made before. */
  private remark(remarks: readonly (Remark | Trouble)[]): boolean {
    const fresh = remarks.filter(({ kind, lines, code, reason }) => {
      const key = `${kind} ${lines.path} ${lines.ranges[0]?.from} ${code} ${reason}`;
      return this.remarked.size < MOST_REMARKS && !this.remarked.has(key) && this.remarked.add(key);
    });
    if (fresh.length > 0) this.signals.remarks[1]((before) => [...before, ...fresh]);
    return fresh.length > 0;
  }

  private wakeIn(milliseconds: number | null): void {
    clearTimeout(this.timer);
    if (milliseconds === null) return void (this.tickedAt = performance.now());
    const wait = milliseconds - (performance.now() - this.tickedAt);
    this.timer = window.setTimeout(
      () => {
        this.tickedAt = performance.now();
        this.around.host.take({ kind: "tick", ms: Math.ceil(milliseconds) }, false);
      },
      Math.max(wait, SHORTEST_TICK),
    );
  }

  /** Takes the window to another demo, or the source to what has just run. */
  private follow({ effects, ran, failures }: Update, marks: boolean): void {
    const { onNavigate, onHighlight, shownFiles } = this.around;
    const navigation = effects.findLast((effect) => effect.kind === "navigate");
    const highlight = effects.findLast((effect) => effect.kind === "highlight");
    if (navigation) return onNavigate(navigation.demoId, navigation.location);
    if (highlight) return onHighlight(highlight.target);
    if (!marks) return;
    const all = [...failures.map(({ at }) => linesAt(at)), ...ran.map(({ lines }) => lines)];
    const { path } = all.find((lines) => shownFiles.includes(lines.path)) ?? all[0] ?? {};
    const ranges = all.flatMap((lines) => (lines.path === path ? lines.ranges : []));
    if (path !== undefined) onHighlight({ path, ranges });
  }

  private point({ by, node }: Extract<FrameEvent, { kind: "point" }>): void {
    const { origins, around } = this;
    if (node === null) return around.onHighlight(null);
    let target: FileLines | string | null | undefined;
    if (by === "hover" || by === "click") target = origins.target(node, by);
    else if (by === "inspect") target = origins.lines(node);
    else if (by === "card") {
      const source = origins.cardSource(node);
      target = source && linesAt(source);
    } else {
      const picked = origins.picked(node);
      if (picked) around.onPick(picked);
    }
    if (target !== undefined) around.onHighlight(target);
  }
}

function troubleOf({ message, at }: Failure): Trouble {
  return { kind: "error", lines: linesAt(at), code: "", reason: message };
}

function pictureTrouble(address: string, at: Location): Trouble {
  const reason = /^(https?:)?\/\//.test(address)
    ? "It needs the network, which Preview does not have. Live mode loads it."
    : "It is not in the repository, or is too large for Preview. Live mode may have it.";
  return { kind: "no-picture", lines: linesAt(at), code: address, reason };
}
