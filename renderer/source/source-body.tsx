import { createMemo, Match, Switch, type JSX } from "solid-js";
import type { Location } from "../../shared/errors/problem";
import { call } from "../api";
import { highlight, requestHighlight, type ShownHighlight } from "../highlight/highlight";
import { savePlaceSoon } from "../navigation/save-place";
import { topLines } from "../navigation/top-lines";
import { CodeViewer, type Shown } from "../viewer/code-viewer";
import { showsOriginal, upcomingSources } from "./current-source";
import { openLink } from "./source-actions";
import { SourceFailure } from "./source-failure";
import type { ReadSource } from "./sources";

export function SourceBody(props: {
  source: ReadSource;
  onPoint: (location: Location | null) => void;
}): JSX.Element {
  const path = (): string => props.source.request.path;
  const shown = createMemo(() => shownOf(props.source));
  // While the original is on its way, a highlight must not be spent on the cleaned text.
  const ownHighlight = (): ShownHighlight | null =>
    highlight()?.lines.path === path() && props.source.request.original === showsOriginal()
      ? highlight()
      : null;
  const toggleLine = (line: number): void => {
    const lines = { path: path(), ranges: [{ from: line, to: line }] };
    requestHighlight(JSON.stringify(highlight()?.lines) === JSON.stringify(lines) ? null : lines);
  };
  return (
    <Switch>
      <Match when={!props.source.outcome.ok && props.source.outcome.failure}>
        {(failure) => <SourceFailure request={props.source.request} failure={failure()} />}
      </Match>
      <Match when={shown()?.view.image}>
        {(image) => (
          <div class="source-image">
            <img src={image()} alt={path()} />
          </div>
        )}
      </Match>
      <Match when={shown()}>
        {(code) => (
          <CodeViewer
            shown={code()}
            upcoming={upcomingSources().flatMap((source) => shownOf(source) ?? [])}
            highlight={ownHighlight()}
            onPoint={(line) => props.onPoint(line === null ? null : { path: path(), line })}
            onLineNumber={toggleLine}
            onLink={openLink}
          />
        )}
      </Match>
    </Switch>
  );
}

function shownOf({ request, outcome }: ReadSource): Shown | undefined {
  if (!outcome.ok) return undefined;
  const { id } = request.repository;
  return {
    label: `Code of ${request.path}`,
    view: outcome.value,
    loadTokens: (range) => call("source.tokens", { ...request, ...range }),
    topLine: () => topLines.get(id, request.path) ?? 1,
    onScroll: (line) => {
      topLines.set(id, request.path, line);
      savePlaceSoon();
    },
  };
}
