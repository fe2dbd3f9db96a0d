import type { Connector } from "../contract/connector";

interface Item extends HTMLElement {
  path?: string | null;
  pathAliases?: readonly string[];
  matchNested?: boolean;
}

const ROOT = "https://demo.invalid/";

let address: string | undefined;

/** Tells the items where the demo's router has gone. A new demo has gone nowhere yet. */
export function showLocation(location: string | undefined): void {
  address = location;
  window.dispatchEvent(new CustomEvent("side-nav-location-changed"));
}

/** As Vaadin matches: by the path, and by the query parameters that the item names. */
export function leadsTo(path: string, location: string, nested: boolean): boolean {
  if (!URL.canParse(path, ROOT) || !URL.canParse(location, ROOT)) return false;
  const [wanted, shown] = [new URL(path, ROOT), new URL(location, ROOT)];
  const isBelow = nested && shown.pathname.startsWith(`${wanted.pathname}/`);
  return (
    wanted.origin === shown.origin &&
    (wanted.pathname === shown.pathname || isBelow) &&
    [...wanted.searchParams].every(([name, value]) => shown.searchParams.has(name, value))
  );
}

/** Vaadin's item reads `location`, which in a frame is not the demo's address. */
export const sideNavItem: Connector<Item> = (item) => {
  const isCurrent = (): boolean =>
    typeof item.path === "string" &&
    [item.path, ...(item.pathAliases ?? [])].some(
      (path) => address !== undefined && leadsTo(path, address, item.matchNested === true),
    );
  Reflect.set(item, "__isCurrent", isCurrent);
};
