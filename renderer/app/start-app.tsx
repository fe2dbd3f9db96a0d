import "../tokens.css";
import "../ui/ui.css";
import { render } from "solid-js/web";
import { call } from "../api";
import { replaceLibrary } from "../library/library";
import type { HistoryFactory } from "../navigation/history";
import { goTo, open, startHistory } from "../navigation/navigation";
import { replaceSettings } from "../settings/settings";
import { warn } from "../status/notices";
import { App } from "./app";
import { setEdition } from "./edition";

export async function startApp(createHistory: HistoryFactory): Promise<void> {
  const start = await call("app.start", null);
  setEdition({ desktop: start.desktop, version: start.version });
  replaceSettings(start.settings);
  replaceLibrary(start.library);
  for (const notice of start.notices) warn(notice);
  startHistory(createHistory);
  // Before the first render, so that the welcome screen does not flash by.
  if (start.request) open(start.request);
  else if (start.place) goTo(start.place);
  render(() => <App />, document.querySelector("#app") ?? document.body);
}
