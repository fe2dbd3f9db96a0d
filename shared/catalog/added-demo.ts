import { findDefinition, typeNameOf } from "../java/definitions";
import type { JavaIndex } from "../java/java-index";
import type { JavaType } from "../java/java-type";
import { candidateNames, resolveType } from "../java/resolve-type";
import { argumentsOf, classLiteralName, field, nameOf, simpleName } from "../java/syntax";
import type { AddDemoCall, Argument } from "./add-demo-calls";
import { declaredSources, plainSource, sourceOfValue } from "./demo-sources";
import { describeDemo, pageTitle } from "./describe-demo";
import type { Discovery } from "./discovery";
import { splitIntoWords, tabText } from "./labels";
import type { Demo } from "./types";

/** The demo that one `addDemo` call adds. Its class goes into `claimed`. */
export function addedDemo(
  discovery: Discovery,
  [demo, labelArgument, urlArgument]: AddDemoCall,
  claimed: Set<JavaType>,
): Demo | null {
  if (!demo) return null;
  const named = demoClass(discovery.java, demo);
  if (!named) {
    discovery.unresolved(demo.node, demo.owner, "Pass the demo as X.class, so that it is listed.");
    return null;
  }
  const text = (argument: Argument | undefined): string | undefined =>
    argument && argument.node.type !== "null_literal"
      ? discovery.stringOf(argument.node, argument.owner)
      : undefined;
  const { name, owner } = named;
  const [label, url] = [text(labelArgument), text(urlArgument)];
  const type = resolveType(discovery.java, name, owner);
  const at = demo.owner.at(demo.node);
  const module = discovery.java.roots.moduleOf((type ?? owner).file.path);
  const linked = url ? [plainSource(sourceOfValue(discovery, url, module, at), at)] : null;
  if (type) {
    claimed.add(type);
    const sources = linked ?? declaredSources(discovery, type);
    const names = tabNames(label ?? pageTitle(discovery, type), type.name);
    return describeDemo(discovery, type, names, sources);
  }
  const className = name.includes(".") ? name : (candidateNames(name, owner.file)[0] ?? name);
  // A file that could not be read has its own problem, and its tab then shows the cause.
  const unread = discovery.files
    .named(`${simpleName(name)}.java`)
    .find(
      (path) =>
        discovery.java.roots.classNameOf(path) === className &&
        discovery.java.text(path) === undefined,
    );
  if (unread === undefined) {
    const advice = `No source of this repository declares ${name}. Check its import.`;
    discovery.unresolved(demo.node, demo.owner, advice);
  }
  return {
    id: className,
    className,
    ...tabNames(label, simpleName(name)),
    route: null,
    aliases: [],
    module,
    declaredAt: at,
    sources: linked ?? (unread === undefined ? [] : [plainSource({ path: unread }, at)]),
    help: null,
  };
}

function tabNames(written: string | undefined, className: string): Pick<Demo, "title" | "label"> {
  return {
    title: written ?? className,
    label: written?.trim() ? tabText(written) : splitIntoWords(className),
  };
}

/** The demo's class as written, and the class in which it is written. */
function demoClass(java: JavaIndex, demo: Argument): { name: string; owner: JavaType } | null {
  const isVariable = demo.node.type === "identifier" || demo.node.type === "field_access";
  const definition = isVariable ? findDefinition(java, demo.node, demo.owner) : undefined;
  const { owner } = definition ?? demo;
  const value = definition?.value ?? demo.node;
  const created = value.type === "object_creation_expression" && field(value, "type");
  // A call such as `instrumentClass(X.class)` gives a subclass or an instance of X.
  const passed = value.type === "method_invocation" ? argumentsOf(value) : [];
  const name = created
    ? nameOf(created)
    : classLiteralName(passed.length === 1 ? passed[0] : value);
  if (name) return { name, owner };
  const declared = definition && typeNameOf(definition);
  return declared && resolveType(java, declared, owner) ? { name: declared, owner } : null;
}
