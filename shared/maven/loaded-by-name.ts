import { remembered } from "../collections/remembered";
import { topLevel } from "./class-names";
import type { Library } from "./library";

const SERVICES = "META-INF/services/";
const CLASS_NAME = /\b(?:[a-z]\w*\.){2,}[A-Z]\w*/g;

function namesIn({ resources }: Library, file: string): string[] {
  try {
    const text = new TextDecoder().decode(resources?.read(file));
    return text.replace(/#.*/g, "").match(CLASS_NAME)?.map(topLevel) ?? [];
  } catch {
    // One that is damaged or too large is told of if the demo reads it.
    return [];
  }
}

/** The classes that a library's service file lists for an interface. */
export function providersOf(library: Library, service: string): string[] {
  const file = SERVICES + service;
  return library.resources?.names.includes(file) ? namesIn(library, file) : [];
}

const configured = new WeakMap<Library, string[]>();

/** If a library's file loads classes by name: those of the library that its settings name. */
export function loadedByName(library: Library, text: string): string[] {
  if (!/\b(Class\s*\.\s*forName|loadClass)\s*\(/.test(text)) return [];
  return remembered(configured, library, () =>
    (library.resources?.names ?? [])
      .filter((name) => name.endsWith(".properties"))
      .flatMap((name) => namesIn(library, name))
      .filter((name) => library.java(name) !== undefined),
  );
}

/** The classes of a library that one of its files has in a literal. */
export function namedInLiterals(library: Library, text: string): string[] {
  const names = text.match(/(?<=")(?:[a-z]\w*\.){2,}[A-Z]\w*(?=["$])/g) ?? [];
  return names.filter((name) => library.java(name) !== undefined);
}
