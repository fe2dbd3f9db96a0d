import { createEffect, createMemo, createSignal, on, onCleanup, type Accessor } from "solid-js";
import type { Preview } from "../../shared/preview/program/gather";
import { UserError } from "../../shared/errors/user-error";
import { call } from "../api";
import type { Edits } from "../state/edit/edits";
import type { ModeProps } from "../state/reading/mode-props";
import { afterPaintIfCurrent } from "../ui/after-paint";

export interface Loaded {
  /** The same for as long as the same demo is on show. */
  subject: string;
  preview: Preview | null;
  failure: string | null;
}

export function subjectOf({ repository: { key }, demo }: ModeProps): string {
  return `${key.id} ${key.ref} ${demo.id}`;
}

/** The program and assets of the demo on show. The last one stays until the next has come. */
export function createPreview(
  props: ModeProps & { edits?: Edits | undefined },
  help: boolean,
): Accessor<Loaded | undefined> {
  const [loaded, setLoaded] = createSignal<Loaded>();
  const repository = createMemo(() => props.repository);
  const demo = createMemo(() => props.demo.id);
  const awaitsDrafts = createMemo(() => props.edits?.isKnown() === false);
  createEffect(
    on([repository, demo, awaitsDrafts], ([{ key }, demoId, waits]) => {
      if (waits) return;
      let current = true;
      onCleanup(() => (current = false));
      const subject = subjectOf(props);
      afterPaintIfCurrent(
        () =>
          void call("demo.preview", { repository: key, demoId, help }).then(
            (preview) => current && setLoaded({ subject, preview, failure: null }),
            (error: unknown) => {
              if (!current || (error instanceof UserError && error.code === "superseded")) return;
              const failure = error instanceof Error ? error.message : String(error);
              setLoaded({ subject, preview: null, failure });
            },
          ),
      );
    }),
  );
  return loaded;
}
