import "../ui/tokens.css";
import "../ui/ui.css";
import { createComputed, createRoot, type Component } from "solid-js";
import { render } from "solid-js/web";
import { call, listen } from "../api";
import { listenForCommands } from "../commands/listen-for-commands";
import { listenForOpening } from "../opening/open-actions";
import { startComparing } from "../review/review-actions";
import { provideActions } from "../state/commands";
import { createEdits, EditsContext } from "../state/edit/edits";
import { isDesktop, setEdition } from "../state/edition";
import { replaceLibrary } from "../state/library";
import { followChanges } from "../state/navigation/follow-changes";
import type { HistoryFactory } from "../state/navigation/history";
import {
  createNavigation,
  NavigationContext,
  type Navigation,
} from "../state/navigation/navigation";
import { keepPlaceSaved } from "../state/navigation/save-place";
import { warn } from "../state/notices";
import { createReading, ReadingContext, type Reading } from "../state/reading/reading";
import { createReview, ReviewContext } from "../state/review/review";
import { replaceSettings } from "../state/settings";
import { runningTask } from "../state/task";
import { App } from "./app";
import { createActions } from "./commands";

const PATIENCE_MILLISECONDS = 100;

export async function startApp(
  createHistory: HistoryFactory,
  View: Component = App,
): Promise<void> {
  const start = await call("app.start", null);
  setEdition({ desktop: start.desktop, version: start.version, review: start.review });
  replaceSettings(start.settings);
  replaceLibrary(start.library);
  for (const notice of start.notices) warn(notice);
  const reading = createRoot(createReading);
  const navigation = createNavigation(reading, createHistory);
  const review = createRoot(() => createReview(reading, navigation));
  const edits = createRoot(() => createEdits(reading, () => Boolean(review.comparedWith())));
  provideActions(createActions(reading, navigation, review, edits));
  createRoot(() => followEvents(reading, navigation));
  if (start.request) navigation.open(start.request);
  else if (start.place) navigation.goTo(start.place);
  await firstScreen(reading);
  if (start.review) startComparing(review, start.review.base);
  render(
    () => (
      <ReadingContext.Provider value={reading}>
        <NavigationContext.Provider value={navigation}>
          <ReviewContext.Provider value={review}>
            <EditsContext.Provider value={edits}>
              <View />
            </EditsContext.Provider>
          </ReviewContext.Provider>
        </NavigationContext.Provider>
      </ReadingContext.Provider>
    ),
    document.querySelector("#app") ?? document.body,
  );
}

function followEvents(reading: Reading, navigation: Navigation): void {
  listen("library", replaceLibrary);
  listen("notice", warn);
  listenForCommands();
  if (isDesktop()) listenForOpening(navigation.open);
  followChanges(reading);
  keepPlaceSaved(reading, navigation);
}

/** The first source is mostly read by now. A short wait for it saves painting an empty window. */
function firstScreen({ currentSource, activeTab }: Reading): Promise<void> {
  return new Promise((resolve) => {
    setTimeout(resolve, PATIENCE_MILLISECONDS);
    createRoot(() =>
      createComputed(() => {
        if (!runningTask() && (currentSource() || !activeTab())) resolve();
      }),
    );
  });
}
