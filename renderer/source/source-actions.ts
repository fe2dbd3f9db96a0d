import { unwrap } from "solid-js/store";
import { createResolver } from "../../shared/address/source-url";
import type { Draft } from "../../shared/edit/draft";
import type { Location } from "../../shared/errors/problem";
import { call } from "../api";
import type { Navigation } from "../state/navigation/navigation";
import { attempt } from "../state/notices";
import type { Reading } from "../state/reading/reading";
import { settings } from "../state/settings";

const DEFAULT_BRANCH = "master";

/** The highlighted line of the open file, else the one at the top. */
function readerLocation({ repository, activeTab, highlight, topLines }: Reading): Location | null {
  const [id, path] = [repository()?.key.id, activeTab()?.path];
  if (id === undefined || path === undefined) return null;
  const lines = highlight()?.lines;
  const marked = lines?.path === path ? lines.ranges[0]?.from : undefined;
  return { path, line: marked ?? topLines.get(id, path) ?? 1 };
}

export function copyLink(
  { highlight }: Reading,
  { currentPlace }: Navigation,
  drafts: readonly Draft[],
): void {
  const place = currentPlace();
  if (!place) return;
  const shown = highlight()?.lines.path === place.file ? highlight() : null;
  const target = shown?.fragment
    ? { fragment: shown.fragment }
    : { line: shown?.lines.ranges[0]?.from };
  const copy = async (): Promise<void> => {
    const edit =
      drafts.length > 0 ? (await import("../../shared/edit/patch")).packEdit(drafts) : undefined;
    await call("system.copyLink", { ...place, ...target, edit });
  };
  attempt(copy(), drafts.length > 0 ? "Copied the link, with your edit." : "Copied the link.");
}

export function webPage(reading: Reading): string | null {
  const { repository, activeTab, selected } = reading;
  const [view, tab, at, group] = [
    repository(),
    activeTab(),
    readerLocation(reading),
    selected()?.group,
  ];
  if (tab?.url) return tab.url;
  const webUrl = group?.githubLink ?? view?.webUrl;
  if (!view || !at || !webUrl || tab?.missing) return null;
  const ref = view.webRef ?? group?.githubBranch ?? DEFAULT_BRANCH;
  return createResolver(unwrap(settings.urlRewrites)).pageUrl({ webUrl, ref, ...at });
}

export function openLink(url: string | null): void {
  if (url) attempt(call("system.openLink", { url }));
}

export function isOnDisk({ repository, activeTab }: Reading): boolean {
  const [view, tab] = [repository(), activeTab()];
  return view?.origin?.kind === "folder" && view.key.ref === null && !tab?.missing && !tab?.url;
}

export function openOnDisk(
  reading: Reading,
  how: "system.openInEditor" | "system.showInFolder",
): void {
  const [key, at] = [reading.repository()?.key, readerLocation(reading)];
  if (key && at) attempt(call(how, { repository: key, ...at }));
}
