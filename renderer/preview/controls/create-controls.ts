import { createEffect, createMemo, createSignal, on, untrack, type Accessor } from "solid-js";
import type { Location } from "../../../shared/errors/problem";
import type { Entry } from "../../../shared/preview/messages/report";
import type {
  Change,
  ControlSheet,
  Question,
  Replies,
  Subject,
} from "../../../shared/preview/protocol/controls";
import type { Edits } from "../../state/edit/edits";
import type { RunLog } from "./run-log";

const PATIENCE_MILLISECONDS = 8000;
const OUTDATED =
  "The preview runs an earlier text of this file. Mend the mistake in the source, and try again.";

/** What the controls need of a running demo. */
export interface ControlledRun {
  readonly log: RunLog;
  readonly paths: readonly string[];
  /** Counts its updates. */
  turns: Accessor<number>;
  drawn: Accessor<boolean>;
  remarks: Accessor<readonly Entry[]>;
  /** The element that the reader has last clicked with Inspect. */
  pickedNode: Accessor<number | undefined>;
  /** Undefined if the run has ended meanwhile. */
  ask<Asked extends Question>(question: Asked): Promise<Replies[Asked["kind"]] | undefined>;
}

export type DockTab = "controls" | "log";

export interface Controls {
  /** Null while the dock is closed. */
  tab: Accessor<DockTab | null>;
  show: (tab: DockTab | null) => void;
  sheet: Accessor<ControlSheet | undefined>;
  /** The chosen component's element, for as long as its controls are on show. */
  outlined: Accessor<number | null>;
  choose: (pick: Subject["pick"]) => void;
  change: (change: Change) => void;
  /** A change is on its way to the preview, so the sheet's values are about to be old. */
  isChanging: Accessor<boolean>;
  refusal: Accessor<string | null>;
}

/** Keeps the chosen component from one start of a demo to the next, and turns changes into edits. */
export function createControls(around: {
  run: Accessor<ControlledRun | undefined>;
  /** Differs for another demo. */
  subject: Accessor<string>;
  /** Undefined where the source cannot be edited. */
  edits: Accessor<Edits | undefined>;
  onChanged: (at: Location) => void;
}): Controls {
  const { run, edits } = around;
  const [wanted, show] = createSignal<DockTab | null>(null);
  const tab = createMemo(() => (wanted() === "controls" && !edits() ? null : wanted()));
  const [answer, setAnswer] = createSignal<{ sheet: ControlSheet; of: ControlledRun }>();
  const [refusal, refuse] = createSignal<string | null>(null);
  const [waiting, setWaiting] = createSignal(0);
  const [asks, askAgain] = createSignal(undefined, { equals: false });
  let pick: Subject["pick"] = null;
  let isAsking = false;
  let isOutdated = false;
  let queue = Promise.resolve();
  let onAnswer: (() => void) | undefined;

  function choose(next: Subject["pick"]): void {
    pick = next;
    refuse(null);
    askAgain();
  }

  async function read(of: ControlledRun): Promise<void> {
    const asked = pick;
    isAsking = true;
    const sheet = await of.ask({ kind: "sheet", paths: of.paths, pick });
    isAsking = false;
    if (sheet && of === run() && asked === pick) {
      // An element's number holds for one start only. A grid's cell may be drawn later.
      pick = sheet.chosen?.key ?? (typeof pick === "number" ? "" : pick);
      setAnswer({ sheet, of });
      onAnswer?.();
    }
    if (isOutdated) askAgain();
  }

  /** The sheet of the start after this one, if it comes. */
  function nextSheet(before: ControlledRun): Promise<ControlSheet | undefined> {
    return new Promise((resolve) => {
      setTimeout(() => resolve(undefined), PATIENCE_MILLISECONDS);
      onAnswer = () => answer()?.of !== before && resolve(answer()?.sheet);
      onAnswer();
    });
  }

  /** A demo that does not start has no controls with which to mend it. */
  async function takeBack(before: ControlledRun): Promise<void> {
    const failed = run();
    const known = new Set(before.remarks().map(({ reason }) => reason));
    const error = failed
      ?.remarks()
      .find(({ kind, reason }) => kind === "error" && !known.has(reason));
    if (!failed || !error || !edits()?.undo()) return;
    refuse(
      `The demo does not start with that value, so the change was taken back. ${error.reason}`,
    );
    await nextSheet(failed);
  }

  async function write(change: Change, key: Subject["pick"], subject: string): Promise<void> {
    for (const isLastTry of [false, true]) {
      const of = run();
      if (!of || subject !== around.subject()) return;
      const edit = await of.ask({ kind: "edit", paths: of.paths, pick: key, change });
      if (edit && "refusal" in edit) return void refuse(edit.refusal);
      if (edit?.changes.every(({ from, to, insert }) => edit.before.slice(from, to) === insert))
        return;
      if (edit && (await edits()?.apply(edit.path, edit.before, edit.changes))) {
        const next = await nextSheet(of);
        if (subject !== around.subject()) return;
        if (next && !next.chosen) return takeBack(of);
        const at = next?.controls.find(({ name }) => name === change.name)?.at;
        if (at) around.onChanged(at);
        return;
      }
      if (isLastTry || !(await nextSheet(of))) return void refuse(OUTDATED);
    }
  }

  createEffect(
    on(createMemo(around.subject), () => {
      setAnswer(undefined);
      choose(null);
    }),
  );
  createEffect(() => {
    const node = run()?.pickedNode();
    if (node === undefined || !untrack(edits)) return;
    choose(node);
    show("controls");
  });
  createEffect(() => {
    const of = tab() === "controls" ? run() : undefined;
    asks();
    if (!of || of.turns() === 0) return;
    isOutdated = isAsking;
    if (!isAsking) void read(of);
  });

  return {
    tab,
    show,
    choose,
    refusal,
    // While a change is taken back, its input stays and keeps the focus.
    sheet: createMemo<ControlSheet | undefined>((before) =>
      waiting() > 0 && answer()?.sheet.chosen === null ? before : answer()?.sheet,
    ),
    isChanging: () => waiting() > 0,
    outlined: createMemo(() => {
      const { sheet, of } = answer() ?? {};
      const isShown = tab() === "controls" && of === run() && of?.drawn();
      return isShown ? (sheet?.chosen?.node ?? null) : null;
    }),
    change(change) {
      const [key, subject] = [pick, around.subject()];
      refuse(null);
      setWaiting((count) => count + 1);
      queue = queue
        .then(() => write(change, key, subject))
        .catch((error: unknown) => refuse(error instanceof Error ? error.message : String(error)))
        .then(() => void setWaiting((count) => count - 1));
    },
  };
}
