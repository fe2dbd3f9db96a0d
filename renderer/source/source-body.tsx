import { createMemo, Match, Switch, type JSX } from "solid-js";
import { draftAt } from "../../shared/edit/draft";
import { errorAt, warningAt, type Problem } from "../../shared/errors/problem";
import { call } from "../api";
import { useEdits } from "../state/edit/edits";
import type { ShownHighlight } from "../state/reading/highlight";
import { useReading } from "../state/reading/reading";
import type { ReadSource } from "../state/reading/sources";
import type { TopLines } from "../state/reading/top-lines";
import { settings } from "../state/settings";
import { CodeViewer, type Shown } from "../ui/viewer/code-viewer";
import { explainNames } from "./explain-names";
import { openLink } from "./source-actions";
import { SourceFailure } from "./source-failure";

export function SourceBody(props: { source: ReadSource }): JSX.Element {
  const {
    highlight,
    problems,
    requestHighlight,
    topLines,
    find,
    setClickedLine,
    setPointedLine,
    showsOriginal,
    upcomingSources,
  } = useReading();
  const path = (): string => props.source.request.path;
  const { drafts, checked } = useEdits();
  // The repository's problems are at the saved file's lines.
  const found = (): Problem[] | undefined =>
    draftAt(drafts(), path())
      ? checked().mistakes.map((each) =>
          (each.isCertain ? errorAt : warningAt)(each, "edit", each.message),
        )
      : problems();
  const explain = explainNames(path);
  const shown = createMemo(() => shownOf(props.source, topLines));
  // While the original is on its way, a highlight must not be spent on the cleaned text.
  const ownHighlight = (): ShownHighlight | null =>
    highlight()?.lines.path === path() && props.source.request.original === showsOriginal()
      ? highlight()
      : null;
  const toggleLine = (line: number): void => {
    const lines = { path: path(), ranges: [{ from: line, to: line }] };
    const isTakenAway = JSON.stringify(highlight()?.lines) === JSON.stringify(lines);
    requestHighlight(isTakenAway ? null : lines);
    setClickedLine(isTakenAway ? null : { path: path(), line });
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
            upcoming={upcomingSources().flatMap((source) => shownOf(source, topLines) ?? [])}
            highlight={ownHighlight()}
            onPoint={(line) => setPointedLine(line === null ? null : { path: path(), line })}
            onLineNumber={toggleLine}
            problems={found()?.filter((each) => each.path === path())}
            find={find}
            wrap={settings.wrap}
            zoom={settings.zoom}
            onLink={openLink}
            explain={explain}
          />
        )}
      </Match>
    </Switch>
  );
}

function shownOf({ request, outcome }: ReadSource, topLines: TopLines): Shown | undefined {
  if (!outcome.ok) return undefined;
  const { id } = request.repository;
  return {
    label: `Code of ${request.path}`,
    view: outcome.value,
    loadTokens: (range) => call("source.tokens", { ...request, ...range }),
    topLine: () => topLines.get(id, request.path) ?? 1,
    onScroll: (line) => topLines.set(id, request.path, line),
  };
}
