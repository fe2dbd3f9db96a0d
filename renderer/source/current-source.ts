import { createComputed, createEffect, createSignal, on, onCleanup, untrack } from "solid-js";
import { latestOnly } from "../../shared/scheduling/latest-only";
import { shownRange } from "../../shared/pipeline/line-map";
import { highlight } from "../highlight/highlight";
import { activeTab, ownVariables, repository, selected, variables } from "../navigation/selection";
import { mention } from "../status/notices";
import { afterPaint } from "../ui/after-paint";
import { cachedSource, prefetch, readSource, sourceRequest, type ReadSource } from "./sources";

const NEIGHBOURS = 16;

const [currentSource, setCurrentSource] = createSignal<ReadSource | null>(null);
const [upcomingSources, setUpcomingSources] = createSignal<readonly ReadSource[]>([]);
const [hasPaintedCode, setPaintedCode] = createSignal(false);
const [chosenOriginal, setChosenOriginal] = createSignal(false);
/** A file that is shown uncleaned only because the lines asked for are hidden ones. */
const [uncovered, setUncovered] = createSignal<string>();
const [attempts, setAttempts] = createSignal(0);

/** `hasPaintedCode` turns true once: all that can wait at start-up waits for it. */
export { currentSource, hasPaintedCode, upcomingSources };

export function showsOriginal(): boolean {
  return chosenOriginal() || (uncovered() !== undefined && uncovered() === activeTab()?.path);
}

export function toggleOriginal(): void {
  setChosenOriginal(!showsOriginal());
  setUncovered(undefined);
}

export function readAgain(): void {
  setAttempts((count) => count + 1);
}

/** Keeps `currentSource` in step with the selected tab. The earlier text stays until the next is there. */
export function loadSources(): void {
  const lane = latestOnly();
  const show = (source: ReadSource | null): void => {
    setCurrentSource(source);
    if (untrack(hasPaintedCode) || !untrack(repository)) return;
    afterPaint(() => {
      performance.mark("first-code");
      setPaintedCode(true);
    });
  };
  createComputed(
    on(
      () => highlight() === null,
      () => setUncovered(undefined),
    ),
  );
  createComputed(() => {
    attempts();
    const [view, tab] = [repository(), activeTab()];
    if (!view || !tab) return show(null);
    const request = sourceRequest(view, tab, variables(), showsOriginal());
    const cached = cachedSource(view, request);
    if (cached) return show({ request, outcome: { ok: true, value: cached } });
    let isWanted = true;
    onCleanup(() => (isWanted = false));
    lane(() => readSource(view, request)).then(
      (outcome) => isWanted && show({ request, outcome }),
      () => {},
    );
  });

  createComputed(() => {
    const [source, shown] = [currentSource(), highlight()];
    if (!source?.outcome.ok || source.request.original || !shown?.wantsScroll) return;
    if (shown.fragment !== null || shown.lines.path !== source.request.path) return;
    const { sourceLines, image } = source.outcome.value;
    if (image || shown.lines.ranges.some((range) => shownRange(sourceLines, range))) return;
    setUncovered(shown.lines.path);
    mention("The cleaned source hides that line, so the original is shown.");
  });

  createEffect(() => {
    const [view, current, own] = [repository(), selected(), ownVariables()];
    if (!view || !current || !hasPaintedCode()) return;
    const { demos } = current.group;
    const at = demos.indexOf(current.demo);
    const nearest = [
      ...demos.slice(at + 1, at + 1 + NEIGHBOURS),
      ...demos.slice(Math.max(0, at - NEIGHBOURS), at).toReversed(),
    ];
    let isWanted = true;
    onCleanup(() => (isWanted = false));
    afterPaint(
      () =>
        void prefetch(view, nearest, own, () => isWanted).then(
          (read) => isWanted && setUpcomingSources(read),
        ),
    );
  });
}
