import { batch, createEffect, createSignal, on } from "solid-js";
import type { FileLines, HighlightTarget } from "../../shared/places/highlight";
import { call, listen } from "../api";
import { arrival, repository, selected, showFile, variables } from "../navigation/selection";
import { revealSource } from "../split/layout";
import { attempt, mention } from "../status/notices";

export interface ShownHighlight {
  lines: FileLines;
  fragment: string | null;
  /** Cleared by the viewer once it has scrolled there. */
  wantsScroll: boolean;
}

const [highlight, setHighlight] = createSignal<ShownHighlight | null>(null);
/** The next answer only follows a fragment whose lines moved, so it must not move the reader. */
let following = false;

export { highlight };

/** The one highlight path: the main process resolves the target and answers with an event. */
export function requestHighlight(target: HighlightTarget): void {
  following = false;
  send(target);
}

function send(target: HighlightTarget): void {
  const key = repository()?.key;
  if (!key) return;
  const demoId = selected()?.demo.id ?? "";
  attempt(call("highlight.request", { repository: key, demoId, variables: variables(), target }));
}

export function obeyHighlights(): void {
  listen("highlight", ({ repositoryId, demoId, lines, fragment }) => {
    if (repositoryId !== repository()?.key.id || demoId !== (selected()?.demo.id ?? "")) return;
    const moves = !following;
    following = false;
    if (!lines && fragment !== null)
      mention(`There is no fragment ${fragment} in this demo's sources.`);
    batch(() => {
      setHighlight(lines && { lines, fragment, wantsScroll: moves });
      if (lines && moves) showFile(lines.path);
    });
  });

  createEffect(
    on([arrival, repository, variables], ([place], before) => {
      if (place !== before?.[0]) {
        setHighlight(null);
        const { file, line, fragment } = place ?? {};
        const target =
          fragment ?? (file && line ? { path: file, ranges: [{ from: line, to: line }] } : null);
        if (target === null) return;
        revealSource();
        requestHighlight(target);
      } else if (highlight()?.fragment) {
        following = true;
        send(highlight()?.fragment ?? null);
      }
    }),
  );
}
