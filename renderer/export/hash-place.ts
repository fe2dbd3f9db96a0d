import { demoAtPath } from "../../shared/catalog/find-demo";
import type { ExportData } from "../../shared/export/export-data";
import { fromQuery, linkedPlace, toQuery } from "../../shared/places/link";
import type { Place } from "../../shared/places/place";

export function hashOf(place: Place): string {
  return `#${toQuery(linkedPlace(place, place.repository.id))}`;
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
