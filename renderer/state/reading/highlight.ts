import { batch, createEffect, createSignal, on, type Accessor } from "solid-js";
import type { FileLines, HighlightTarget } from "../../../shared/places/highlight";
import { call, listen } from "../../api";
import { revealSource } from "../layout";
import { attempt, mention } from "../notices";
import type { Selection } from "./selection";

export interface ShownHighlight {
  lines: FileLines;
  fragment: string | null;
  /** Cleared by the viewer once it has scrolled there. */
  wantsScroll: boolean;
}

export interface Highlighting {
  highlight: Accessor<ShownHighlight | null>;
  /** The one highlight path: the main process resolves the target and answers with an event. */
  requestHighlight: (target: HighlightTarget) => void;
}

export function createHighlighting({
  arrival,
  editedKey,
  repository,
  selected,
  showFile,
  variables,
}: Selection): Highlighting {
  const [highlight, setHighlight] = createSignal<ShownHighlight | null>(null);
  /** The next answer only follows a fragment whose lines moved, so it must not move the reader. */
  let following = false;

  function requestHighlight(target: HighlightTarget): void {
    following = false;
    send(target);
  }

  function send(target: HighlightTarget): void {
    const key = editedKey();
    if (!key) return;
    const demoId = selected()?.demo.id ?? "";
    attempt(call("highlight.request", { repository: key, demoId, variables: variables(), target }));
  }

  listen("highlight", ({ repositoryId, ref, demoId, lines, fragment }) => {
    if (ref !== undefined && ref !== repository()?.key.ref) return;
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
  return { highlight, requestHighlight };
}
