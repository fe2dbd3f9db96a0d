import { compareText } from "../compare-text";
import { constantValue, findDefinition } from "../java/constants";
import { hasModifier, type JavaType } from "../java/java-type";
import { candidateNames, lineage, resolveType } from "../java/resolve-type";
import { moduleOf } from "../java/source-root";
import {
  argumentsOf,
  classLiteralName,
  field,
  nameOf,
  simpleName,
  type SyntaxNode,
} from "../java/syntax";
import {
  addDemoCalls,
  declaredTypeName,
  extendsTabbedDemo,
  isTabbedDemoName,
  type AddDemoCall,
} from "./add-demo-calls";
import { declaredSources, plainSource, sourceOfValue } from "./demo-sources";
import { describeDemo, githubOf, pageTitle } from "./describe-demo";
import type { Discovery } from "./discovery";
import { routeOf } from "./routes";
import type { Demo, Group } from "./types";

/** Adds each group's class and each demo's class to `claimed`, so that no routes group repeats it. */
export function findTabbedGroups(discovery: Discovery, claimed: Set<JavaType>): Group[] {
  const { java } = discovery;
  const candidates = candidateTypes(discovery);
  const bases = new Set(candidates.flatMap((type) => lineage(java, type).slice(1)));
  return candidates.flatMap((type) => {
    if (isTabbedDemoName(type.name)) return [];
    const calls = addDemoCalls(java, type);
    const onlyBase = bases.has(type) && (calls.length === 0 || hasModifier(type.node, "abstract"));
    if (
      calls.length === 0 &&
      (!extendsTabbedDemo(java, type) || hasModifier(type.node, "abstract"))
    )
      return [];
    claimed.add(type);
    if (onlyBase) return [];
    return {
      id: type.qualifiedName,
      kind: "tabbed",
      className: type.qualifiedName,
      title: pageTitle(discovery, type),
      route: routeOf(discovery, type),
      module: moduleOf(type.file.path),
      declaredAt: type.location,
      autoVisibility: hasAutoVisibility(discovery, type),
      ...githubOf(discovery, type),
      demos: calls.flatMap((call) => readCall(discovery, call, claimed) ?? []),
    };
  });
}

/** Classes in files that name TabbedDemo, then in files that extend one of its subclasses. */
function candidateTypes({ java }: Discovery): JavaType[] {
  const types = new Set<JavaType>();
  let words = /TabbedDemo/;
  for (;;) {
    const fresh = java
      .mentioning(words)
      .flatMap((path) => java.file(path)?.allTypes() ?? [])
      .filter((type) => !types.has(type));
    for (const type of fresh) types.add(type);
    const names = fresh
      .filter((type) => extendsTabbedDemo(java, type))
      .map((type) => type.name.replace(/\W/g, "."));
    if (names.length === 0) break;
    words = new RegExp(String.raw`extends\s[^{;]{0,500}?(?:${names.join("|")})`);
  }
  return [...types].toSorted((a, b) => compareText(a.file.path, b.file.path));
}

function hasAutoVisibility({ java }: Discovery, type: JavaType): boolean {
  for (const owner of lineage(java, type)) {
    const call = owner.node
      .descendantsOfType("method_invocation")
      .findLast((node) => field(node, "name")?.text === "setAutoVisibility");
    const argument = call && argumentsOf(call)[0];
    if (argument) return constantValue(java, argument, owner) === true;
  }
  return false;
}

function readCall(discovery: Discovery, call: AddDemoCall, claimed: Set<JavaType>): Demo | null {
  const { owner } = call;
  const [demoNode, labelNode, urlNode] = call.arguments;
  if (!demoNode) return null;
  const name = demoClassName(discovery, demoNode, owner);
  if (name === null) {
    discovery.unresolved(demoNode, owner, "Pass the demo as X.class, so that it can be listed.");
    return null;
  }
  const label = labelNode && discovery.stringOf(labelNode, owner);
  const type = resolveType(discovery.java, name, owner);
  const at = owner.at(demoNode);
  const module = moduleOf((type ?? owner).file.path);
  const url =
    urlNode?.type === "null_literal" ? undefined : urlNode && discovery.stringOf(urlNode, owner);
  const linked = url ? [plainSource(sourceOfValue(discovery, url, module, at), at)] : null;
  if (type) {
    claimed.add(type);
    const sources = linked ?? declaredSources(discovery, type);
    return describeDemo(discovery, type, label ?? pageTitle(discovery, type), sources);
  }
  discovery.unresolved(
    demoNode,
    owner,
    `No source of this repository declares ${name}. Check its import.`,
  );
  const className = name.includes(".") ? name : (candidateNames(name, owner.file)[0] ?? name);
  const title = label ?? simpleName(name);
  return {
    id: className,
    className,
    title,
    route: null,
    aliases: [],
    module,
    declaredAt: at,
    sources: linked ?? [],
    help: null,
  };
}

function demoClassName({ java }: Discovery, node: SyntaxNode, owner: JavaType): string | null {
  const isVariable = node.type === "identifier" || node.type === "field_access";
  const definition = isVariable ? findDefinition(java, node, owner) : undefined;
  const value = (definition?.owner === owner && definition.value) || node;
  const created = value.type === "object_creation_expression" && field(value, "type");
  if (created) return nameOf(created);
  const literal = classLiteralName(value);
  if (literal || !isVariable) return literal;
  const declared = declaredTypeName(node, owner);
  return declared && resolveType(java, declared, owner) ? declared : null;
}
