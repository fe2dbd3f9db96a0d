import { demoAtPath } from "../../shared/catalog/find-demo";
import type { ExportData } from "../../shared/export/export-data";
import { fromQuery, linkedPlace, toQuery } from "../../shared/places/link";
import type { Place } from "../../shared/places/place";
import type { Settings } from "../../shared/settings/settings";
import { libraryEntry } from "../state/library";

const inHash = (name: string): string | null =>
  new URLSearchParams(location.hash.slice(1)).get(name);

const embedded = inHash("embed") !== null;

/** Whether the page was opened in its bare form. */
export const isEmbedded = (): boolean => embedded;

export function themeInHash(): Settings["theme"] {
  const theme = inHash("theme");
  return theme === "dark" || theme === "light" ? theme : "system";
}

export function hashOf(place: Place): string {
  const { id } = place.repository;
  return `#${toQuery(linkedPlace({ ...place, vaadin: libraryEntry(id)?.variables.vaadin }, id))}`;
}

/** The place that the page's address names. With no repository named, the first is meant. */
export function placeInHash({ repositories }: ExportData): Place | null {
  const { repository, ref: _, ...within } = fromQuery(location.hash.slice(1));
  const { view } =
    repositories.find((each) => each.view.key.id === repository) ?? repositories[0] ?? {};
  if (!view) return null;
  const demoId =
    within.demoId ?? (within.file && demoAtPath(view.catalog, within.file)?.id) ?? null;
  return { ...within, demoId, repository: view.key };
}
