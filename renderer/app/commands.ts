import { chooseFolder } from "../opening/open-actions";
import { MANUAL_ACTIONS } from "../overview/manual";
import { copyComparisonLink, startNote } from "../review/review-actions";
import { copySource } from "../source/copy-source";
import { copyLink } from "../source/source-actions";
import type { Actions } from "../state/commands";
import { showDialog, type DialogName } from "../state/dialogs";
import type { Edits } from "../state/edit/edits";
import { flipSplit, revealSource, rotateSplit, toggleSource } from "../state/layout";
import { refresh } from "../state/navigation/follow-changes";
import type { Navigation } from "../state/navigation/navigation";
import { mention } from "../state/notices";
import type { Reading } from "../state/reading/reading";
import type { Review } from "../state/review/review";
import { changeSettings, settings, zoomBy } from "../state/settings";
import { toggleSidebar } from "../state/sidebar";

export function createActions(
  reading: Reading,
  navigation: Navigation,
  review: Review,
  edits: Edits,
): Actions {
  const { repository, selected } = reading;
  const { open, showDemo, step } = navigation;

  function stepDemo(direction: number): void {
    const demos = repository()?.catalog.groups.flatMap((group) => group.demos) ?? [];
    const next = demos[demos.findIndex((demo) => demo === selected()?.demo) + direction];
    if (next) showDemo(next.id);
  }

  function showForRepository(name: DialogName): void {
    if (repository()) showDialog(name);
    else mention("Open a repository first.");
  }

  function withNotes(action: () => void): void {
    if (repository() && review.takesNotes()) action();
    else
      mention(
        repository() ? "Only the export of a comparison takes notes." : "Open a repository first.",
      );
  }

  return {
    openFolder: () => chooseFolder(open),
    openUrl: () => showDialog("open"),
    exportHtml: () => showForRepository("export"),
    refresh: () => {
      const key = repository()?.key;
      if (key) refresh(key);
    },
    settings: () => showDialog("settings"),
    search: () => showDialog("search"),
    find: () => {
      revealSource();
      review.leading().find.open();
    },
    copySource: () => copySource(review.leading()),
    copyLink: () =>
      review.comparedWith()
        ? copyComparisonLink(review)
        : copyLink(reading, navigation, edits.draftsOfDemo()),
    back: () => step(-1),
    forward: () => step(1),
    previousDemo: () => stepDemo(-1),
    nextDemo: () => stepDemo(1),
    toggleSidebar: () => toggleSidebar(),
    toggleSource,
    rotateSplit,
    flipSplit,
    toggleOriginal: () => review.leading().toggleOriginal(),
    toggleWrap: () => changeSettings({ wrap: !settings.wrap }),
    zoomIn: () => zoomBy(1),
    zoomOut: () => zoomBy(-1),
    zoomReset: () => changeSettings({ zoom: 1 }),
    problems: () => showForRepository("problems"),
    compare: () => showForRepository("compare"),
    toggleReview: () => withNotes(() => toggleSidebar("review")),
    nextChange: () => review.stepChange(1),
    previousChange: () => review.stepChange(-1),
    toggleSeen: () => {
      const change = review.currentChange();
      if (change) review.toggleSeen(change);
    },
    addNote: () => withNotes(() => startNote(review)),
    about: () => showForRepository("about"),
    ...MANUAL_ACTIONS,
    shortcuts: () => showDialog("shortcuts"),
  };
}
