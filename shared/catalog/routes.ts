import type { Annotation } from "../java/annotation";
import type { JavaType } from "../java/java-type";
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

/** Null for a class with no route, or one that cannot be resolved. */
export function routeOf(discovery: Discovery, type: JavaType): string | null {
  const annotation = routeAnnotation(type);
  return annotation ? fullRoute(discovery, { annotation, owner: type }) : null;
}

export function aliasesOf(discovery: Discovery, type: JavaType): string[] {
  return type.annotations
    .filter(({ name }) => name === "RouteAlias")
    .map((annotation) => fullRoute(discovery, { annotation, owner: type }))
    .filter((route) => route !== null);
}

function fullRoute(discovery: Discovery, route: Annotated): string | null {
  const value = route.annotation.attribute("value")
    ? discovery.string(route)
    : defaultRoute(route.owner.name);
  if (value === undefined) return null;
  const segments = [value];
  const seen = new Set<JavaType>();
  let absolute = discovery.constant(route, "absolute") === true;
  let layout = discovery.type(route, "layout");
  while (layout && !absolute && !seen.has(layout)) {
    seen.add(layout);
    const prefix = discovery.inherited(layout, "RoutePrefix");
    const text = prefix ? discovery.string(prefix) : "";
    if (text === undefined) return null;
    segments.unshift(text);
    absolute = discovery.constant(prefix, "absolute") === true;
    layout = discovery.type(discovery.inherited(layout, "ParentLayout"));
  }
  return segments
    .map((segment) => segment.replace(/^\/|\/$/g, ""))
    .filter((segment) => segment !== "")
    .join("/");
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
