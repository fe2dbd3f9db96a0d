import type { ExportedApi } from "../../shared/api/types";
import type { Item } from "../../shared/application/export-contents";
import { counted } from "../../shared/text/counted";

/** What the overview and the API add to a page, each with its reason. */
export function apiContents({ api, overview: { readme, licence } }: ExportedApi): Item[] {
  const count = api.classes.length;
  return [
    readme ? { name: readme.path, reason: "the overview shows it" } : [],
    (readme?.pictures ?? []).map(({ path }) => ({ name: path, reason: "the README shows it" })),
    licence ? { name: licence.path, reason: "the overview shows it" } : [],
    count > 0
      ? {
          name: `The API of ${counted(count, "public type")}`,
          reason: "signatures and Javadoc, and the names of slots, parts and custom properties",
        }
      : [],
  ].flat();
}
