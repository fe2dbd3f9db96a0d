import { Discovery } from "../catalog/discovery";
import type { Repository } from "../catalog/repository";
import type { JavaType } from "../java/java-type";
import { moduleOf } from "../java/source-root";
import type { SyntaxNode } from "../java/syntax";
import type { FrontendFolders } from "../application/frontend-folders";
import { importsScript } from "../application/references";
import { withoutComments } from "./look";
import type { ScriptEntry, StyleUse } from "../scripts/types";

/** What one Java file says about scripts. */
export interface Declarations {
  entries: ScriptEntry[];
  inlineScripts: boolean;
  react: boolean;
}

const DECLARES = /JsModule|JavaScript|CssImport/;
const RUNS_SCRIPT =
  /\.\s*(execute(Js|JavaScript)|addJsModule|addJavaScript|addDynamicImport)\s*\(|\bfilter\s*=\s*"|\.setFilter\(\s*"/;
const SERVED = /^(?!frontend:)([a-z][a-z\d+.-]*:|\/)/i;

export function declarationsIn(
  repository: Repository,
  frontend: FrontendFolders,
  path: string,
): Declarations {
  const text = repository.java.text(path) ?? "";
  const types = DECLARES.test(text) ? (repository.java.file(path)?.allTypes() ?? []) : [];
  const discovery = new Discovery(repository);
  return {
    entries: types.flatMap((type) => annotated(discovery, frontend, type)),
    inlineScripts: RUNS_SCRIPT.test(text) && RUNS_SCRIPT.test(withoutComments(text)),
    react: text.includes("ReactAdapterComponent"),
  };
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
    if (name !== "CssImport" || importsScript(reference)) {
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
