import { createEffect, createMemo, createSignal } from "solid-js";
import { toOutcome, type Outcome } from "../../../shared/errors/user-error";
import type { DemoChange } from "../../../shared/review/changes/types";
import type { Look } from "../../../shared/review/pictures/types";
import { call, listen } from "../../api";
import { isDesktop } from "../edition";
import { isDark } from "../settings";
import type { Comparison } from "./comparison";

/** The previews on show come first, and a file is often saved twice. */
const PAUSE_MILLISECONDS = 500;

/** The pictures of the changed demos, drawn one demo at a time and the one on show first. */
export interface Looks {
  /** Only a demo that is on both sides has pictures, and only in the app. */
  hasLook: (change: DemoChange) => boolean;
  /** Undefined until they are drawn. */
  lookOf: (change: DemoChange) => Outcome<Look> | undefined;
  drawAgain: (change: DemoChange) => void;
}

export function createLooks({ changeset, currentChange, sides }: Comparison): Looks {
  const [looks, setLooks] = createSignal(new Map<string, Outcome<Look>>());
  const [consents, setConsents] = createSignal(0);
  const [isDrawing, setDrawing] = createSignal(false);
  listen("scripts.consent", () => setConsents((count) => count + 1));

  const hasLook = ({ status }: DemoChange): boolean => isDesktop() && status === "changed";
  const keyOf = ({ id, fingerprint }: DemoChange): string =>
    JSON.stringify([sides.base.repository()?.key, id, fingerprint, isDark(), consents()]);
  const lookOf: Looks["lookOf"] = (change) => looks().get(keyOf(change));
  const pictured = createMemo(() => changeset()?.filter(hasLook) ?? []);
  const undrawn = createMemo(() => pictured().filter((change) => !lookOf(change)));

  async function drawNext(): Promise<void> {
    const change = undrawn().find((each) => each === currentChange()) ?? undrawn()[0];
    const [base, head] = [sides.base.repository(), sides.head.repository()];
    if (!change?.baseId || !change.headId || !base || !head) return;
    const key = keyOf(change);
    const input = {
      base: { repository: base.key, demoId: change.baseId },
      head: { repository: head.key, demoId: change.headId },
      dark: isDark(),
    };
    const look = await toOutcome(() => call("review.look", input));
    // A save meanwhile may have reached one of the pictures.
    if (head === sides.head.repository()) {
      const wanted = new Set(pictured().map(keyOf));
      setLooks((all) => new Map([...all, [key, look] as const].filter(([it]) => wanted.has(it))));
    }
  }

  createEffect(() => {
    if (isDrawing() || undrawn().length === 0) return;
    const pause = undrawn().length === pictured().length ? PAUSE_MILLISECONDS : 0;
    setDrawing(true);
    setTimeout(() => void drawNext().finally(() => setDrawing(false)), pause);
  });

  return {
    hasLook,
    lookOf,
    drawAgain: (change) =>
      void setLooks((all) => new Map([...all].filter(([key]) => key !== keyOf(change)))),
  };
}
