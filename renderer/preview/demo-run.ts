import { batch, createSignal } from "solid-js";
import type { Location } from "../../shared/errors/problem";
import type { FileLines, HighlightTarget } from "../../shared/places/highlight";
import type { Changes, FrameEvent, ToFrame } from "../../shared/preview/messages/frame-messages";
import {
  refusalEntry,
  whyBlank,
  type Entry,
  type PreviewReport,
} from "../../shared/preview/messages/report";
import type { Question, Replies } from "../../shared/preview/protocol/controls";
import type { Input } from "../../shared/preview/protocol/input";
import {
  SERVER,
  type Choices,
  type Failure,
  type Update,
} from "../../shared/preview/protocol/update";
import { RunLog } from "./controls/run-log";
import type { DemoFiles, Found } from "./demo-files";
import type { FrameLink } from "./frame-link";
import { failureNotice, noticeOf, type Notice } from "./notice";
import { linesAt, Origins, startOf, type Picked } from "./origins";
import type { PlayerHost } from "./player-host";

export const MOST_REMARKS = 200;
const SHORTEST_TICK = 16;

export interface RunSurroundings {
  host: PlayerHost;
  link: FrameLink;
  files: DemoFiles;
  view: Location;
  /** The files that the source pane has tabs for. */
  shownFiles: readonly string[];
  onHighlight: (target: HighlightTarget) => void;
  onNavigate: (demoId: string, location: string) => void;
  onChanges: (changes: Changes, isFresh: boolean) => void;
  onPick: (picked: Picked) => void;
  pace: ((milliseconds: number) => number | null) | undefined;
}

/** One start of a demo: passes inputs to its player and changes to its frame, and keeps what was said. */
export class DemoRun {
  readonly origins = new Origins();
  readonly log = new RunLog();
  private readonly signals = {
    turns: createSignal(0),
    pickedNode: createSignal<number | undefined>(undefined, { equals: false }),
    remarks: createSignal<readonly Entry[]>([]),
    notice: createSignal<Notice>(),
    state: createSignal<PreviewReport["state"]>("starting"),
    drawn: createSignal(false),
    blank: createSignal(false),
    choices: createSignal<Choices>(),
  };
  readonly remarks = this.signals.remarks[0];
  readonly notice = this.signals.notice[0];
  readonly state = this.signals.state[0];
  readonly drawn = this.signals.drawn[0];
  readonly choices = this.signals.choices[0];
  readonly turns = this.signals.turns[0];
  readonly pickedNode = this.signals.pickedNode[0];
  private hasEnded = false;
  private changesSent = 0;
  private isFrameSettled = false;
  private loads = 0;
  private readonly remarked = new Set<string>();
  private timer: number | undefined;
  private tickedAt = performance.now();

  constructor(private readonly around: RunSurroundings) {
    around.link.serve = (path, isCurrent) => this.serve(path, isCurrent);
  }

  /** Where the demo's class is declared. */
  get view(): Location {
    return this.around.view;
  }

  /** Why there is nothing to see; null if there is something. */
  blank(): string | null {
    return this.signals.blank[0]() ? whyBlank(this.remarks(), !this.origins.empty) : null;
  }

  report(): PreviewReport {
    return { state: this.state(), blank: this.blank(), entries: this.remarks() };
  }

  /** No turn of the Java is running or due. */
  get isIdle(): boolean {
    return this.timer === undefined && !this.around.host.isBusy;
  }

  get paths(): readonly string[] {
    return this.around.shownFiles;
  }

  async ask<Asked extends Question>(question: Asked): Promise<Replies[Asked["kind"]] | undefined> {
    const reply = this.hasEnded ? undefined : await this.around.host.ask(question);
    return reply as Replies[Asked["kind"]] | undefined;
  }

  send(message: ToFrame): void {
    this.around.link.send(message);
  }

  /** `marks` has the source show the listeners that the input runs. */
  private play(input: Input, marks: boolean): void {
    this.around.host.take(input, marks);
    this.updateState();
  }

  readonly onUpdate = (update: Update, input: Input | null, marks: boolean): void => {
    const { nodes, removed, calls, answers, classes, dependencies } = update;
    const changes = { nodes, removed, calls, answers, classes, dependencies };
    this.around.link.send({ kind: "changes", changes });
    this.changesSent++;
    this.isFrameSettled = false;
    this.origins.take(changes);
    this.wakeIn(update.wakeIn);
    const notice = noticeOf(update, input);
    batch(() => {
      this.updateState();
      this.signals.turns[1](this.changesSent);
      this.log.add(update.log ?? []);
      if (update.choices) this.signals.choices[1](update.choices);
      this.remark([...update.failures.map(troubleOf), ...update.remarks]);
      if (notice || (marks && update.ran.length > 0 && !this.notice()?.error)) this.show(notice);
    });
    this.around.onChanges(changes, input === null);
    const download = update.effects.findLast((effect) => effect.kind === "download");
    if (download) void this.offer(download.name, this.around.files.download(download.url));
    if (input) this.follow(update, marks);
  };

  readonly onStopped = (failure: Failure, lost: boolean): void => {
    this.remark([troubleOf(failure)]);
    this.show({ ...failureNotice(failure), ...(lost && { offer: { kind: "reset" } }) });
    if (lost) this.signals.state[1]("stopped");
    else this.updateState();
  };

  take(event: FrameEvent): void {
    if (event.kind === "drawn") {
      this.signals.drawn[1](true);
      this.updateState();
    } else if (event.kind === "idle") {
      this.isFrameSettled = event.changes === this.changesSent;
      this.signals.blank[1](event.blank);
      this.updateState();
    } else if (event.kind === "input") {
      // Time is the pane's to tell.
      if (event.input.kind !== "tick") this.play(event.input, event.marks);
    } else if (event.kind === "point") this.point(event);
    else if (event.kind === "printed")
      this.log.add([{ kind: "script", text: event.text, at: null }]);
    else if (event.kind === "download") void this.offer(event.name, event);
    else if (event.kind === "refused")
      this.notLoaded(
        refusalEntry(event.address, event.use, event.why),
        event.why !== "failed" && event.use !== "font",
      );
    else if (event.kind === "ruled-out" || event.kind === "assumed") {
      const { kind, message } = event;
      this.remark([{ kind, lines: linesAt(this.around.view), code: "", reason: message }]);
      if (kind === "ruled-out") this.inform({ error: false, message, offer: { kind: "live" } });
    } else if (event.kind === "needs-scripts") {
      const lines = linesAt(this.origins.call(event.call) ?? this.around.view);
      this.remark([{ kind: event.kind, lines, code: "", reason: "It runs JavaScript." }]);
    } else if (event.kind === "problem") {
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
    this.hasEnded = true;
    clearTimeout(this.timer);
    this.around.host.close();
  }

  private updateState(): void {
    if (this.state() === "stopped" || this.changesSent === 0) return;
    const set = this.signals.state[1];
    if (this.loads > 0) set("loading");
    else if (!this.drawn()) set("starting");
    else if (this.around.host.isBusy) set("running");
    else set(this.isFrameSettled ? "settled" : "drawing");
  }

  /** An error stays until the reader dismisses it. */
  private inform(notice: Notice): void {
    if (!this.notice()?.error) this.show(notice);
  }

  private async serve(path: string, isCurrent: boolean): Promise<Uint8Array | null> {
    this.loads++;
    this.updateState();
    const found = await this.around.files.read(path);
    this.loads--;
    this.isFrameSettled &&= !isCurrent;
    this.updateState();
    if ("bytes" in found) return found.bytes;
    if (isCurrent) this.notLoaded({ kind: "not-loaded", code: path, reason: found.missing }, false);
    return null;
  }

  private notLoaded(entry: Omit<Entry, "lines">, matters: boolean): void {
    // The player has said why it could not make such a file.
    if (entry.code.startsWith(SERVER)) return;
    const isFirst = !this.remarks().some(({ reason }) => reason === entry.reason);
    this.remark([{ ...entry, lines: linesAt(this.around.files.placeOf(entry.code)) }]);
    if (!matters || !isFirst || this.notice()) return;
    const message = `${entry.host ? "Something" : entry.code.slice(0, 100)} was not loaded. ${entry.reason}`;
    this.show({ error: false, message, offer: { kind: "list" } });
  }

  private async offer(name: string, file: Found | Promise<Found>): Promise<void> {
    const found = await file;
    if ("missing" in found) return this.show({ error: true, message: `${name}: ${found.missing}` });
    const message = `The demo offers a download: ${name}`;
    this.show({ error: false, message, offer: { kind: "save", name, bytes: found.bytes } });
  }

  /** False if all of them have been made before. */
  private remark(remarks: readonly Entry[]): boolean {
    const fresh = remarks.filter(({ kind, lines, code, reason }) => {
      const key = `${kind} ${lines.path} ${lines.ranges[0]?.from} ${code} ${reason}`;
      return this.remarked.size < MOST_REMARKS && !this.remarked.has(key) && this.remarked.add(key);
    });
    if (fresh.length > 0) this.signals.remarks[1]((before) => [...before, ...fresh]);
    return fresh.length > 0;
  }

  private wakeIn(milliseconds: number | null): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (milliseconds === null) return void (this.tickedAt = performance.now());
    const paced = this.around.pace?.(milliseconds);
    if (paced === null) return;
    const wait = milliseconds - (performance.now() - this.tickedAt);
    this.timer = window.setTimeout(
      () => {
        this.tickedAt = performance.now();
        this.timer = undefined;
        this.play({ kind: "tick", ms: Math.ceil(milliseconds) }, false);
      },
      paced ?? Math.max(wait, SHORTEST_TICK),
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
    const { path } = all.find((lines) => shownFiles.includes(lines.path)) ?? {};
    const ranges = all.flatMap((lines) => (lines.path === path ? lines.ranges : []));
    if (path !== undefined) return onHighlight({ path, ranges });
    // Any other file is only offered, so that using a demo never takes the reader from its code.
    if (all[0] && shownFiles.length > 0 && !this.notice())
      this.show({ error: false, message: "That ran the code at", at: startOf(all[0]) });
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
      this.signals.pickedNode[1](node);
    }
    if (target !== undefined) around.onHighlight(target);
  }
}

function troubleOf({ message, at }: Failure): Entry {
  return { kind: "error", lines: linesAt(at), code: "", reason: message };
}
