import * as fs from "node:fs";
import * as path from "node:path";
import { remembered } from "../../shared/collections/remembered";
import { documentedClasses } from "../../shared/completion/documented-classes";
import type { DocumentedClass, ReadClass } from "../../shared/completion/find-javadoc";
import type { JavaParser } from "../../shared/java/syntax";
import type { Library } from "../../shared/maven/library";
import { decodeText } from "../../shared/pipeline/decode";
import { Jar } from "../libraries/jar";
import { installedJdks } from "../tools/installed-jdks";
import type { Machine } from "../tools/machine";

type Classes = ReadonlyMap<string, DocumentedClass>;

export type HolderOf = (className: string) => Promise<Library | undefined>;

/** The class whose file declares a class. */
function topLevel(className: string): string {
  return /^[^A-Z]*[^.]*/.exec(className)?.[0] ?? className;
}

/** Reads the JDK's classes from the newest installed JDK that came with its sources. */
export async function jdkJavadoc(
  machine: Machine,
  parser: JavaParser,
): Promise<ReadClass | undefined> {
  const [jdk] = (await installedJdks(machine))
    .toReversed()
    .flatMap(({ home, version }) =>
      ["lib/src.zip", "src.zip"].map((name) => ({ version, file: path.join(home, name) })),
    )
    .filter(({ file }) => fs.existsSync(file));
  if (!jdk) return undefined;
  const files = new Map<string, Classes>();
  // The archive has some 50 MB, which are not worth keeping between two looks.
  let held: WeakRef<Jar> | undefined;
  const classesOf = (top: string): Classes => {
    const archive = held?.deref() ?? new Jar(jdk.file, fs.readFileSync(jdk.file));
    held = new WeakRef(archive);
    const file = `${top.replaceAll(".", "/")}.java`;
    // Since Java 9, each module has a folder of its own.
    const name = archive.names.find((each) => each === file || each.endsWith(`/${file}`));
    const text = name && decodeText(archive.read(name), name);
    return text ? documentedClasses(text, `JDK ${jdk.version}`, parser) : new Map();
  };
  return async (className) =>
    remembered(files, topLevel(className), () => classesOf(topLevel(className))).get(className);
}

const read = new WeakMap<Library, Map<string, Classes>>();

/** Reads a library's classes from its sources jar, which `holderOf` may have to download. */
export function libraryJavadoc(holderOf: HolderOf, parser: JavaParser): ReadClass {
  return async (className) => {
    const top = topLevel(className);
    const library = await holderOf(top);
    if (!library) return undefined;
    const classesOf = (): Classes => {
      const origin = `${library.licence.name}, ${library.licence.identifier}`;
      return documentedClasses(library.commented?.(top) ?? "", origin, parser);
    };
    const files = remembered(read, library, () => new Map<string, Classes>());
    return remembered(files, top, classesOf).get(className);
  };
}
