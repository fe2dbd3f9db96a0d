import { folderOf, joinInside } from "../files/paths";
import { isExternal, spellingsOfAddress } from "./address";
import type { Application } from "./application";
import type { Use } from "./use";

export type Sheet = Pick<Use, "path" | "name">;

/** Splits a path where the folder ends that a server or the frontend build takes it from. */
const ROOTED =
  /^(.*?(?:^|\/)(?:src\/\w+\/resources\/(?:META-INF\/(?:resources\/frontend|resources|frontend)|static|public|resources)|src\/main\/(?:webapp|frontend)|frontend))\/(.+)$/;

/** The address that a relative one in a sheet stands for. Null if it leads out of the web root. */
export function addressIn({ name }: Sheet, address: string): string | null {
  const beside = name !== undefined && !/^(\/|\w+:)/.test(address);
  const [key = ""] = spellingsOfAddress(address);
  return beside ? joinInside(folderOf(name), key) : joinInside(key);
}

/** The file that an `@import` or a `url()` of a sheet means. It is never one outside the web root. */
export function linkedBy(
  { webRoot, repository }: Application,
  sheet: Sheet,
  address: string,
): Sheet | undefined {
  if (isExternal(address) || address.startsWith("#")) return undefined;
  const name = addressIn(sheet, address) ?? undefined;
  const named = (path: string | undefined): Sheet | undefined =>
    path === undefined
      ? undefined
      : { path, ...(sheet.name !== undefined && name !== undefined && { name }) };
  const mount = repository.files.mounts.find(({ actual }) => sheet.path.startsWith(`${actual}/`));
  const place = mount ? mount.usual + sheet.path.slice(mount.actual.length) : sheet.path;
  const below = ROOTED.exec(place)?.[2] ?? "";
  for (const spelling of spellingsOfAddress(address)) {
    const beside = address.startsWith("/") ? null : joinInside(folderOf(below), spelling);
    const tried = [beside, name, spelling.replace(/^Frontend\//, "")].filter(
      (each) => typeof each === "string",
    );
    // A bundled sheet looks in the frontend folder first, and a served one among the served files.
    const ways = /frontend$/.test(ROOTED.exec(place)?.[1] ?? "")
      ? (["frontend", "context"] as const)
      : (["context"] as const);
    for (const each of tried) {
      for (const way of ways) {
        const found = webRoot.locate(`./${each}`, way);
        if (found.kind === "found") return named(found.path);
      }
    }
  }
  return undefined;
}
