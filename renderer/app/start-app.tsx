import "../tokens.css";
import "../ui/ui.css";
import { createComputed, createRoot } from "solid-js";
import { render } from "solid-js/web";
import { call, listen } from "../api";
import { listenForCommands } from "../commands/listen-for-commands";
import { obeyHighlights } from "../highlight/highlight";
import { replaceLibrary } from "../library/library";
import { followChanges } from "../navigation/follow-changes";
import type { HistoryFactory } from "../navigation/history";
import { goTo, open, startHistory } from "../navigation/navigation";
import { keepPlaceSaved } from "../navigation/save-place";
import { activeTab } from "../navigation/selection";
import { runningTask } from "../navigation/task";
import { listenForOpening } from "../opening/open-actions";
import { replaceSettings } from "../settings/settings";
import { currentSource, loadSources } from "../source/current-source";
import { warn } from "../status/notices";
import { App } from "./app";
import { isDesktop, setEdition } from "./edition";

const PATIENCE_MILLISECONDS = 100;

export async function startApp(createHistory: HistoryFactory): Promise<void> {
  const start = await call("app.start", null);
  setEdition({ desktop: start.desktop, version: start.version });
  replaceSettings(start.settings);
  replaceLibrary(start.library);
  for (const notice of start.notices) warn(notice);
  startHistory(createHistory);
  createRoot(followEvents);
  if (start.request) open(start.request);
  else if (start.place) goTo(start.place);
  await firstScreen();
  render(() => <App />, document.querySelector("#app") ?? document.body);
}

function followEvents(): void {
  listen("library", replaceLibrary);
  listen("notice", warn);
  listenForCommands();
  if (isDesktop()) listenForOpening();
  followChanges();
  keepPlaceSaved();
  obeyHighlights();
  loadSources();
}

/** The first source is mostly read by now. A short wait for it saves painting an empty window. */
function firstScreen(): Promise<void> {
  return new Promise((resolve) => {
    setTimeout(resolve, PATIENCE_MILLISECONDS);
    createRoot(() =>
      createComputed(() => {
        if (!runningTask() && (currentSource() || !activeTab())) resolve();
      }),
    );
  });
}
