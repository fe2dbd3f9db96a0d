import { chooseFolder } from "../opening/open-actions";
import { copyLink, copySource } from "../source/source-actions";
import type { Actions } from "../state/commands";
import { showDialog, type DialogName } from "../state/dialogs";
import { flipSplit, revealSource, rotateSplit, toggleSource } from "../state/layout";
import { refresh } from "../state/navigation/follow-changes";
import type { Navigation } from "../state/navigation/navigation";
import { mention } from "../state/notices";
import type { Reading } from "../state/reading/reading";
import { changeSettings, settings, zoomBy } from "../state/settings";
import { toggleSidebar } from "../state/sidebar";

export function createActions(reading: Reading, navigation: Navigation): Actions {
  const { repository, selected, toggleOriginal } = reading;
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
      reading.find.open();
    },
    copySource: () => copySource(reading),
    copyLink: () => copyLink(reading, navigation),
    back: () => step(-1),
    forward: () => step(1),
    previousDemo: () => stepDemo(-1),
    nextDemo: () => stepDemo(1),
    toggleSidebar,
    toggleSource,
    rotateSplit,
    flipSplit,
    toggleOriginal,
    toggleWrap: () => changeSettings({ wrap: !settings.wrap }),
    zoomIn: () => zoomBy(1),
    zoomOut: () => zoomBy(-1),
    zoomReset: () => changeSettings({ zoom: 1 }),
    problems: () => showForRepository("problems"),
    about: () => showForRepository("about"),
    shortcuts: () => showDialog("shortcuts"),
  };
}
