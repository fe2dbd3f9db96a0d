import { Handle, methods, type Implementation } from "../java/method-table";
import { orUnknown, UNKNOWN, type Value } from "../java/values";
import { assumedLocale } from "../jdk/locale";
import { RUNS_SCRIPT } from "../types";

const later: Implementation<null> = (_, args, run) => {
  if (run.trial) run.apply(args.at(-1), UNKNOWN);
  else run.page.deferred.push({ callback: orUnknown(args.at(-1)), frames: run.bookmark() });
};

const PAGE_METHODS = methods<null>({
  "executeJs executeJavaScript": (_, __, run) => {
    run.skip(RUNS_SCRIPT);
    return UNKNOWN;
  },
  // The style sheets that code adds are found with those that annotations name.
  "addStyleSheet setTitle": (_, __, run) => {
    if (run.trial) run.trial.needsLive = true;
  },
});

const UI_METHODS = methods<null>({
  navigate: (_, [target], run) => {
    if (run.trial) run.page.effects.push({ kind: "navigate", target: orUnknown(target) });
    else run.skip("It leads to another view.");
    return UNKNOWN;
  },
  "access beforeClientResponse": later,
  getPage: () => new Handle("Page", null, PAGE_METHODS),
  getLocale: (_, __, run) => assumedLocale(run),
  setPollInterval: () => undefined,
});

const UI = new Handle("UI", null, UI_METHODS);

export function currentUi(): Value {
  return UI;
}
