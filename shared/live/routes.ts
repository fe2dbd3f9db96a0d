import type { Demo, Group } from "../catalog/types";
import { UserError } from "../errors/user-error";

interface Segment {
  text: string;
  kind: "literal" | "required" | "optional" | "rest";
}

function segmentsOf(route: string): Segment[] {
  // A parameter's pattern, as in `:id(\d+)`, may hold slashes.
  const parts = route.match(/:[^/(]*\(.*?\)[?*]?(?=\/|$)|[^/]+/g) ?? [];
  return parts.map((text) => {
    if (!text.startsWith(":")) return { text, kind: "literal" };
    const modifier = text.replace(/\(.*\)/, "").at(-1);
    return { text, kind: modifier === "?" ? "optional" : modifier === "*" ? "rest" : "required" };
  });
}

function fits(segments: readonly Segment[], parts: readonly string[]): boolean {
  // How many parts the segments so far may have taken; recursion here would be exponential.
  let taken = new Set([0]);
  for (const { kind, text } of segments) {
    if (kind === "rest") return taken.size > 0;
    const next = new Set(kind === "optional" ? taken : []);
    for (const count of taken) {
      if (count < parts.length && (kind !== "literal" || parts[count] === text)) {
        next.add(count + 1);
      }
    }
    taken = next;
  }
  return taken.has(parts.length);
}

function partsOf(url: URL): string[] {
  return url.pathname.split("/").filter(Boolean).map(decoded);
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

/** The demo's own routes; for a demo with none, its group's. */
function routesOf(group: Group, demo: Demo): string[] {
  if (demo.route !== null) return [demo.route, ...demo.aliases];
  return group.route === null ? [] : [group.route];
}

/** The page that shows a demo, on the server whose root is `base`. */
export function demoUrl(base: string, group: Group, demo: Demo): string {
  const routes = routesOf(group, demo);
  const segments = routes
    .map(segmentsOf)
    .find((route) => route.every((segment) => segment.kind !== "required"));
  if (!segments) {
    const cause =
      routes.length === 0 ? "has no route" : `needs a value in its route, ${routes.join(" or ")}`;
    throw new UserError(
      "no-route",
      `${demo.title} ${cause}, so it has no address to open. Reach it by a link in another demo, or use Preview.`,
    );
  }
  const literals = segments.filter((segment) => segment.kind === "literal");
  return new URL(literals.map(({ text }) => encodeURIComponent(text)).join("/"), base).href;
}

/** The demos that a page may be showing, the closest match first. */
export function demosAt(base: string, url: string, groups: readonly Group[]): Demo[] {
  const [root, page] = [new URL(base), new URL(url)];
  if (page.origin !== root.origin || !`${page.pathname}/`.startsWith(root.pathname)) return [];
  const parts = partsOf(page).slice(partsOf(root).length);
  const parameters = (route: Segment[]): number =>
    route.filter((segment) => segment.kind !== "literal").length;
  return groups
    .flatMap((group) =>
      group.demos.flatMap((demo) =>
        routesOf(group, demo).map((route) => ({ demo, route: segmentsOf(route) })),
      ),
    )
    .filter(({ route }) => fits(route, parts))
    .sort((a, b) => parameters(a.route) - parameters(b.route))
    .map(({ demo }) => demo);
}

/** A server's root, given the address of any of its demos. */
export function serverRoot(url: URL, groups: readonly Group[]): string {
  const known = groups
    .flatMap((group) => [group.route, ...group.demos.flatMap((demo) => routesOf(group, demo))])
    .flatMap((route) => (route === null ? [] : [segmentsOf(route)]))
    .filter((route) => route[0]?.kind === "literal");
  const parts = partsOf(url);
  const start = parts.findIndex((_, at) => known.some((route) => fits(route, parts.slice(at))));
  const kept = start < 0 ? parts : parts.slice(0, start);
  return `${url.origin}/${kept.map((part) => `${encodeURIComponent(part)}/`).join("")}`;
}
