import type { Annotation } from "../java/annotation";
import type { JavaType } from "../java/java-type";
import { lineage } from "../java/resolve-type";
import { field, parts } from "../java/syntax";
import type { Annotated, Discovery } from "./discovery";

export function routeAnnotation(type: JavaType): Annotation | undefined {
  return type.annotations.find(({ name, writtenName }) => {
    if (name !== "Route") return name === "InstrumentedRoute";
    // Other frameworks have a @Route too.
    const qualified = type.file.imports.single.get(writtenName) ?? writtenName;
    return qualified === name || qualified.startsWith("com.vaadin.");
  });
}

/** The class's own `@Route`, else its nearest superclass's. */
export function inheritedRoute({ java }: Discovery, type: JavaType): Annotated | undefined {
  const owner = routeAnnotation(type) ? type : lineage(java, type).find(routeAnnotation);
  const annotation = owner && routeAnnotation(owner);
  return annotation && { annotation, owner };
}

/** Aliases of its own replace all those that a class would inherit. */
export function inheritedAliases(discovery: Discovery, type: JavaType): Annotated[] {
  const owner = discovery.inherited(type, "RouteAlias")?.owner;
  return (owner?.annotations ?? []).flatMap((annotation) =>
    owner && annotation.name === "RouteAlias" ? { annotation, owner } : [],
  );
}

/** Null for a class with no route, or one that cannot be resolved. */
export function routeOf(discovery: Discovery, type: JavaType): string | null {
  const route = inheritedRoute(discovery, type);
  const path = route ? writtenPath(discovery, type, route) : null;
  return path === null ? null : trimPath(path);
}

export function aliasesOf(discovery: Discovery, type: JavaType): string[] {
  return inheritedAliases(discovery, type)
    .map((alias) => writtenPath(discovery, type, alias))
    .filter((path) => path !== null)
    .map(trimPath);
}

/** The layouts around a view under one of its routes, innermost first. */
export function layoutsOf(discovery: Discovery, view: JavaType, route: Annotated): JavaType[] {
  const parentOf = (type: JavaType): JavaType | undefined =>
    discovery.type(discovery.inherited(type, "ParentLayout"));
  const layouts = new Set<JavaType>();
  let layout = discovery.type(route, "layout") ?? parentOf(view);
  for (; layout && !layouts.has(layout); layout = parentOf(layout)) layouts.add(layout);
  return [...layouts];
}

/** A route's or an alias's value behind its prefixes, with slashes as they are written. */
export function writtenPath(discovery: Discovery, view: JavaType, route: Annotated): string | null {
  const value = route.annotation.attribute("value")
    ? discovery.string(route)
    : defaultRoute(view.name);
  if (value === undefined) return null;
  if (discovery.constant(route, "absolute") === true) return value;
  const segments = value === "" ? [] : [value];
  for (const type of [view, ...layoutsOf(discovery, view, route)]) {
    const prefix = discovery.inherited(type, "RoutePrefix");
    if (!prefix) continue;
    const text = discovery.string(prefix);
    if (text === undefined) return null;
    segments.unshift(text);
    if (discovery.constant(prefix, "absolute") === true) break;
  }
  return segments.join("/");
}

export function trimPath(path: string): string {
  return path.split("/").filter(Boolean).join("/");
}

function defaultRoute(className: string): string {
  const name = className.replace(/View$/, "");
  return name === "Main" ? "" : name.toLowerCase();
}

/** Whether a view always sends its visitor on, and so has nothing to show. */
export function onlyForwards(type: JavaType): boolean {
  if (!/(forward|reroute)To|navigate/.test(type.file.text)) return false;
  return type.members.some((member) => {
    const name = field(member, "name")?.text;
    const statements = parts(field(member, "body"));
    const calls = statements.map((statement) =>
      statement.type === "expression_statement" ? field(parts(statement)[0], "name")?.text : "",
    );
    if (name === "beforeEnter") {
      const canLeaveEarly = member.descendantsOfType("return_statement").length > 0;
      return !canLeaveEarly && calls.some((call) => /^(forward|reroute)To(Url)?$/.test(call ?? ""));
    }
    return (
      type.members.length === 1 &&
      calls.length === 1 &&
      calls[0] === "navigate" &&
      (name === type.name || name === "onAttach")
    );
  });
}
