import type { ThemeFolder } from "../application/theme";
import { Discovery } from "../catalog/discovery";
import type { Repository } from "../catalog/repository";
import { constantValue } from "../java/constants";
import type { JavaType } from "../java/java-type";
import { moduleOf } from "../java/source-root";
import { argumentsOf, type SyntaxNode } from "../java/syntax";
import type { FrontendFolders } from "./frontend-folders";
import { withoutComments } from "./look";
import type { DeclaredPackage, ScriptEntry, StyleUse } from "../scripts/types";

/** What one Java file says about scripts. */
export interface Declarations {
  entries: ScriptEntry[];
  packages: DeclaredPackage[];
  inlineScripts: boolean;
  react: boolean;
}

const DECLARES = /JsModule|JavaScript|CssImport|NpmPackage/;
const RUNS_SCRIPT = /\.\s*execute(Js|JavaScript)\s*\(|\bfilter\s*=\s*"|\.setFilter\(\s*"/;
const SERVED = /^(?!frontend:)([a-z][a-z\d+.-]*:|\/)/i;
const PAGE_CALLS = { addJsModule: "module", addJavaScript: "classic" } as const;

export function declarationsIn(
  repository: Repository,
  frontend: FrontendFolders,
  path: string,
): Declarations {
  const text = repository.java.text(path) ?? "";
  const types = DECLARES.test(text) ? (repository.java.file(path)?.allTypes() ?? []) : [];
  const discovery = new Discovery(repository);
  return {
    entries: types.flatMap((type) => [
      ...annotated(discovery, frontend, type),
      ...addedToPage(repository, type),
    ]),
    packages: types.flatMap((owner) =>
      owner.annotations.flatMap((annotation) => {
        if (annotation.name !== "NpmPackage") return [];
        const name = discovery.string({ annotation, owner });
        const version = discovery.string({ annotation, owner }, "version") ?? "latest";
        return name ? [{ name, version }] : [];
      }),
    ),
    inlineScripts: RUNS_SCRIPT.test(text) && RUNS_SCRIPT.test(withoutComments(text)),
    react: text.includes("ReactAdapterComponent"),
  };
}

/** The style sheets that a theme takes from npm packages. Its others need no consent. */
export function themeDeclarations(frontend: FrontendFolders, theme: ThemeFolder): Declarations {
  const at = { path: theme.settings ?? "", line: 1 };
  const entries = theme.imports
    .filter((reference) => !frontend.isLocal(reference))
    .map((reference): ScriptEntry => ({
      id: `style theme ${reference}`,
      kind: "style",
      reference,
      use: {},
      at,
    }));
  return { entries, packages: [], inlineScripts: false, react: false };
}

function entry(
  kind: ScriptEntry["kind"],
  reference: string,
  owner: JavaType,
  node: SyntaxNode,
  use?: StyleUse,
): ScriptEntry {
  const id = [kind, moduleOf(owner.file.path), reference, JSON.stringify(use)].join(" ").trimEnd();
  return { id, kind, reference, ...(use && { use }), at: owner.at(node) };
}

function annotated(
  discovery: Discovery,
  frontend: FrontendFolders,
  owner: JavaType,
): ScriptEntry[] {
  return owner.annotations.flatMap((annotation) => {
    const { name, node } = annotation;
    if (!/^(JsModule|JavaScript|CssImport)$/.test(name)) return [];
    const reference = discovery.string({ annotation, owner });
    if (!reference) return [];
    if (name !== "CssImport") {
      const isClassic = name === "JavaScript" && SERVED.test(reference);
      return [entry(isClassic ? "classic" : "module", reference, owner, node)];
    }
    const use: StyleUse = {};
    for (const attribute of ["themeFor", "id", "include"] as const) {
      const value = discovery.string({ annotation, owner }, attribute);
      if (value) use[attribute] = value;
    }
    // The repository's plain style sheets need no consent, and are drawn without the bundle.
    const isOwn = frontend.isLocal(reference) || frontend.find(reference, owner.file.path);
    return isOwn && !use.id && !use.include ? [] : [entry("style", reference, owner, node, use)];
  });
}

function addedToPage({ java }: Repository, owner: JavaType): ScriptEntry[] {
  return Object.entries(PAGE_CALLS).flatMap(([method, kind]) =>
    owner.calls(method).flatMap((call) => {
      const [address] = argumentsOf(call);
      const reference = address && constantValue(java, address, owner);
      if (typeof reference !== "string") return [];
      return [
        entry(kind, SERVED.test(reference) ? reference : `context://${reference}`, owner, call),
      ];
    }),
  );
}
