import { constantValue } from "../java/constants";
import type { JavaType } from "../java/java-type";
import { literalCalls } from "../java/literal-calls";
import { argumentsOf, field } from "../java/syntax";
import type { Location } from "../errors/problem";
import type { Discovery } from "../catalog/discovery";
import type { ResourceKind } from "./web-root";
import type { RelatedFile } from "../catalog/types";

interface Usage {
  lookup: ResourceKind;
  kind: RelatedFile["kind"];
  /** It may name a route or a servlet just as well, so a miss is no problem. */
  optional?: true;
}

export interface Reference extends Usage {
  text: string;
  /** The annotation, method or class that loads it. */
  loader: string;
  themeFor?: string | undefined;
  mayBePackage?: boolean;
  at: Location;
}

/** In Vaadin's load order. */
const LOADERS: ReadonlyMap<string, Usage> = new Map<string, Usage>([
  ["@JsModule", { lookup: "frontend", kind: "script" }],
  ["@JavaScript", { lookup: "context", kind: "script" }],
  ["@CssImport", { lookup: "frontend", kind: "stylesheet" }],
  ["@HtmlImport", { lookup: "context", kind: "template" }],
  ["@StyleSheet", { lookup: "context", kind: "stylesheet" }],
  ["@Inline", { lookup: "classpath", kind: "asset" }],
  ["addJsModule", { lookup: "context", kind: "script" }],
  ["addJavaScript", { lookup: "context", kind: "script" }],
  ["addStyleSheet", { lookup: "context", kind: "stylesheet" }],
  ["addInlineFromFile", { lookup: "classpath", kind: "asset" }],
  ["Image", { lookup: "context", kind: "asset" }],
  ["Anchor", { lookup: "context", kind: "asset", optional: true }],
]);
/** Inline data, or a placeholder that a template fills in. */
const NO_PATH = /^$|^data:|\$\{|\{\{|\[\[/;
const LOAD_ORDER = [...LOADERS.keys()];
const LOADS_IN_CODE =
  /add(JsModule|JavaScript|StyleSheet|InlineFromFile)|new\s+[\w.]*(Image|Anchor)\b/;

/** The build imports whatever a `@CssImport` names, so a script there runs. */
export function importsScript(reference: string): boolean {
  return /\.[jt]s$/.test(reference);
}

/** The resources that some classes load, given outermost first, in the order that Vaadin does. */
export function referencesOf(discovery: Discovery, types: readonly JavaType[]): Reference[] {
  return types
    .flatMap((type) => [...inAnnotations(discovery, type), ...inCode(discovery, type)])
    .toSorted((a, b) => LOAD_ORDER.indexOf(a.loader) - LOAD_ORDER.indexOf(b.loader));
}

function inAnnotations(discovery: Discovery, owner: JavaType): Reference[] {
  return owner.annotations.flatMap((annotation) => {
    const loader = `@${annotation.name}`;
    const usage = LOADERS.get(loader);
    if (!usage) return [];
    const value = annotation.attribute("value");
    // Vaadin's own constants, such as Lumo.STYLESHEET, name no file of the repository.
    const isVaadins =
      value?.type === "field_access" &&
      owner.file.imports.single.get(field(value, "object")?.text ?? "")?.startsWith("com.vaadin.");
    const text = isVaadins ? undefined : discovery.string({ annotation, owner });
    if (!text) return [];
    const themeFor = discovery.string({ annotation, owner }, "themeFor") || undefined;
    const lookup = loader === "@JavaScript" && text.startsWith("./") ? "frontend" : usage.lookup;
    // A bare path in a folder is a file of the web application, or else one of an npm package.
    const mayBePackage = loader === "@JavaScript" && /^\w[^:/]*\//.test(text);
    const at = owner.at(annotation.node);
    const kind = loader === "@CssImport" && importsScript(text) ? "script" : usage.kind;
    return [{ ...usage, kind, lookup, text, loader, themeFor, mayBePackage, at }];
  });
}

function inCode({ java }: Discovery, owner: JavaType): Reference[] {
  if (!LOADS_IN_CODE.test(owner.file.text)) return [];
  const calls =
    literalCalls(owner, LOADS_IN_CODE) ??
    [...LOADERS.keys()].flatMap((name) =>
      owner.calls(name).map((call) => ({
        name,
        // addInlineFromFile may take a position first.
        value: argumentsOf(call)
          .slice(0, name === "addInlineFromFile" ? 2 : 1)
          .map((argument) => constantValue(java, argument, owner))
          .find(Boolean),
        at: owner.at(call),
      })),
    );
  return calls.flatMap(({ name: loader, value: text, at }) => {
    const usage = LOADERS.get(loader);
    return usage && typeof text === "string" && !NO_PATH.test(text)
      ? { ...usage, text, loader, at }
      : [];
  });
}
