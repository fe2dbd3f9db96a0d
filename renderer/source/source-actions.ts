import { unwrap } from "solid-js/store";
import { createResolver } from "../../shared/address/source-url";
import type { Location } from "../../shared/errors/problem";
import { fromOutcome } from "../../shared/errors/user-error";
import { call } from "../api";
import { highlight } from "../highlight/highlight";
import { currentPlace } from "../navigation/navigation";
import { activeTab, repository, selected, variables } from "../navigation/selection";
import { settings } from "../settings/settings";
import { attempt } from "../status/notices";
import { readSource, sourceRequest } from "./sources";

const DEFAULT_BRANCH = "master";

/** The highlighted line of the open file, else the one at the top. */
function readerLocation(): Location | null {
  const path = activeTab()?.path;
  if (path === undefined) return null;
  const lines = highlight()?.lines;
  const marked = lines?.path === path ? lines.ranges[0]?.from : undefined;
  return { path, line: marked ?? currentPlace()?.topLine ?? 1 };
}

/** Always the cleaned text, whichever is shown. */
export function copySource(): void {
  const [view, tab] = [repository(), activeTab()];
  if (!view || !tab) return;
  const copy = async (): Promise<void> => {
    const { text } = fromOutcome(
      await readSource(view, sourceRequest(view, tab, variables(), false)),
    );
    await call("system.copy", { text: `${text}\n` });
  };
  attempt(copy(), `Copied ${tab.caption}.`);
}

export function copyLink(): void {
  const place = currentPlace();
  if (!place) return;
  const shown = highlight()?.lines.path === place.file ? highlight() : null;
  const target = shown?.fragment
    ? { fragment: shown.fragment }
    : { line: shown?.lines.ranges[0]?.from };
  attempt(call("system.copyLink", { ...place, ...target }), "Copied the link.");
}

export function webPage(): string | null {
  const [view, tab, at, group] = [repository(), activeTab(), readerLocation(), selected()?.group];
  if (tab?.url) return tab.url;
  const webUrl = group?.githubLink ?? view?.webUrl;
  if (!view || !at || !webUrl || tab?.missing) return null;
  const ref = view.webRef ?? group?.githubBranch ?? DEFAULT_BRANCH;
  return createResolver(unwrap(settings.urlRewrites)).pageUrl({ webUrl, ref, ...at });
}

export function openLink(url: string | null): void {
  if (url) attempt(call("system.openLink", { url }));
}

export function isOnDisk(): boolean {
  const [view, tab] = [repository(), activeTab()];
  return view?.origin?.kind === "folder" && view.key.ref === null && !tab?.missing && !tab?.url;
}

export function openOnDisk(how: "system.openInEditor" | "system.showInFolder"): void {
  const [key, at] = [repository()?.key, readerLocation()];
  if (key && at) attempt(call(how, { repository: key, ...at }));
}
