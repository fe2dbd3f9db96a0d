import type { Repository } from "../catalog/repository";
import type { Location } from "../errors/problem";
import { simpleName } from "../java/syntax";
import { libraryOf } from "../maven/library";
import { applicationOf } from "./application";
import { mentionsOf } from "./mentions";
import type { Subject } from "./reach";

export interface MissingClass extends Location {
  className: string;
}

/** A name that starts as a class's does, other than an annotation's. */
const CLASS_NAME = /(?<![\w$@.])(?:[a-z]\w*\.)*[A-Z][\w$]*/g;

/**
 * The classes that a demo's Java names and that no source declares. A name that an import with `*`
 * could bring is given once for each such import. The built-in tables are not asked.
 */
export async function missingClasses(
  repository: Repository,
  subject: Subject,
): Promise<MissingClass[]> {
  const application = await applicationOf(repository, subject.demo.module);
  const missing = new Map<string, MissingClass>();
  for (const path of application.javaOf(subject).all) {
    if (repository.libraries?.hasTable(path)) continue;
    for (const each of missingIn(repository, path))
      if (!missing.has(each.className)) missing.set(each.className, each);
  }
  return [...missing.values()];
}

function missingIn({ java }: Repository, path: string): MissingClass[] {
  const { code, imported, prefixes } = mentionsOf(java, path);
  const isDeclared = (name: string): boolean => java.pathOf(topLevel(name), path) !== undefined;
  const open = prefixes.slice(libraryOf(path) ? 1 : 2);
  const named = [...new Set(code.match(CLASS_NAME))].flatMap((name) => {
    if (name.includes(".")) return name.split(".").length > 2 ? name : [];
    const isOwn = prefixes.some((prefix) => isDeclared(prefix + name));
    return imported.get(name) ?? (isOwn ? [] : open.map((prefix) => prefix + name));
  });
  // A static import of a method names its class nowhere else.
  const statics = [...imported.values(), ...prefixes].filter((name) =>
    /\.[A-Z][\w$]*\./.test(name),
  );
  const lines = (java.text(path) ?? "").split("\n");
  return [...new Set([...named, ...statics].map(topLevel))]
    .filter((name) => !/^javax?\./.test(name) && !isDeclared(name))
    .map((className) => {
      const line = lines.findIndex((text) => text.includes(simpleName(className))) + 1;
      return { className, path, line: Math.max(1, line) };
    });
}

function topLevel(name: string): string {
  return /^(?:[^.A-Z][^.]*\.)*[^.]+/.exec(name)?.[0] ?? name;
}
