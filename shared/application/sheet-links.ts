import { folderOf, joinInside } from "../files/paths";
import { isExternal, spellingsOfAddress } from "./address";
import type { Application } from "./application";
import type { Use } from "./use";

export type Sheet = Pick<Use, "path" | "name">;

/** The address that a relative one in a sheet stands for. Null if it leads out of the web root. */
export function addressIn({ name }: Sheet, address: string): string | null {
  const beside = name !== undefined && !/^(\/|\w+:)/.test(address);
  const [key = ""] = spellingsOfAddress(address);
  if (!beside) return joinInside(key);
  // As in a browser, a step up from the root stays at the root.
  return joinInside(folderOf(name), key) ?? joinInside(key.replace(/^(\.\.\/)+/, ""));
}

/** The file that an `@import` or a `url()` of a sheet means. */
export function linkedBy(
  { webRoot }: Application,
  sheet: Sheet,
  address: string,
): Sheet | undefined {
  if (isExternal(address) || address.startsWith("#")) return undefined;
  const name = addressIn(sheet, address) ?? undefined;
  const spellings = spellingsOfAddress(address);
  const located = (each: string): string[] => {
    const found = webRoot.locate(`./${each.replace(/^Frontend\//, "")}`, "context");
    return found.kind === "found" ? [found.path] : [];
  };
  const [path] = [
    ...(address.startsWith("/")
      ? []
      : spellings.flatMap((each) => webRoot.beside(sheet.path, each) ?? [])),
    ...[name ?? [], spellings].flat().flatMap(located),
  ];
  if (path === undefined) return undefined;
  return sheet.name === undefined || name === undefined ? { path } : { path, name };
}
