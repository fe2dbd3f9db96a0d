import {
  createComputed,
  createEffect,
  createSignal,
  on,
  onCleanup,
  untrack,
  type Accessor,
} from "solid-js";
import { shownRange } from "../../../shared/pipeline/line-map";
import { latestOnly } from "../../../shared/scheduling/latest-only";
import { afterPaint } from "../../ui/after-paint";
import { whenUsed } from "../../ui/when-used";
import { mention } from "../notices";
import { hasPaintedCode, noteCodeShown } from "../start-up";
import type { ShownHighlight } from "./highlight";
import type { Selection } from "./selection";
import { cachedSource, prefetch, readSource, sourceRequest, type ReadSource } from "./sources";

const NEIGHBOURS = 16;

export interface CurrentSource {
  /** Follows the selected tab. The earlier text stays until the next is there. */
  currentSource: Accessor<ReadSource | null>;
  /** The first sources of the neighbouring demos, the nearest first. */
  upcomingSources: Accessor<readonly ReadSource[]>;
  showsOriginal: Accessor<boolean>;
  toggleOriginal: () => void;
  readAgain: () => void;
}

export function createCurrentSource(
  selection: Selection,
  highlight: Accessor<ShownHighlight | null>,
): CurrentSource {
  const { activeTab, editedRepository: repository, variables } = selection;
  const [currentSource, setCurrentSource] = createSignal<ReadSource | null>(null);
  const [chosenOriginal, setChosenOriginal] = createSignal(false);
  /** A file that is shown uncleaned only because the lines asked for are hidden ones. */
  const [uncovered, setUncovered] = createSignal<string>();
  const [attempts, setAttempts] = createSignal(0);
  const showsOriginal = (): boolean =>
    chosenOriginal() || (uncovered() !== undefined && uncovered() === activeTab()?.path);

  const lane = latestOnly();
  const show = (source: ReadSource | null): void => {
    setCurrentSource(source);
    if (untrack(repository)) noteCodeShown();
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
      async (outcome) => {
        await selection.draftsLaid();
        if (isWanted) show({ request, outcome });
      },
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

  const upcoming = whenUsed(() => readAhead(selection));
  return {
    currentSource,
    upcomingSources: () => upcoming()(),
    showsOriginal,
    toggleOriginal() {
      setChosenOriginal(!showsOriginal());
      setUncovered(undefined);
    },
    readAgain: () => void setAttempts((count) => count + 1),
  };
}

function readAhead({
  editedRepository: repository,
  selected,
  ownVariables,
}: Selection): Accessor<readonly ReadSource[]> {
  const [upcomingSources, setUpcomingSources] = createSignal<readonly ReadSource[]>([]);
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
  return upcomingSources;
}
