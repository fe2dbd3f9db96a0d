import type { Command } from "../../shared/contract/commands";
import { showDialog, type DialogName } from "../dialogs/open-dialog";
import { toggleSidebar } from "../library/sidebar-state";
import { refresh } from "../navigation/follow-changes";
import { showDemo, step } from "../navigation/navigation";
import { repository, selected } from "../navigation/selection";
import { chooseFolder } from "../opening/open-actions";
import { changeSettings, settings, zoomBy } from "../settings/settings";
import { toggleOriginal } from "../source/current-source";
import { copyLink, copySource } from "../source/source-actions";
import { flipSplit, revealSource, rotateSplit, toggleSource } from "../split/layout";
import { mention } from "../status/notices";
import { openFind } from "../viewer/find";

function stepDemo(direction: number): void {
  const demos = repository()?.catalog.groups.flatMap((group) => group.demos) ?? [];
  const next = demos[demos.findIndex((demo) => demo === selected()?.demo) + direction];
  if (next) showDemo(next.id);
}

function showForRepository(name: DialogName): void {
  if (repository()) showDialog(name);
  else mention("Open a repository first.");
}

const ACTIONS: Record<Command, () => void> = {
  openFolder: chooseFolder,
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
    openFind();
  },
  copySource,
  copyLink,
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

export function runCommand(command: Command): void {
  // A dialog is about what was open when it came up.
  if (!document.querySelector("dialog:modal")) ACTIONS[command]();
}
